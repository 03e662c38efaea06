using Keepscore.Transform.Accounts;
using Keepscore.Transform.Losses;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Payout;

/// <summary>What a year-end's booked reserves pay in one future year.</summary>
/// <param name="FutureYear">From 1 to 10, and 11 for all that follow.</param>
internal sealed record FuturePayment(int FutureYear, Term Paid, Term PresentValue, RunOffSummary Whole);

/// <summary>All the future years of a line's reserves together.</summary>
internal sealed record RunOffSummary(Term Reserves, Term PresentValue, Term Date, Term Duration);

/// <summary>Woll's run-off of the booked reserves (48 to 50, and Tables XI to XIII), by Schedule P line and in total.</summary>
internal static class RunOffModel
{
    private const int Years = PayoutPattern.Ages;
    private const string Reference = "Woll 48 to 50";
    private const string OfLines = "the sum of the lines";

    public static void Run(EntityYear year)
    {
        List<FuturePayment[]> lines = [];
        bool isWhole = true;
        foreach (var (letter, reserves) in BookedReserves(year).Where(line => line.Reserves.Value is not <= 0))
        {
            using var place = Tracing.At(year.Year, letter);
            if (OfLine(reserves.Named("booked_reserves", Reference), year.PayoutOf(letter), year) is { } payments)
            {
                lines.Add(payments);
                year.AddEach(letter, payments);
            }
            else
            {
                isWhole = false;
            }
        }

        if (isWhole && lines.Count > 0)
        {
            year.AddEach(LineCode.Total, Total(lines));
        }
    }

    // The IEE's reserves are the whole company's, with A&O. Schedule P's serve for a line that has no IEE.
    private static IEnumerable<(LineCode Letter, Term Reserves)> BookedReserves(EntityYear year)
    {
        foreach (IGrouping<LineCode, LineHistory> letter in year.Lines.GroupBy(line => line.Line.ScheduleP))
        {
            yield return (letter.Key, SumOf([.. letter], line => line.Closing.Traced.UndiscountedReserves));
        }

        foreach (LossExperience triangle in year.TrianglesWithoutIee)
        {
            Diagonal latest = triangle.Known;
            yield return (
                triangle.Line,
                triangle.Read("reserves", latest.ShowsReserves ? latest.Reserves : double.NaN)
            );
        }
    }

    // Null where the reserves, or their ages, are not known.
    private static FuturePayment[]? OfLine(Term reserves, LinePayout payout, EntityYear year)
    {
        Term yield = year.Rates.YearEndYieldAfterTax;
        var dates = ReserveDates.Of(year.Entity.Filer, payout, yield);
        if (!reserves.IsKnown || !dates.Apd.IsKnown)
        {
            return null;
        }

        Term value = (reserves * (1 - dates.InvestmentCreditRatio)).Named("value_of_reserves", "Woll, Table XV");
        var whole = new RunOffSummary(reserves, value, dates.Apd, dates.Duration);
        ReserveRunOff runOff = payout.WholeRunOff;
        Trace? flows = payout.TraceRunOff("reserve_run_off", "each age's reserve", runOff);
        var payments = new FuturePayment[Years + 1];
        Term valueLeft = value;
        for (int future = 1; future <= Years; future++)
        {
            using var note = Tracing.IsOn ? Tracing.Noting($"future year {future}") : default;
            Term share = Term.Described(runOff.Flow.PaidAt(future), $"the share that {flows} pays in year {future}");
            Term paid = (reserves * share.Named("share", Reference)).Named("paid", Reference);
            Term discount = Pow(1 + yield, 1 - ReserveRunOff.FirstPayment - future);
            payments[future - 1] = new(future, paid, (paid * discount).Named("present_value", Reference), whole);
            valueLeft -= payments[future - 1].PresentValue;
        }

        Term rest = Term.Described(runOff.Flow.Unpaid(Years), $"the share that {flows} pays after year {Years}");
        payments[Years] = new(Years + 1, reserves * rest.Named("share", Reference), Max(0, valueLeft), whole);
        return payments;
    }

    private static FuturePayment[] Total(List<FuturePayment[]> lines)
    {
        RunOffSummary[] wholes = [.. lines.Select(line => line[0].Whole)];
        Term reserves = SumOf(wholes, line => line.Reserves).Named("booked_reserves", OfLines);
        Term value = SumOf(wholes, line => line.PresentValue).Named("value_of_reserves", OfLines);
        var whole = new RunOffSummary(
            reserves,
            value,
            (SumOf(wholes, line => line.Reserves * line.Date) / reserves).Named("reserve_apd", "Woll, Table XIV"),
            (SumOf(wholes, line => line.PresentValue * line.Duration) / value).Named(
                "reserve_duration",
                "Woll, Table XVIII"
            )
        );
        return
        [
            .. Enumerable
                .Range(0, Years + 1)
                .Select(i => new FuturePayment(
                    i + 1,
                    SumOf(lines, line => line[i].Paid),
                    SumOf(lines, line => line[i].PresentValue),
                    whole
                )),
        ];
    }
}
