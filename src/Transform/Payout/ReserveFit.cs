using MathNet.Numerics.RootFinding;

namespace Keepscore.Transform.Payout;

/// <summary>
/// Finds the payment date at which a line's past losses would have left the reserves that it holds. This is McClenahan's
/// idea, but on each year's actual losses in place of steady growth, so it also serves a short history.
/// </summary>
internal sealed class ReserveFit
{
    private const int YearEndsFitted = 3;
    private const double EarliestDate = 0.01;

    // Before the first filing, the line is taken to have grown as it did just after, within these limits.
    private const double MostEarlierGrowth = 0.15;
    private const int YearsOfEarlierGrowth = 10;

    private readonly LineYear[] _years;
    private readonly StretchedPattern _shape;
    private readonly double _lossesBefore;
    private readonly double _growthBefore;

    private ReserveFit(LineYear[] years, StretchedPattern shape)
    {
        _years = years;
        _shape = shape;

        // Premium measures growth better than losses do, where it is filed.
        Func<LineYear, double> size = years[0].Earned > 0 ? year => year.Earned : year => year.Losses;
        LineYear first = years[^1];
        double lossesPerSize = RatioOrZero(years.Sum(year => year.Losses), years.Sum(size));
        double growth = (Ratio(size(years[^2]), size(first)) ?? 1) - 1;
        _growthBefore = Math.Clamp(growth, -MostEarlierGrowth, MostEarlierGrowth);
        _lossesBefore = lossesPerSize * size(first);
    }

    /// <summary>The date; null where none up to 15 years fits.</summary>
    /// <param name="years">Two or more years, the latest first.</param>
    public static double? Date(LineYear[] years, StretchedPattern shape)
    {
        var fit = new ReserveFit(years, shape);
        return Brent.TryFindRoot(fit.Excess, EarliestDate, ReserveHistory.LatestDate, 1e-9, 100, out double date)
            ? date
            : null;
    }

    // The reserves that a date implies over those held, less one, at the latest year-ends together.
    private double Excess(double date)
    {
        PaymentLag lag = _shape.WithDate(date);
        double implied = 0;
        double held = 0;
        for (int yearEnd = 0; yearEnd < Math.Min(YearEndsFitted, _years.Length); yearEnd++)
        {
            held += _years[yearEnd].Reserves;
            for (int year = yearEnd; year < _years.Length; year++)
            {
                implied += _years[year].Losses * lag.Unpaid(year - yearEnd + 1 - _years[year].Lateness);
            }

            implied += ReservesOfEarlierYears(_years.Length - yearEnd + 1, lag);
        }

        return (implied / held) - 1;
    }

    // The years before those of growth are all alike, so their unpaid shares are added in one step.
    private double ReservesOfEarlierYears(int firstAge, PaymentLag lag)
    {
        double reserves = 0;
        double losses = _lossesBefore;
        for (int age = firstAge; age < firstAge + YearsOfEarlierGrowth; age++)
        {
            losses /= 1 + _growthBefore;
            reserves += losses * lag.Unpaid(age);
        }

        return reserves + (losses * lag.UnpaidFrom(firstAge + YearsOfEarlierGrowth));
    }
}
