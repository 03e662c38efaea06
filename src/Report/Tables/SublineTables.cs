using Keepscore.Domain;
using Keepscore.Transform.Payout;

namespace Keepscore.Report.Tables;

/// <summary>When losses are paid in the IEE lines that share a Schedule P line.</summary>
internal static class SublineTables
{
    public static readonly Table<Row<SublineAge>> SublinePatterns = new(
        "subline_patterns",
        "The payout patterns of the IEE lines that share a Schedule P line. Weighted by subline_payment_dates.loss_share, they add up to the Schedule P line's pattern.",
        Keys.And("age")
    )
    {
        Keys.Columns<SublineAge>(),
        { "age", r => r.Value.Age, PayoutTables.AgeMeaning },
        {
            "cumulative_paid",
            Unit.Fraction,
            r => r.Value.CumulativePaid,
            "The share of an accident year's losses in this IEE line that is paid by this age."
        },
    };

    public static readonly Table<Row<SublinePaymentDates>> SublinePaymentDates = new(
        "subline_payment_dates",
        "When losses and reserves are paid in the IEE lines that share a Schedule P line. Any other IEE line has the payment_dates of its Schedule P line.",
        Keys.And()
    )
    {
        Keys.Columns<SublinePaymentDates>(),
        {
            "apd",
            Unit.Years,
            r => r.Value.Apd,
            "The average payment date of this IEE line, from the average accident date."
        },
        { "investment_credit_ratio", Unit.Fraction, r => r.Value.InvestmentCreditRatio, PayoutTables.CreditMeaning },
        { "reserve_apd", Unit.Years, r => r.Value.Reserves.Apd, PayoutTables.ReserveApdMeaning },
        {
            "reserve_investment_credit_ratio",
            Unit.Fraction,
            r => r.Value.Reserves.InvestmentCreditRatio,
            PayoutTables.ReserveCreditMeaning
        },
        { "reserve_duration", Unit.Years, r => r.Value.Reserves.Duration, PayoutTables.ReserveDurationMeaning },
        {
            "loss_share",
            Unit.Fraction,
            r => r.Value.Subline.Weight,
            "This line's share of the latest three years' losses of the IEE lines in its Schedule P line. Null where they have none."
        },
        {
            "mcclenahan_apd",
            Unit.Years,
            r => r.Value.Subline.Date.Years,
            "The average payment date that the line's reserve ratio implies, to which the shared pattern was fitted. Null where the ratio gives none."
        },
        {
            "date_source",
            r => Names.Of(r.Value.Subline.Date.Source),
            $"Whose history gave the line's McClenahan date: {Choices.Of<SublineDateSource>()}. A short history is the line's own reserve ratio with its triangle's growth."
        },
        {
            "is_bent",
            r => r.Value.Subline.IsBent,
            "Whether the line has a pattern of its own. If not, it has that of its Schedule P line."
        },
    };
}
