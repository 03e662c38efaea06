using Keepscore.Transform.Filers;
using Keepscore.Transform.Rates;

namespace Keepscore.Transform.Payout;

/// <summary>
/// When a line's losses and reserves are paid, and the investment income that the wait earns (Woll 43 to 59).
/// </summary>
internal sealed record PaymentDates(LinePayout Payout)
{
    public required Term Apd { get; init; }

    public required Term InvestmentCreditRatio { get; init; }

    public required Term TailRate { get; init; }

    public required Term FinalRate { get; init; }

    public required ReserveDates Reserves { get; init; }

    public required Term ReserveRatio { get; init; }

    public required Term LossGrowth { get; init; }

    public required Term McclenahanApd { get; init; }

    public required Term McclenahanInvestmentCreditRatio { get; init; }

    public static PaymentDates Of(Filer filer, LinePayout payout, YearRates rates, Assumptions assumptions)
    {
        Term yield = rates.YearEndYieldAfterTax;
        Trace? pattern = payout.Trace;
        TracedHistory history = ReserveHistories.Of(filer, payout);
        Term mcclenahanApd = history.Date(McClenahan.ReportDelay(payout.Line, assumptions));

        return new(payout)
        {
            Apd = payout.AveragePaymentDate,
            InvestmentCreditRatio = payout.InvestmentCreditRatio(yield),
            TailRate = Term.Described(
                    payout.Pattern.TailRate,
                    $"the share of the rest that {pattern} pays each year after age 10"
                )
                .Named("tail_rate", "Woll 45, his MCL"),
            FinalRate = Term.Described(
                    payout.Pattern.FinalRate,
                    $"the share of the rest that {pattern} pays each year after its last age"
                )
                .Named("final_rate", "Woll 45, his MCL"),
            Reserves = ReserveDates.Of(filer, payout, yield),
            ReserveRatio = history.ReserveRatio,
            LossGrowth = history.LossGrowth,
            McclenahanApd = mcclenahanApd,
            McclenahanInvestmentCreditRatio = McClenahan
                .CreditOf(mcclenahanApd, yield)
                .Named("mcclenahan_investment_credit_ratio", "Woll 57"),
        };
    }
}
