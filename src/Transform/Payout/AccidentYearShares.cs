using Keepscore.Transform.Accounts;

namespace Keepscore.Transform.Payout;

/// <summary>The current accident year's shares of an IEE line's reserves and of its year's payments.</summary>
/// <param name="FromScheduleP">Whether a triangle gave them. It lacks A&amp;O, so it gives shares and not amounts.</param>
internal readonly record struct AccidentYearShares(Term OfReserves, Term OfPaid, bool FromScheduleP)
{
    /// <param name="line">The year's row.</param>
    /// <param name="last">The row of the year before, where it is known.</param>
    /// <param name="payout">The year's payout of the line.</param>
    public static AccidentYearShares Of(LineAccounts line, LineAccounts? last, LinePayout payout)
    {
        if (last is { LossAndLaeUnpaid: 0, PremiumsEarned: 0 })
        {
            return Both(1, last.Traced.LossAndLaeUnpaid.Is(0).And(last.Traced.PremiumsEarned.Is(0)));
        }

        if (line.PremiumsEarned <= 0)
        {
            return Both(0, line.Traced.PremiumsEarned <= 0);
        }

        return payout.Experience is { HasReserves: true } experience && experience.AtAge(1).Incurred > 0
            ? ByScheduleP(experience, payout)
            : ByPattern(line.Traced, (last ?? line).Traced, payout);
    }

    /// <summary>The accident year's incurred loss and LAE by Schedule P, or else the calendar year's.</summary>
    public Term Incurred(LineAccounts line, LineAccounts? last)
    {
        TracedLine now = line.Traced;
        if (!FromScheduleP || last is null)
        {
            return now.LossAndLaeIncurred;
        }

        Term paid = now.LossAndLaeIncurred - (now.LossAndLaeUnpaid - last.Traced.LossAndLaeUnpaid);
        return (OfReserves * now.LossAndLaeUnpaid) + (OfPaid * paid);
    }

    private static AccidentYearShares Both(Term share, Condition why) =>
        Named(share.Since(why), share.Since(why), fromScheduleP: false);

    private static AccidentYearShares ByScheduleP(LossExperience experience, LinePayout payout)
    {
        double reserves = 0;
        for (int age = 1; age <= ReserveRunOff.Prior; age++)
        {
            reserves += Math.Max(0, payout.ReserveAtAge(age));
        }

        Term Read(string name, double amount) =>
            Given.Filed(name, amount, Exhibit.ScheduleP, experience.Year, experience.Line);

        AccidentYear current = experience.AtAge(1);
        return Named(
            Share(Read("latest_year_reserve", current.Reserve), Read("schedule_p_reserves", reserves)),
            Share(Read("latest_year_paid", current.Paid), Read("schedule_p_paid", experience.PaidInYear)),
            fromScheduleP: true
        );
    }

    // The year's losses are taken to be the accident year's. Where they are unknown, the line is taken to be steady.
    private static AccidentYearShares ByPattern(TracedLine line, TracedLine last, LinePayout payout)
    {
        Term incurred = line.LossAndLaeIncurred.Or(RatioOrZero(line.LossAndLaeUnpaid, payout.AveragePaymentDate));
        Term paid = incurred - (line.LossAndLaeUnpaid - last.LossAndLaeUnpaid);
        Term unpaidAtAgeOne = Term.Described(payout.Pattern.Unpaid(1), $"what {payout.Trace} leaves unpaid at age 1");
        Term ofReserves = Share(incurred * unpaidAtAgeOne, line.LossAndLaeUnpaid);
        return Named(ofReserves, Share(incurred - (ofReserves * line.LossAndLaeUnpaid), paid), fromScheduleP: false);
    }

    private static AccidentYearShares Named(Term ofReserves, Term ofPaid, bool fromScheduleP) =>
        new(
            ofReserves.Named("current_share_of_reserves", "Woll, Table V"),
            ofPaid.Named("current_share_of_paid", "Woll, Table V"),
            fromScheduleP
        );

    private static Term Share(Term part, Term whole) => Clamp(RatioOrZero(part, whole), 0, 1);
}
