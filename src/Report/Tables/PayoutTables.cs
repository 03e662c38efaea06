using Keepscore.Domain;
using Keepscore.Transform.Payout;

namespace Keepscore.Report.Tables;

/// <summary>When losses are paid. These tables go by Schedule P line.</summary>
internal static class PayoutTables
{
    private const string AgeMeaning = "The age in years; the accident year itself is age 1.";

    public static readonly Table<Row<DevelopmentFactor>> DevelopmentFactors = new(
        "development_factors",
        "The entity's own paid factors from an age to the next.",
        Keys.And("age")
    )
    {
        Keys.Columns<DevelopmentFactor>(),
        { "age", r => r.Value.Age, AgeMeaning },
        {
            "factor_3_year",
            Unit.Fraction,
            r => r.Value.ThreeYears,
            "Over the latest three accident years. Null where the earlier paid amounts do not add up to a positive sum."
        },
        { "factor_all_years", Unit.Fraction, r => r.Value.AllYears, "Over all accident years, likewise." },
    };

    public static readonly Table<Row<PayoutAge>> PayoutPatterns = new(
        "payout_patterns",
        "The share of an accident year's losses paid by each age.",
        Keys.And("age")
    )
    {
        Keys.Columns<PayoutAge>(),
        { "age", r => r.Value.Age, AgeMeaning },
        {
            "cumulative_paid",
            Unit.Fraction,
            r => r.Value.CumulativePaid,
            "The selected pattern, which all the models use."
        },
        {
            "own_cumulative_paid",
            Unit.Fraction,
            r => r.Value.OwnCumulativePaid,
            "What the entity's own factors of that year would give alone. Null where it lacks them."
        },
        {
            "credibility",
            Unit.Fraction,
            r => r.Value.Credibility,
            "The weight of the entity's own factor; the rest goes to the industry's, taken at the entity's overall speed. Null where no triangle was weighed."
        },
    };

    public static readonly Table<Row<PaymentDates>> PaymentDates = new Table<Row<PaymentDates>>(
        "payment_dates",
        "When losses and reserves are paid, and the investment income that the wait earns (Woll).",
        Keys.And()
    )
    {
        Keys.Columns<PaymentDates>(),
        { "apd", Unit.Years, r => r.Value.Apd, "The average payment date, from the average accident date." },
        {
            "investment_credit_ratio",
            Unit.Fraction,
            r => r.Value.InvestmentCreditRatio,
            "One less the present value of a dollar of loss, at the year-end yield after tax."
        },
        {
            "tail_rate",
            Unit.Fraction,
            r => r.Value.TailRate,
            "The share of what is left that is paid in each year after age 10."
        },
        {
            "reserve_apd",
            Unit.Years,
            r => r.Value.ReserveApd,
            "The average payment date of the year-end reserves, from the statement date."
        },
        {
            "reserve_investment_credit_ratio",
            Unit.Fraction,
            r => r.Value.ReserveInvestmentCreditRatio,
            "One less the present value of a dollar of those reserves."
        },
        {
            "reserve_duration",
            Unit.Years,
            r => r.Value.ReserveDuration,
            "Their Macaulay duration, from the statement date."
        },
        {
            "reserve_ratio",
            Unit.Fraction,
            r => r.Value.ReserveRatio,
            "Reserves over incurred losses, averaged over up to eight years."
        },
        { "loss_growth", Unit.Fraction, r => r.Value.LossGrowth, "The yearly growth of losses over those years." },
        {
            "mcclenahan_apd",
            Unit.Years,
            r => r.Value.McclenahanApd,
            "The average payment date that those two figures imply, with no triangle."
        },
        {
            "mcclenahan_investment_credit_ratio",
            Unit.Fraction,
            r => r.Value.McclenahanInvestmentCreditRatio,
            "The investment credit at that date."
        },
        {
            "pattern_source",
            r => new Traced<string>(Names.Of(r.Value.Payout.Source), r.Value.Payout.Trace),
            $"Where the pattern came from: {Choices.Of<PatternSource>()}."
        },
        {
            "pattern_year",
            r => new Traced<int?>(r.Value.Payout.PatternYear, r.Value.Payout.Trace),
            "The valuation year of the triangle behind the pattern, which is another year's when it is borrowed."
        },
    }.ByScheduleP();
}
