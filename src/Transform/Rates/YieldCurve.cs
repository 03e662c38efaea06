using System.Globalization;

namespace Keepscore.Transform.Rates;

/// <summary>
/// Yields by term, each taken as an annual effective rate. It is straight between the terms that it knows, and flat
/// beyond the shortest and the longest.
/// </summary>
internal sealed class YieldCurve
{
    // Nearly every payment falls on a whole quarter, so those factors are worked out once.
    private const int StoredQuarters = 240;

    private readonly double[] _years;
    private readonly double[] _yields;
    private readonly double[] _discountByQuarter = new double[StoredQuarters];

    /// <param name="years">One or more terms, shortest first.</param>
    /// <param name="yields">The yield of each term, as a fraction.</param>
    public YieldCurve(double[] years, double[] yields, Trace? trace = null)
    {
        _years = years;
        _yields = yields;
        Trace = trace;
        for (int quarter = 0; quarter < StoredQuarters; quarter++)
        {
            _discountByQuarter[quarter] = WorkOutDiscount(quarter / 4.0);
        }
    }

    public Trace? Trace { get; }

    public double YieldAt(double years)
    {
        if (years <= _years[0])
        {
            return _yields[0];
        }

        for (int i = 1; i < _years.Length; i++)
        {
            if (years < _years[i])
            {
                double share = (years - _years[i - 1]) / (_years[i] - _years[i - 1]);
                return _yields[i - 1] + (share * (_yields[i] - _yields[i - 1]));
            }
        }

        return _yields[^1];
    }

    /// <summary>Today's value of a dollar that is due after this many years, at the yield of that term.</summary>
    public double Discount(double years)
    {
        double quarters = 4 * years;
        return quarters is >= 0 and < StoredQuarters && double.IsInteger(quarters)
            ? _discountByQuarter[(int)quarters]
            : WorkOutDiscount(years);
    }

    public YieldCurve With(Trace trace) => new(_years, _yields, trace);

    public override string ToString() =>
        _years.Length == 1
            ? string.Create(CultureInfo.InvariantCulture, $"{_yields[0]:0.#####} for every term")
            : string.Join(", ", _years.Zip(_yields, Point));

    private static string Point(double years, double yield) =>
        string.Create(CultureInfo.InvariantCulture, $"{years:0.##}y {yield:0.#####}");

    private double WorkOutDiscount(double years) => Math.Pow(1 + YieldAt(years), -years);
}
