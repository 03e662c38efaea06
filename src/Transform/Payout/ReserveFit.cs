using Keepscore.Transform.Accounts;
using MathNet.Numerics.RootFinding;

namespace Keepscore.Transform.Payout;

/// <summary>
/// Finds the payment date at which a line's past losses would have left the reserves that it holds. This is McClenahan's
/// idea, but on each year's actual losses in place of steady growth, so it also serves a new line and a short history.
/// </summary>
internal sealed class ReserveFit
{
    private const int YearEndsFitted = 3;
    private const double EarliestDate = 0.01;

    // Before the first filing, the line is taken to have grown as it did just after, within these limits.
    private const double MostEarlierGrowth = 0.15;
    private const int YearsOfEarlierGrowth = 10;
    private const int OldestAge = 60;

    private readonly Year[] _years;
    private readonly StretchedPattern _shape;
    private readonly double _lossesBefore;
    private readonly double _growthBefore;

    private ReserveFit(Year[] years, StretchedPattern shape)
    {
        _years = years;
        _shape = shape;

        // Premium measures growth better than losses do, where it is filed.
        Func<Year, double> size = years[0].Earned > 0 ? year => year.Earned : year => year.Losses;
        Year first = years[^1];
        double lossesPerSize = RatioOrZero(years.Sum(year => year.Losses), years.Sum(size));
        double growth = (Ratio(size(years[^2]), size(first)) ?? 1) - 1;
        _growthBefore = Math.Clamp(growth, -MostEarlierGrowth, MostEarlierGrowth);
        _lossesBefore = first.IsFirstOfAll ? 0 : lossesPerSize * size(first);
    }

    /// <summary>The date; null without losses in the latest two years, or where no date up to 15 years fits.</summary>
    public static double? Date(AccountsHistory history, LineCode line, StretchedPattern shape)
    {
        Year[] years = [.. history.Years.Take(ReserveHistory.MostYears).Select(year => Year.Of(year, line))];
        bool isInRunOff = years[0].Earned <= 0 && years.Any(year => year.Earned > 0);
        if (isInRunOff || years is not [{ Losses: > 0, Reserves: > 0 }, { Losses: > 0 }, ..])
        {
            return null;
        }

        var fit = new ReserveFit(years, shape);
        if (!Brent.TryFindRoot(fit.Excess, EarliestDate, ReserveHistory.LatestDate, 1e-9, 100, out double date))
        {
            return null;
        }

        if (fit._lossesBefore > 0)
        {
            return date;
        }

        // A new line's reserves show only its first years' payments, so the rest of its date is the typical one.
        double credibility = shape.ShareOfWaitWithin(years.Count(year => year.Losses > 0) - 1);
        return Math.Pow(date, credibility) * Math.Pow(shape.TypicalDate, 1 - credibility);
    }

    // The reserves that a date implies over those held, less one, at the latest year-ends together.
    private double Excess(double date)
    {
        double implied = 0;
        double held = 0;
        for (int yearEnd = 0; yearEnd < Math.Min(YearEndsFitted, _years.Length); yearEnd++)
        {
            held += _years[yearEnd].Reserves;
            for (int year = yearEnd; year < _years.Length; year++)
            {
                implied += _years[year].Losses * _shape.Unpaid(year - yearEnd + 1 - _years[year].Lateness, date);
            }

            implied += ReservesOfEarlierYears(_years.Length - yearEnd + 1, date);
        }

        return (implied / held) - 1;
    }

    private double ReservesOfEarlierYears(int firstAge, double date)
    {
        double reserves = 0;
        double losses = _lossesBefore;
        for (int age = firstAge; age <= OldestAge && losses > 0; age++)
        {
            if (age - firstAge < YearsOfEarlierGrowth)
            {
                losses /= 1 + _growthBefore;
            }

            double unpaid = _shape.Unpaid(age, date);
            if (unpaid <= 0)
            {
                break;
            }

            reserves += losses * unpaid;
        }

        return reserves;
    }

    private readonly record struct Year(double Written, double Earned, double Unearned, double Losses, double Reserves)
    {
        /// <summary>How far after mid-year the mean accident falls: a sixth of a year when a line starts.</summary>
        public double Lateness => Math.Clamp(RatioOrZero(Written - Earned, Earned), -1, 1) / 6;

        /// <summary>Whether the year ends with unearned premium, and began with next to none.</summary>
        public bool IsFirstOfAll => Unearned > 0 && Unearned - (Written - Earned) < 0.05 * Unearned;

        public static Year Of(AnnualAccounts accounts, LineCode line)
        {
            var sum = default(Year);
            for (int i = 0; i < accounts.Lines.Count; i++)
            {
                LineAccounts row = accounts.Lines[i];
                if (line.Contains(row.Line))
                {
                    sum = new(
                        sum.Written + row.PremiumsWritten,
                        sum.Earned + row.PremiumsEarned,
                        sum.Unearned + row.UnearnedPremiums,
                        sum.Losses + Math.Max(0, row.LossAndLaeIncurred ?? 0),
                        sum.Reserves + Math.Max(0, row.LossAndLaeUnpaid)
                    );
                }
            }

            return sum;
        }
    }
}
