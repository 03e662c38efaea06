using Keepscore.Transform.Filers;
using Keepscore.Transform.Rates;

namespace Keepscore.Transform.Payout;

/// <summary>When a Schedule P line's losses and reserves are paid, and the investment income that the wait earns (Woll 43 to 59).</summary>
internal sealed record PaymentDates(LinePayout Payout)
{
    public required PatternSource PatternSource { get; init; }

    public required int? PatternYear { get; init; }

    public required double Apd { get; init; }

    public required double InvestmentCreditRatio { get; init; }

    public required double TailRate { get; init; }

    public required double ReserveApd { get; init; }

    public required double ReserveInvestmentCreditRatio { get; init; }

    public required double ReserveDuration { get; init; }

    public required double? ReserveRatio { get; init; }

    public required double? LossGrowth { get; init; }

    public required double? McclenahanApd { get; init; }

    public required double? McclenahanInvestmentCreditRatio { get; init; }

    public static PaymentDates Of(
        Filer filer,
        LinePayout payout,
        YearRates rates,
        Assumptions assumptions,
        Workings? work = null
    )
    {
        work.Given(payout);
        work.Given(rates);
        work.Given(assumptions);
        work.Let(out double afterTaxYield, rates.YearEndYield * (1 - rates.TaxRate), "Woll, Exhibit VIII");
        work.Let(out PayoutPattern pattern, payout.Pattern, "Woll 44");
        work.Let(out PatternSource patternSource, payout.Source, "the best source that there is");
        work.Let(out int? patternYear, payout.PatternYear, "the nearest year with a triangle");
        work.Let(out double tailRate, pattern.TailRate, "Woll 45, his MCL");
        work.Let(
            out double apd,
            pattern.AveragePaymentDate,
            "Woll 43 and 46: age n at n - 1 years, the tail at 9.5 - 1 / ln(1 - tail rate)"
        );
        work.Let(out double investmentCreditRatio, 1 - pattern.PresentValue(afterTaxYield), "Woll 47");

        work.Let(
            out ReserveRunOff runOff,
            payout.RunOff(1, ReserveRunOff.Prior),
            "Woll 48 to 50: each age's reserve along the rest of the pattern"
        );
        work.Let(out double reserveApd, runOff.AveragePaymentDate, "Woll, Table XIV, plus half a year");
        work.Let(out double reserveInvestmentCreditRatio, runOff.InvestmentCredit(afterTaxYield), "Woll, Table XV");
        work.Let(out double reserveDuration, runOff.Duration(afterTaxYield), "Woll, Table XVIII, plus half a year");

        ReserveHistory? history = ReserveHistories.Of(filer, payout);
        work.Given(history);
        work?.RestsOn(
            ReserveHistories.OfAccounts(filer, payout.Line, payout.Year) is null
                ? [payout.Experience]
                : [.. ReserveHistories.Rows(filer, payout.Line, payout.Year)]
        );
        work.Let(
            out double? reserveRatio,
            history?.ReserveRatio,
            "Woll 52: reserves over incurred losses, averaged over up to eight years"
        );
        work.Let(
            out double? lossGrowth,
            history?.LossGrowth,
            "Woll 53: the later half of those years against the earlier half"
        );
        work.Let(
            out double reportDelay,
            assumptions.ReportDelay ?? McClenahan.ReportDelay(payout.Line),
            "Woll, Table XVI"
        );
        double? estimatedDate = history?.Date(reportDelay, work);
        work.Let(out double? mcclenahanApd, estimatedDate, "Woll 54; null where the history is too short or erratic");
        work.Let(
            out double? mcclenahanInvestmentCreditRatio,
            mcclenahanApd is null ? null : McClenahan.InvestmentCredit(mcclenahanApd.Value, afterTaxYield),
            "Woll 57"
        );

        return new(payout)
        {
            PatternSource = patternSource,
            PatternYear = patternYear,
            Apd = apd,
            InvestmentCreditRatio = investmentCreditRatio,
            TailRate = tailRate,
            ReserveApd = reserveApd,
            ReserveInvestmentCreditRatio = reserveInvestmentCreditRatio,
            ReserveDuration = reserveDuration,
            ReserveRatio = reserveRatio,
            LossGrowth = lossGrowth,
            McclenahanApd = mcclenahanApd,
            McclenahanInvestmentCreditRatio = mcclenahanInvestmentCreditRatio,
        };
    }
}
