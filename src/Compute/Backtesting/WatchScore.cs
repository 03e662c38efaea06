namespace Keepscore.Compute.Backtesting;

/// <summary>The watch list's own order, and its rivals.</summary>
internal enum WatchOrder
{
    Priority,
    Score,
    DevelopmentToReserves,
    Development,
    ProbabilityDeficient,
    ExpectedShortfall,
}

/// <summary>How many of the companies that one order names first proved deficient, over all the years.</summary>
internal sealed class WatchScore(IReadOnlyList<WatchCase> cases, WatchOrder order)
{
    /// <summary>The places that are filled among each year's first so many.</summary>
    public List<WatchCase> Top(int places) =>
        [
            .. cases
                .Where(one => Key(one) is not null)
                .GroupBy(one => one.Year)
                .SelectMany(year => year.OrderByDescending(Key).Take(places)),
        ];

    public double? DeficientIn(int places) => Top(places).Average(one => (double?)(one.WasDeficient ? 1 : 0));

    /// <summary>The share of all deficient companies' shortfall that falls on those named.</summary>
    public double? DollarsIn(int places) => Ratio(ShortfallOf(Top(places)), ShortfallOf(cases));

    private static double ShortfallOf(IEnumerable<WatchCase> some) =>
        some.Where(one => one.WasDeficient).Sum(one => one.Shortfall);

    // The first two name only companies on the list, and the others rank all.
    private double? Key(WatchCase one) =>
        order switch
        {
            WatchOrder.Priority => one.Listed?.Priority,
            WatchOrder.Score => one.Listed is { Score: > 0 } listed ? listed.Score : null,
            WatchOrder.DevelopmentToReserves => one.Development / one.Reserves.Booked.Value,
            WatchOrder.Development => one.Development,
            WatchOrder.ProbabilityDeficient => one.Reserves.ProbabilityDeficient.OrNull,
            WatchOrder.ExpectedShortfall => one.Reserves.ExpectedShortfall.OrNull,
        };
}
