using Keepscore.Compute.Reserves;
using Keepscore.Domain;

namespace Keepscore.Report.Tables;

/// <summary>What losses will come to, against what was booked. These tables go by Schedule P line.</summary>
internal static class ReserveTables
{
    private const string Ladder =
        "on the entity's own all-years factors, with 1 for a factor that it lacks and no tail";

    public static readonly Table<Row<AccidentYearResult>> AccidentYears = new Table<Row<AccidentYearResult>>(
        "accident_years",
        "The estimated losses and profit of each of the latest ten accident years, as of each statement. Losses are net loss and DCC, as in Schedule P.",
        Keys.And("accident_year")
    )
    {
        Keys.Columns<AccidentYearResult>(),
        { "accident_year", r => r.Value.Losses.AccidentYear, "The year in which the losses occurred." },
        {
            "age",
            r => r.Value.Losses.Age,
            "The accident year's age at the statement date; the statement's own year is age 1."
        },
        {
            "premiums_earned",
            Unit.Dollars,
            r => r.Value.Losses.Premium,
            "The accident year's net earned premium in Schedule P."
        },
        {
            "paid",
            Unit.Dollars,
            r => r.Value.Losses.Paid,
            "The accident year's net loss and DCC paid by the statement date."
        },
        {
            "booked_incurred",
            Unit.Dollars,
            r => r.Value.Losses.Booked,
            "The incurred losses in the statement, bulk and IBNR reserves included."
        },
        {
            "estimated_incurred",
            Unit.Dollars,
            r => r.Value.Losses.Estimated,
            "What incurred losses are estimated to stand at in Schedule P at age 10. It is the median, and is undiscounted."
        },
        {
            "incurred_p05",
            Unit.Dollars,
            r => r.Value.Losses.P05,
            "The lower end of the 90% range of incurred losses at age 10."
        },
        {
            "incurred_p95",
            Unit.Dollars,
            r => r.Value.Losses.P95,
            "The upper end of the 90% range of incurred losses at age 10."
        },
        {
            "estimated_paid_at_age_10",
            Unit.Dollars,
            r => r.Value.Losses.PaidAtTen,
            "The part of the estimated losses that will have been paid by age 10."
        },
        {
            "economic_profit",
            Unit.Dollars,
            r => r.Value.Profit.Estimate,
            "The accident year's profit after tax on the estimated losses, with interest on premium and the discount of losses, at that year's yields, expenses and tax rate."
        },
        {
            "economic_profit_p05",
            Unit.Dollars,
            r => r.Value.Profit.P05,
            "The lower end of the 90% range of the economic profit. The range allows for the losses alone."
        },
        {
            "economic_profit_p95",
            Unit.Dollars,
            r => r.Value.Profit.P95,
            "The upper end of the 90% range of the economic profit. The range allows for the losses alone."
        },
        {
            "booked_economic_profit",
            Unit.Dollars,
            r => r.Value.Profit.Booked,
            "The accident year's economic profit if the booked losses are right."
        },
        {
            "expense_source",
            r => Names.Of(r.Value.Profit.ExpenseSource),
            "Whose expenses the profit bears: own (the entity's IEE of the accident year), own_other_year (its IEE of the nearest year) or assumed."
        },
        {
            "expenses_assumed",
            r => r.Value.Profit.ExpensesAssumed,
            "Whether the profit rests on assumed expenses, since the entity has no IEE for the line."
        },
        {
            "unreliable",
            r => r.Value.Unreliable,
            "Whether the profit says little: the losses' 90% range is as wide as the premium, expenses exceed the premium, or the premium, any development or the year's yields are lacking."
        },
        { "paid_chain_ladder", Unit.Dollars, r => r.Value.PaidLadder.Amount, $"Paid losses, developed {Ladder}." },
        {
            "paid_mack_standard_error",
            Unit.Dollars,
            r => r.Value.PaidLadder.StandardError,
            "Mack's standard error of the paid chain ladder."
        },
        {
            "reported_chain_ladder",
            Unit.Dollars,
            r => r.Value.ReportedLadder.Amount,
            $"Incurred losses less any bulk reserves that the input gives, developed {Ladder}."
        },
        {
            "reported_mack_standard_error",
            Unit.Dollars,
            r => r.Value.ReportedLadder.StandardError,
            "Mack's standard error of the reported chain ladder."
        },
        {
            "paid_bornhuetter_ferguson",
            Unit.Dollars,
            r => r.Value.Losses.PaidBornhuetterFerguson,
            "Paid losses plus the unpaid share of Cape Cod expected losses, on a pattern blended with the industry's."
        },
        {
            "reported_bornhuetter_ferguson",
            Unit.Dollars,
            r => r.Value.Losses.ReportedBornhuetterFerguson,
            "Incurred losses less bulk reserves, plus the unreported share of Cape Cod expected losses, on a pattern blended with the industry's."
        },
    }.ByScheduleP();

