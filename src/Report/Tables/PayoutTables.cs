using Keepscore.Domain;
using Keepscore.Transform.Payout;

namespace Keepscore.Report.Tables;

/// <summary>When losses are paid. These tables go by Schedule P line.</summary>
internal static class PayoutTables
{
    public const string AgeMeaning = "The age in years; the accident year itself is age 1.";

    public const string CreditMeaning =
        "One less the present value of a dollar of loss, at the year-end yield after tax.";

    public const string ReserveApdMeaning =
        "The average payment date of the year-end reserves, from the statement date. " + NullWithoutReserves;

    public const string ReserveCreditMeaning =
        "One less the present value of a dollar of the year-end reserves, at the year-end yield after tax. "
        + NullWithoutReserves;

    public const string ReserveDurationMeaning =
        "The Macaulay duration of the year-end reserves, from the statement date. " + NullWithoutReserves;

    private const string NullWithoutReserves = "Null where there are no reserves, or an accident year is missing.";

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
            "The paid development factor from this age to the next, over the latest three accident years. Null where their paid losses at this age do not add up to a positive sum."
        },
        {
            "factor_all_years",
            Unit.Fraction,
            r => r.Value.AllYears,
            "The paid development factor from this age to the next, over all accident years. Null where their paid losses at this age do not add up to a positive sum."
        },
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
            "The selected share of an accident year's losses that is paid by this age. IEE lines that share a Schedule P line have their own in subline_patterns."
        },
        {
            "own_cumulative_paid",
            Unit.Fraction,
            r => r.Value.OwnCumulativePaid,
            "The share paid by this age that the entity's own factors would give alone. Null where it has none in the statement year."
        },
        {
            "credibility",
            Unit.Fraction,
            r => r.Value.Credibility,
            "The weight of the entity's own factor at this age. The rest goes to the industry's, taken at the entity's overall speed. Null where the pattern is not such a blend."
        },
    };

    public static readonly Table<Row<LatePayoutAge>> LatePayoutPatterns = new(
        "late_payout_patterns",
        "The ages beyond 10 of the payout patterns that have them, from a longer triangle or a supplied pattern.",
        Keys.And("age")
    )
    {
        Keys.Columns<LatePayoutAge>(),
        { "age", r => r.Value.Shares.Age, AgeMeaning },
        {
            "cumulative_paid",
            Unit.Fraction,
            r => r.Value.Shares.CumulativePaid,
            "The selected share of an accident year's losses that is paid by this age."
        },
        {
            "own_cumulative_paid",
            Unit.Fraction,
            r => r.Value.Shares.OwnCumulativePaid,
            "The share paid by this age that the entity's own factors would give alone. Null where the entity has no factors for this age."
        },
        {
            "credibility",
            Unit.Fraction,
            r => r.Value.Shares.Credibility,
            "The weight of the entity's own factor at this age against the industry's. Null where the pattern is not such a blend."
        },
    };

    public static readonly Table<Row<PaymentDates>> PaymentDates = new Table<Row<PaymentDates>>(
        "payment_dates",
        "When losses and reserves are paid, and the investment income that the wait earns (Woll).",
        Keys.And()
    )
    {
        Keys.Columns<PaymentDates>(),
        {
            "apd",
            Unit.Years,
            r => r.Value.Apd,
            "The average payment date of an accident year's losses, counted from the average accident date."
        },
        { "investment_credit_ratio", Unit.Fraction, r => r.Value.InvestmentCreditRatio, CreditMeaning },
        {
            "tail_rate",
            Unit.Fraction,
            r => r.Value.TailRate,
            "The share of the unpaid losses that is paid in each year after age 10. For a pattern with later ages, it is the constant share that gives their true average date."
        },
        { "reserve_apd", Unit.Years, r => r.Value.Reserves.Apd, ReserveApdMeaning },
        {
            "reserve_investment_credit_ratio",
            Unit.Fraction,
            r => r.Value.Reserves.InvestmentCreditRatio,
            ReserveCreditMeaning
        },
        { "reserve_duration", Unit.Years, r => r.Value.Reserves.Duration, ReserveDurationMeaning },
        {
            "reserve_ratio",
            Unit.Fraction,
            r => r.Value.ReserveRatio,
            "Reserves over incurred losses, averaged over up to eight years."
        },
        {
            "loss_growth",
            Unit.Fraction,
            r => r.Value.LossGrowth,
            "The yearly growth of incurred losses, measured over up to eight years."
        },
        {
            "mcclenahan_apd",
            Unit.Years,
            r => r.Value.McclenahanApd,
            "The average payment date that reserve_ratio and loss_growth imply by McClenahan's model, which needs no triangle."
        },
        {
            "mcclenahan_investment_credit_ratio",
            Unit.Fraction,
            r => r.Value.McclenahanInvestmentCreditRatio,
            "One less the present value of a dollar of loss by McClenahan's model, at the year-end yield after tax."
        },
        {
            "pattern_source",
            r => new Traced<string?>(Names.Of(r.Value.Payout.Source), r.Value.Payout.Trace),
            $"Where the payout pattern came from: {Choices.Of<PatternSource>()}. Combined blends several Schedule P lines, mcclenahan is fitted to the line's reserves, and woll1985 is a built-in pattern of the industry."
        },
        {
            "pattern_year",
            r => new Traced<int?>(r.Value.Payout.PatternYear, r.Value.Payout.Trace),
            "The valuation year of the triangle behind the payout pattern. It differs from the statement year where the pattern is borrowed."
        },
        {
            "last_age",
            r => new Traced<int?>(r.Value.Payout.Pattern.LastAge, r.Value.Payout.Trace),
            "The last age at which the pattern has a share of its own: 10, or more where late_payout_patterns has rows."
        },
        {
            "final_rate",
            Unit.Fraction,
            r => r.Value.FinalRate,
            "The share of the unpaid losses that is paid in each year after last_age."
        },
        {
            "pattern_method",
            r => new Traced<string?>(Names.Of(r.Value.Payout.Method), r.Value.Payout.Trace),
            $"How the payout pattern was made: {Choices.Of<PatternMethod>()}. The two fits and McClenahan's curve share the pattern_source mcclenahan."
        },
    }.ByScheduleP();
}
