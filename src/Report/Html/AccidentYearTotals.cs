using Keepscore.Compute.Reserves;
using Keepscore.Domain;
using Keepscore.Report.Html.Packing;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Html;

/// <summary>
/// Each accident year of all lines together, added before rounding. The lines' ranges cannot be added, so it has none.
/// </summary>
internal static class AccidentYearTotals
{
    private static readonly Func<Row<AccidentYearResult>, double?> Premium = Figure("premiums_earned");
    private static readonly Func<Row<AccidentYearResult>, double?> Booked = Figure("booked_incurred");
    private static readonly Func<Row<AccidentYearResult>, double?> Estimated = Figure("estimated_incurred");
    private static readonly Func<Row<AccidentYearResult>, double?> Profit = Figure("economic_profit");
    private static readonly Func<Row<AccidentYearResult>, double?> BookedProfit = Figure("booked_economic_profit");

    private static readonly Sheet<Row<AccidentYearResult>[]> Totals = new("accident_year_totals")
    {
        { "year", lines => lines[0].Year },
        { "line", _ => LineCode.Total.Code },
        { "accident_year", lines => lines[0].Value.Losses.AccidentYear },
        { "premiums_earned", Unit.Dollars, lines => Sum(lines, Premium) },
        { "estimated_incurred", Unit.Dollars, lines => Sum(lines, Estimated) },
        { "economic_profit", Unit.Dollars, lines => Sum(lines, Profit) },
        { "booked_incurred_ratio", Unit.Fraction, lines => ShareOfPremium(lines, Booked) },
        { "estimated_incurred_ratio", Unit.Fraction, lines => ShareOfPremium(lines, Estimated) },
        { "economic_profit_ratio", Unit.Fraction, lines => ShareOfPremium(lines, Profit) },
        { "booked_economic_profit_ratio", Unit.Fraction, lines => ShareOfPremium(lines, BookedProfit) },
    };

    public static void Write(BlockWriter blocks, ReadOnlySpan<Row<AccidentYearResult>> rows)
    {
        IEnumerable<Row<AccidentYearResult>[]> years = rows.ToArray()
            .GroupBy(row => (row.Year, row.Value.Losses.AccidentYear))
            .OrderBy(lines => lines.Key)
            .Select(lines => lines.ToArray());
        blocks.Add(Totals, years.ToList());
    }

    private static Func<Row<AccidentYearResult>, double?> Figure(string column) =>
        ReserveTables.AccidentYears.Figure(column);

    private static double? ShareOfPremium(
        Row<AccidentYearResult>[] lines,
        Func<Row<AccidentYearResult>, double?> amount
    ) => Arithmetic.Ratio(Sum(lines, amount), Sum(lines, Premium));

    /// <summary>It is unknown if any line's amount is.</summary>
    private static double? Sum(Row<AccidentYearResult>[] lines, Func<Row<AccidentYearResult>, double?> amount) =>
        lines.Select(amount).Aggregate((sum, part) => sum + part);
}