    public static readonly Table<Row<ReserveAdequacy>> ReserveAdequacy = new Table<Row<ReserveAdequacy>>(
        "reserve_adequacy",
        "Booked against estimated reserves for net loss and DCC, by Schedule P line and in total. It is a statistical screen, not an actuarial opinion.",
        Keys.And()
    )
    {
        Keys.Columns<ReserveAdequacy>(),
        {
            "booked_reserves",
            Unit.Dollars,
            r => r.Value.Reserves.Booked,
            "Incurred less paid losses in Schedule P, over all the accident years that it gives."
        },
        {
            "estimated_reserves",
            Unit.Dollars,
            r => r.Value.Reserves.Estimated,
            "Estimated incurred losses at age 10 less paid losses, plus the booked reserves of the accident years before the latest ten. It is the median."
        },
        {
            "reserves_p05",
            Unit.Dollars,
            r => r.Value.Reserves.P05,
            "The lower end of the 90% range of the reserves that will prove to have been needed."
        },
        {
            "reserves_p25",
            Unit.Dollars,
            r => r.Value.Reserves.P25,
            "The lower end of the 50% range of the reserves that will prove to have been needed."
        },
        {
            "reserves_p75",
            Unit.Dollars,
            r => r.Value.Reserves.P75,
            "The upper end of the 50% range of the reserves that will prove to have been needed."
        },
        {
            "reserves_p95",
            Unit.Dollars,
            r => r.Value.Reserves.P95,
            "The upper end of the 90% range of the reserves that will prove to have been needed."
        },
        {
            "deficiency",
            Unit.Dollars,
            r => r.Value.Reserves.Deficiency,
            "Estimated less booked reserves, before tax. A negative figure is a redundancy."
        },
        {
            "deficiency_to_reserves",
            Unit.Fraction,
            r => r.Value.DeficiencyToReserves,
            "Estimated less booked reserves, as a share of booked reserves. Null unless booked reserves are positive."
        },
        {
            "deficiency_to_surplus",
            Unit.Fraction,
            r => r.Value.DeficiencyToSurplus,
            "Estimated less booked reserves, as a share of the whole entity's year-end surplus. Null without a positive surplus, and for a group or the industry if members with too much of its reserves lack a statement."
        },
        {
            "probability_deficient",
            Unit.Fraction,
            r => r.Value.Reserves.ProbabilityDeficient,
            "The probability that the reserves needed exceed the booked reserves by more than 10%."
        },
        {
            "prior_reserves",
            Unit.Dollars,
            r => r.Value.Reserves.Prior,
            "The booked reserves of the Prior row and of accident years beyond age 10. Both booked and estimated reserves include them as they are."
        },
        {
            "paid_chain_ladder_reserves",
            Unit.Dollars,
            r => r.Value.PaidLadder.Amount,
            "The reserves by the paid chain ladder, which has no tail, plus the booked reserves of the accident years before the latest ten."
        },
        {
            "paid_mack_standard_error",
            Unit.Dollars,
            r => r.Value.PaidLadder.StandardError,
            "Mack's standard error of a line's paid chain ladder reserves. Null for the total."
        },
        {
            "reported_chain_ladder_reserves",
            Unit.Dollars,
            r => r.Value.ReportedLadder.Amount,
            "The reserves by the reported chain ladder, which has no tail, plus the booked reserves of the accident years before the latest ten."
        },
        {
            "reported_mack_standard_error",
            Unit.Dollars,
            r => r.Value.ReportedLadder.StandardError,
            "Mack's standard error of a line's reported chain ladder reserves. Null for the total."
        },
        {
            "expected_shortfall",
            Unit.Dollars,
            r => r.Value.Reserves.ExpectedShortfall,
            "The mean amount by which the reserves needed exceed the booked reserves, counting zero where they do not."
        },
        {
            "estimated_economic_profit",
            Unit.Dollars,
            r => r.Value.Profit?.Estimate ?? Term.Unknown,
            "The latest accident year's economic profit after tax, on estimated losses. It is the headline where there is no row in eva. The total is null if any line's is."
        },
        {
            "estimated_economic_profit_p05",
            Unit.Dollars,
            r => r.Value.Profit?.P05 ?? Term.Unknown,
            "The lower end of the 90% range of the latest accident year's economic profit."
        },
        {
            "estimated_economic_profit_p95",
            Unit.Dollars,
            r => r.Value.Profit?.P95 ?? Term.Unknown,
            "The upper end of the 90% range of the latest accident year's economic profit."
        },
        {
            "estimated_economic_profit_ratio",
            Unit.Fraction,
            r => r.Value.Profit?.ToPremium ?? Term.Unknown,
            "The latest accident year's economic profit, as a share of its premium."
        },
        {
            "profit_unreliable",
            r => r.Value.Profit?.Year.Unreliable ?? true,
            "Whether the latest accident year's profit says little, as in accident_years."
        },
    }.ByScheduleP();
}
