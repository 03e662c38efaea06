using System.Runtime.InteropServices;

namespace Keepscore.Transform.Filers;

/// <summary>Adds companies' rows of one exhibit, key by key.</summary>
internal interface IRowSum<TRow>
{
    static abstract int YearOf(TRow row);

    static abstract double PremiumOf(TRow row);

    void Add(TRow row);

    /// <summary>The sums in the order of their key, year first.</summary>
    TRow[] ToRows();
}

internal sealed class StatePageSum : IRowSum<StateLine>
{
    private readonly Dictionary<long, (StateLine Row, double[] Amounts)> _sums = [];

    public static int YearOf(StateLine row) => row.Year;

    public static double PremiumOf(StateLine row) => row.PremiumsEarned;

    public void Add(StateLine row)
    {
        ref var sum = ref CollectionsMarshal.GetValueRefOrAddDefault(
            _sums,
            new StateKey(row.Year, row.Line, row.State).Bits,
            out bool exists
        );
        if (!exists)
        {
            double[] amounts = new double[Figures<StateColumn>.Count];
            sum = (new(row.Year, row.State, row.Line, Figures<StateColumn>.Own(amounts)), amounts);
        }

        row.Figures.AddTo(sum.Amounts);
    }

    public StateLine[] ToRows()
    {
        long[] keys = [.. _sums.Keys];
        StateLine[] rows = [.. _sums.Values.Select(sum => sum.Row)];
        Array.Sort(keys, rows);
        return rows;
    }
}

internal sealed class QuarterSum : IRowSum<QuarterLine>
{
    private readonly Dictionary<int, Sum> _sums = [];

    public static int YearOf(QuarterLine row) => row.Year;

    public static double PremiumOf(QuarterLine row) => row.PremiumsEarned;

    public void Add(QuarterLine row)
    {
        int key = (((row.Year * 4) + row.Quarter) * LineCode.All.Count) + row.Line.Index;
        ref Sum sum = ref CollectionsMarshal.GetValueRefOrAddDefault(_sums, key, out _);
        sum = new(row, sum.Premiums + row.PremiumsEarned, sum.Losses + row.LossesIncurred);
    }

    public QuarterLine[] ToRows()
    {
        int[] keys = [.. _sums.Keys];
        QuarterLine[] rows =
        [
            .. _sums.Values.Select(sum => sum.Last with { PremiumsEarned = sum.Premiums, LossesIncurred = sum.Losses }),
        ];
        Array.Sort(keys, rows);
        return rows;
    }

    private readonly record struct Sum(QuarterLine Last, double Premiums, double Losses);
}
