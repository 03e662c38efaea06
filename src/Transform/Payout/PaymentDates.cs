using Keepscore.Transform.Filers;
using Keepscore.Transform.Rates;

namespace Keepscore.Transform.Payout;

/// <summary>
/// When a Schedule P line's losses and reserves are paid, and the investment income that the wait earns (Woll 43 to 59).
/// </summary>
internal sealed record PaymentDates(LinePayout Payout)
{
    public required Term Apd { get; init; }

    public required Term InvestmentCreditRatio { get; init; }

    public required Term TailRate { get; init; }

    public required Term ReserveApd { get; init; }

    public required Term ReserveInvestmentCreditRatio { get; init; }

    public required Term ReserveDuration { get; init; }

    public required Term ReserveRatio { get; init; }

    public required Term LossGrowth { get; init; }

    public required Term McclenahanApd { get; init; }

    public required Term McclenahanInvestmentCreditRatio { get; init; }

    public static PaymentDates Of(Filer filer, LinePayout payout, YearRates rates, Assumptions assumptions)
    {
        Term yield = rates.YearEndYieldAfterTax;
        Trace? pattern = payout.Trace;
        Term presentValue = Term.Described(
                payout.Pattern.PresentValue(yield.Value),
                $"a dollar paid along {pattern}, discounted at {yield}"
            )
            .Named("present_value", "Woll 47");

        ReserveRunOff runOff = payout.RunOff(1, ReserveRunOff.Prior);
        Trace? flows = payout.TraceRunOff("reserve_run_off", "each age's reserve", runOff);

        TracedHistory history = ReserveHistories.Of(filer, payout);
        Term mcclenahanApd = history.Date(McClenahan.ReportDelay(payout.Line, assumptions));

        return new(payout)
        {
            Apd = payout.AveragePaymentDate,
            InvestmentCreditRatio = (1 - presentValue).Named("investment_credit_ratio", "Woll 47"),
            TailRate = Term.Described(payout.Pattern.TailRate, $"the share of the rest that {pattern} pays each year")
                .Named("tail_rate", "Woll 45, his MCL"),
            ReserveApd = Term.Described(runOff.AveragePaymentDate, $"the mean date of {flows}")
                .Named("reserve_apd", "Woll, Table XIV, plus half a year"),
            ReserveInvestmentCreditRatio = LinePayout
                .Credit(runOff, flows, yield)
                .Named("reserve_investment_credit_ratio", "Woll, Table XV"),
            ReserveDuration = Term.Described(runOff.Duration(yield.Value), $"the duration of {flows} at {yield}")
                .Named("reserve_duration", "Woll, Table XVIII, plus half a year"),
            ReserveRatio = history.ReserveRatio,
            LossGrowth = history.LossGrowth,
            McclenahanApd = mcclenahanApd,
            McclenahanInvestmentCreditRatio = McClenahan
                .CreditOf(mcclenahanApd, yield)
                .Named("mcclenahan_investment_credit_ratio", "Woll 57"),
        };
    }
}
