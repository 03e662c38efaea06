using Keepscore.Transform.Accounts;
using Keepscore.Transform.Filers;

namespace Keepscore.Transform.Payout;

/// <summary>When a line's year-end reserves are paid. All is unknown where it has none, or lacks some.</summary>
/// <param name="HasNoReserves">Whether that is because it has none.</param>
internal readonly record struct ReserveDates(Term Apd, Term InvestmentCreditRatio, Term Duration, bool HasNoReserves)
{
    public static ReserveDates Of(Filer filer, LinePayout payout, Term yield)
    {
        if (payout.Experience is { Whole: null })
        {
            Term incomplete = Term.Described(null, $"null, since {payout.TraceOfExperience} lacks an accident year");
            return new(incomplete, incomplete, incomplete, HasNoReserves: false);
        }

        if (FiledReserves(filer, payout) <= 0)
        {
            Trace? iee = Given.Rows("iee", Exhibit.NetIee, payout.Year, payout.Line);
            Term none = Term.Described(
                null,
                $"null, since there are no reserves in {iee} or {payout.TraceOfExperience}"
            );
            return new(none, none, none, HasNoReserves: true);
        }

        ReserveRunOff runOff = payout.WholeRunOff;
        Trace? flows = payout.TraceRunOff("reserve_run_off", "each age's reserve", runOff);
        return new(
            Term.Described(runOff.AveragePaymentDate, $"the mean date of {flows}")
                .Named("reserve_apd", "Woll, Table XIV, plus half a year"),
            LinePayout.Credit(runOff, flows, yield).Named("reserve_investment_credit_ratio", "Woll, Table XV"),
            Term.Described(runOff.Duration(yield.Value), $"the duration of {flows} at {yield}")
                .Named("reserve_duration", "Woll, Table XVIII, plus half a year"),
            HasNoReserves: false
        );
    }

    // The greater of the IEE's and Schedule P's; null where neither shows reserves, as with paid losses alone.
    private static double? FiledReserves(Filer filer, LinePayout payout)
    {
        double? inIee = null;
        LineAccounts[] rows = filer.HistoryOf(payout.Year)?.Closing.Lines ?? [];
        for (int i = 0; i < rows.Length; i++)
        {
            if (payout.Subline is null ? payout.Line.Overlaps(rows[i].Line) : payout.Line == rows[i].Line)
            {
                inIee = (inIee ?? 0) + rows[i].UndiscountedReserves;
            }
        }

        if (payout.Subline is null && payout.Experience?.Known is { ShowsReserves: true } diagonal)
        {
            return Math.Max(inIee ?? 0, diagonal.Reserves);
        }

        return inIee;
    }
}
