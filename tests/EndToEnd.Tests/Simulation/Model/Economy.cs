namespace Keepscore.EndToEnd.Tests.Simulation.Model;

/// <summary>The yields and tax rates that all insurers of a run share.</summary>
/// <param name="taxRateIn">The tax rate of a year.</param>
/// <param name="path">The curve at some dates, in order. It moves evenly from each to the next.</param>
internal sealed class Economy(Func<int, double> taxRateIn, params (double Date, Curve Curve)[] path)
{
    private const double BillTerm = 0.25;

    private readonly double[] _dates = [.. path.Select(point => point.Date)];

    public bool HasFlatCurves => path.All(point => point.Curve.IsFlat);

    private Curve[] Curves => field ??= EachMonth(month => CurveOn(Months.Middle(month)));

    private double[] BillYields =>
        field ??= EachMonth(month => CurveOn(Months.Middle(month) - 0.5 / 12).YieldAt(BillTerm));

    public double TaxRateIn(int year) => taxRateIn(year);

    public Curve CurveIn(int month) => Curves[month];

    /// <summary>What a dollar in bills has earned by the middle of a month since the middle of the last.</summary>
    public double BillInterestIn(int month) => Math.Pow(1 + BillYields[month], 1 / 12.0) - 1;

    public Curve CurveOn(double date)
    {
        var percents = new double[Curve.Terms.Length];
        for (int term = 0; term < percents.Length; term++)
        {
            percents[term] = Interpolation.At(date, _dates, [.. path.Select(point => point.Curve.Percents[term])]);
        }

        return new(percents);
    }

    /// <summary>Whether the two-year yield moves by two points or more within the year.</summary>
    public bool YieldsJumpIn(int year) => Math.Abs(CurveOn(year + 1).YieldAt(2) - CurveOn(year).YieldAt(2)) >= 0.02;

    private static T[] EachMonth<T>(Func<int, T> valueIn) => [.. Enumerable.Range(0, Months.Count).Select(valueIn)];
}
