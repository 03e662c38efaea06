using Keepscore.Transform.Accounts;

namespace Keepscore.Transform.Payout;

/// <summary>The current accident year's shares of an IEE line's reserves and of its year's payments.</summary>
/// <param name="FromScheduleP">Whether a triangle gave them. It lacks A&amp;O, so it gives shares and not amounts.</param>
internal readonly record struct AccidentYearShares(double OfReserves, double OfPaid, bool FromScheduleP)
{
    /// <param name="line">The year's row.</param>
    /// <param name="last">The row of the year before, where it is known.</param>
    /// <param name="payout">The year's payout of the line.</param>
    public static AccidentYearShares Of(LineAccounts line, LineAccounts? last, LinePayout payout)
    {
        if (last is { LossAndLaeUnpaid: 0, PremiumsEarned: 0 })
        {
            return new(1, 1, false);
        }

        if (line.PremiumsEarned <= 0)
        {
            return new(0, 0, false);
        }

        if (payout.Experience is { HasReserves: true } experience && experience.AtAge(1) is { Incurred: > 0 } current)
        {
            double reserves = 0;
            for (int age = 1; age <= ReserveRunOff.Prior; age++)
            {
                reserves += Math.Max(0, payout.ReserveAtAge(age));
            }

            return new(Share(current.Reserve, reserves), Share(current.Paid, experience.PaidInYear), true);
        }

        // The year's losses are taken to be the accident year's, or where they are unknown the book is taken to be steady.
        PayoutPattern pattern = payout.Pattern;
        double incurred = line.LossAndLaeIncurred ?? RatioOrZero(line.LossAndLaeUnpaid, pattern.AveragePaymentDate);
        double paid = incurred - (line.LossAndLaeUnpaid - (last ?? line).LossAndLaeUnpaid);
        double ofReserves = Share(incurred * pattern.Unpaid(1), line.LossAndLaeUnpaid);
        return new(ofReserves, Share(incurred - (ofReserves * line.LossAndLaeUnpaid), paid), false);
    }

    /// <summary>The accident year's incurred loss and LAE by Schedule P, or else the calendar year's.</summary>
    public double? Incurred(LineAccounts line, LineAccounts? last) =>
        FromScheduleP && last is not null
            ? (OfReserves * line.LossAndLaeUnpaid)
                + (OfPaid * (line.LossAndLaeIncurred - (line.LossAndLaeUnpaid - last.LossAndLaeUnpaid)))
            : line.LossAndLaeIncurred;

    private static double Share(double part, double whole) => Math.Clamp(RatioOrZero(part, whole), 0, 1);
}
