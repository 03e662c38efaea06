namespace Keepscore.Compute.Watch;

/// <summary>A company's place on one year's watch list.</summary>
/// <param name="Signals">The weightiest first.</param>
internal sealed record WatchRank(int Rank, string? Name, double Score, IReadOnlyList<Signal> Signals)
{
    // A company ten times as large weighs a quarter more.
    private const double SizePower = 0.1;
    private const double SizeOfFullWeight = 100e9;

    public double Points => Signals.Sum(signal => signal.Points);

    /// <summary>Below 1 it is the likelihood of short reserves, weighted by size. Signals on solvency put it above 1.</summary>
    public double Priority
    {
        get
        {
            double weight = Math.Pow(Math.Min(1, Stake.Size / SizeOfFullWeight), SizePower);
            double solvency = Signals.Where(signal => signal.IsOnSolvency).Sum(signal => signal.Points);

            // A company with any signal is no less likely to be in trouble than the average one.
            double likelihood = Math.Max(Stake.Outlook?.Likelihood ?? 0, ReserveOutlook.BaseRate);
            return (solvency > 0 ? 1 : 0) + (weight * (solvency + likelihood));
        }
    }

    public Stake Stake => Signals[0].Stake;

    public string Codes => string.Join(", ", Signals.Select(signal => Names.Of(signal.Code)));

    public string Reasons => string.Join(' ', Signals.Select(signal => signal.Message));
}

/// <summary>Gathers the signals as the companies stream by, and ranks the companies that have any.</summary>
internal sealed class WatchList(Assumptions assumptions)
{
    private readonly List<Row<WatchRank>> _unranked = [];

    public void Add(Entity company, List<Row<Signal>> signals)
    {
        foreach (var year in signals.GroupBy(row => row.Year, row => row.Value))
        {
            // Each tenfold in size doubles the weight of a point.
            double weight = Math.Pow(2, Math.Log10(year.First().Stake.Size / assumptions.WatchMinimumSize));
            double score = weight * year.Sum(signal => signal.Points);
            _unranked.Add(new(company.Id, year.Key, LineCode.Total, new(0, company.Name, score, [.. year])));
        }
    }

    /// <summary>By year and rank. Equal priorities keep the order of the companies.</summary>
    public IEnumerable<Row<WatchRank>> Ranked() =>
        _unranked
            .GroupBy(row => row.Year)
            .OrderBy(year => year.Key)
            .SelectMany(year =>
                year.OrderByDescending(row => row.Value.Priority)
                    .Select((row, place) => row with { Value = row.Value with { Rank = place + 1 } })
            );
}
