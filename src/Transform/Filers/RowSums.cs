namespace Keepscore.Transform.Filers;

/// <summary>Adds companies' rows of one exhibit, key by key.</summary>
internal interface IRowSum<TRow>
{
    static abstract int YearOf(TRow row);

    static abstract double PremiumOf(TRow row);

    void Add(TRow row);

    /// <summary>The sums in the order of their key, year first.</summary>
    IReadOnlyList<TRow> ToRows();
}

internal sealed class StatePageSum : IRowSum<StateLine>
{
    private readonly Dictionary<(int Year, int Line, string State), double[]> _sums = [];

    public static int YearOf(StateLine row) => row.Year;

    public static double PremiumOf(StateLine row) => row.PremiumsEarned;

    public void Add(StateLine row)
    {
        var key = (row.Year, row.Line.Index, row.State);
        row.Figures.AddTo(_sums.GetOrAdd(key, _ => new double[Figures<StateColumn>.Count]));
    }

    public IReadOnlyList<StateLine> ToRows() =>
        [
            .. _sums
                .OrderBy(row => row.Key.Year)
                .ThenBy(row => row.Key.Line)
                .ThenBy(row => row.Key.State, StringComparer.Ordinal)
                .Select(row => new StateLine(
                    row.Key.Year,
                    row.Key.State,
                    LineCode.All[row.Key.Line],
                    Figures<StateColumn>.Own(row.Value)
                )),
        ];
}

internal sealed class QuarterSum : IRowSum<QuarterLine>
{
    private readonly Dictionary<(int Year, int Quarter, int Line), (double Premiums, double Losses)> _sums = [];

    public static int YearOf(QuarterLine row) => row.Year;

    public static double PremiumOf(QuarterLine row) => row.PremiumsEarned;

    public void Add(QuarterLine row)
    {
        var key = (row.Year, row.Quarter, row.Line.Index);
        var sum = _sums.GetValueOrDefault(key);
        _sums[key] = (sum.Premiums + row.PremiumsEarned, sum.Losses + row.LossesIncurred);
    }

    public IReadOnlyList<QuarterLine> ToRows() =>
        [
            .. _sums
                .OrderBy(row => row.Key)
                .Select(row => new QuarterLine(
                    row.Key.Year,
                    row.Key.Quarter,
                    LineCode.All[row.Key.Line],
                    row.Value.Premiums,
                    row.Value.Losses
                )),
        ];
}
