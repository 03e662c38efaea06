using Keepscore.Transform.Accounts;
using Keepscore.Transform.Losses;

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

        if (payout.Subline is { } subline)
        {
            return OfSubline(line, last, payout, subline);
        }

        return payout.Experience?.Whole is { HasReserves: true } diagonal && diagonal.AtAge(1).Incurred > 0
            ? ByScheduleP(line, last, payout, diagonal)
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

    private static AccidentYearShares ByScheduleP(
        LineAccounts line,
        LineAccounts? last,
        LinePayout payout,
        Diagonal diagonal
    )
    {
        double reserves = Math.Max(0, diagonal.PriorReserve);
        for (int age = 1; age <= diagonal.OldestAge; age++)
        {
            reserves += Math.Max(0, diagonal.AtAge(age).Reserve);
        }

        LossExperience filed = payout.Experience!;
        Term allReserves = filed.Read("schedule_p_reserves", reserves);
        Term allPaid = filed.Read("schedule_p_paid", diagonal.PaidInYear);
        var earlier = diagonal.SteadyEarlierYears(payout.Pattern);
        if (earlier.Reserves > 0)
        {
            Term beyond = LossAndDccUnpaid(line) - allReserves;
            allReserves += EarlierYears("earlier_years_reserves", beyond, earlier.Reserves, payout);
        }

        if (earlier.Paid > 0 && last is not null && line.LossesIncurred is not null)
        {
            Term incurred = Filed("loss_and_dcc_incurred", line.LossesIncurred + line.DccIncurred, line);
            Term paid = incurred - (LossAndDccUnpaid(line) - LossAndDccUnpaid(last));
            allPaid += EarlierYears("earlier_years_paid", paid - allPaid, earlier.Paid, payout);
        }

        Term ofReserves = Share(filed.Read("latest_year_reserve", diagonal.AtAge(1).Reserve), allReserves);

        // Without the diagonal before the latest, a triangle does not show the year's payments.
        Term ofPaid =
            diagonal.PaidInYear == 0
                ? ByPattern(line.Traced, (last ?? line).Traced, payout).OfPaid
                : Share(filed.Read("latest_year_paid", diagonal.PaidOnLatestYear), allPaid);
        return Named(ofReserves, ofPaid, fromScheduleP: true);
    }

    // A triangle without a Prior row lacks the years before its first, which the IEE holds. They are what the IEE has beyond
    // the triangle, but at most twice a steady line's, since the two exhibits may differ for other reasons.
    private static Term EarlierYears(string name, Term beyondTriangle, double steady, LinePayout payout)
    {
        Term most = Term.Described(
            2 * steady,
            $"twice what {payout.Trace} gives the years before {payout.TraceOfExperience}"
        );
        return Clamp(beyondTriangle, 0, most)
            .Named(name, "the accident years that a triangle without a Prior row lacks");
    }

    private static Term LossAndDccUnpaid(LineAccounts line) =>
        Filed("loss_and_dcc_unpaid", line.LossesUnpaid + line.DccUnpaid, line);

    private static Term Filed(string name, double? amount, LineAccounts line) =>
        Given.Filed(name, amount, Exhibit.NetIee, line.Year, line.Line);

    // Schedule P splits the lines' losses together. Their development is shared by opening reserves, the rest of a line's
    // losses is its accident year's, and its own pattern says how much of that is unpaid.
    private static AccidentYearShares OfSubline(
        LineAccounts line,
        LineAccounts? last,
        LinePayout payout,
        Subline subline
    )
    {
        LetterAccounts all = subline.Accounts;
        AccidentYearShares letter;
        using (Tracing.At(line.Year, subline.Letter.Line))
        {
            letter = Of(all.Closing, all.Opening, subline.Letter);
        }

        TracedLine now = line.Traced;
        TracedLine before = (last ?? line).Traced;
        if (!letter.FromScheduleP)
        {
            return ByPattern(now, before, payout);
        }

        Term letterLosses = letter.Incurred(all.Closing, all.Opening).Named("letter_current_losses", "Woll, Table V");
        if (!letterLosses.IsKnown)
        {
            return letter;
        }

        Term losses = now.LossAndLaeIncurred;
        if (all.ActiveOpening is { } opening)
        {
            Term development = all.ActiveClosing.Traced.LossAndLaeIncurred - letterLosses;
            losses -= development * RatioOrZero(before.LossAndLaeUnpaid, opening.Traced.LossAndLaeUnpaid);
        }

        losses = Max(0, losses).Named("current_losses", "the line's losses less its share of the development");
        Term letterReserve = letter.OfReserves * all.Closing.Traced.LossAndLaeUnpaid;
        Term slowness = RatioOrZero(UnpaidAtAgeOne(payout), UnpaidAtAgeOne(subline.Letter));
        Term ofReserves = Share(letterReserve * RatioOrZero(losses, letterLosses) * slowness, now.LossAndLaeUnpaid);
        Term paid = now.LossAndLaeIncurred - (now.LossAndLaeUnpaid - before.LossAndLaeUnpaid);
        return Named(ofReserves, Share(losses - (ofReserves * now.LossAndLaeUnpaid), paid), fromScheduleP: true);
    }

    private static Term UnpaidAtAgeOne(LinePayout payout) =>
        Term.Described(payout.Pattern.Unpaid(1), $"what {payout.Trace} leaves unpaid at age 1");

    // The year's losses are taken to be the accident year's. Where they are unknown, the line is taken to be steady.
    private static AccidentYearShares ByPattern(TracedLine line, TracedLine last, LinePayout payout)
    {
        Term incurred = line.LossAndLaeIncurred.Or(RatioOrZero(line.LossAndLaeUnpaid, payout.AveragePaymentDate));
        Term paid = incurred - (line.LossAndLaeUnpaid - last.LossAndLaeUnpaid);
        Term ofReserves = Share(incurred * UnpaidAtAgeOne(payout), line.LossAndLaeUnpaid);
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
