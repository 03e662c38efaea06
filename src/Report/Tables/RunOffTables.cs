using Keepscore.Compute.Payout;
using Keepscore.Domain;

namespace Keepscore.Report.Tables;

/// <summary>Woll's two views of an entity's latest statement: what its reserves will pay, and whether payment is speeding up.</summary>
internal static class RunOffTables
{
    public static readonly Table<Row<FuturePayment>> ReserveRunOff = new Table<Row<FuturePayment>>(
        "reserve_run_off",
        "What the booked reserves of the entity's latest statement pay in each future year, by Schedule P line and in total (Woll).",
        Keys.And("future_year")
    )
    {
        Keys.Columns<FuturePayment>(),
        {
            "future_year",
            r => r.Value.FutureYear,
            "The year after the statement, from 1 to 10. Year 11 is all the rest."
        },
        { "paid", Unit.Dollars, r => r.Value.Paid, "What the booked reserves pay in the future year." },
        {
            "present_value",
            Unit.Dollars,
            r => r.Value.PresentValue,
            "The future year's payments at the statement date, discounted at the year-end yield after tax."
        },
        {
            "reserve_apd",
            Unit.Years,
            r => r.Value.Whole.Date,
            "The average date of the line's payments in all future years, from the statement date. On TOTAL it is the entity's own."
        },
        {
            "reserve_duration",
            Unit.Years,
            r => r.Value.Whole.Duration,
            "The Macaulay duration of the line's payments in all future years. On TOTAL it is the entity's own."
        },
    }.ByScheduleP();

    public static readonly Table<Row<DateToAge>> PaymentStability = new Table<Row<DateToAge>>(
        "payment_stability",
        "Whether claims are being paid faster or slower, from the entity's latest Schedule P (Woll).",
        Keys.And("accident_year", "age")
    )
    {
        Keys.Columns<DateToAge>(),
        { "accident_year", r => r.Value.AccidentYear, "The year in which the losses occurred." },
        { "age", r => r.Value.Age, PayoutTables.AgeMeaning },
        {
            "date_to_age",
            Unit.Years,
            r => r.Value.Date,
            "The average payment date of what the accident year had paid by this age. Null unless that is positive and every earlier age is known."
        },
        {
            "change",
            Unit.Years,
            r => r.Value.Change,
            "date_to_age less its mean over the three accident years before, at the same age. A rise means slower payment."
        },
        {
            "unreliable",
            r => r.Value.IsSmallBook,
            "Whether the line has under $100 million of premium a year, or none is given. Woll does not trust the test on so small a book."
        },
    }.ByScheduleP();
}
