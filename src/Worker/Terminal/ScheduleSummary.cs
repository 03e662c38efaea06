using Keepscore.Compute;
using Keepscore.Compute.Pricing;
using Keepscore.Compute.Reserves;
using Keepscore.Domain;
using Keepscore.Report.Text;
using Keepscore.Transform.Payout;
using static Keepscore.Domain.Arithmetic;

namespace Keepscore.Worker.Terminal;

/// <summary>The industry's latest year where there are no two years of the IEE: profit by line, and then payout and prices.</summary>
internal static class ScheduleSummary
{
    public static void Print(TextWriter output, Results industry)
    {
        int year = industry.Rows<PaymentDates>().Max(row => row.Year);
        List<Row<AccidentYearResult>> latest = industry
            .Rows<AccidentYearResult>()
            .FindAll(row => row.Year == year && row.Value.Losses.Age == 1);
        if (latest.Exists(row => row.Value.Profit.Estimate.IsKnown))
        {
            PrintProfit(output, year, latest);
        }

        PrintPayout(output, year, industry);
    }

    private static void PrintProfit(TextWriter output, int year, List<Row<AccidentYearResult>> lines)
    {
        var unit = MoneyUnit.For(lines.Sum(row => row.Value.Losses.Premium.OrNull ?? 0));
        List<object?[]> rows = lines.ConvertAll(row => ProfitRow(row.Line, [row.Value], unit));
        if (lines.Count > 1)
        {
            rows.Add(ProfitRow(LineCode.Total, lines.ConvertAll(row => row.Value), unit));
        }

        LineTable.Print(
            output,
            $"The industry in {year}, in {unit.Name}: the accident year's economic profit after tax, on estimated losses, "
                + "and its loss ratio as estimated and as booked.",
            ["earned", "economic profit", "to premium", "90% range", "expenses", "estimated", "booked"],
            rows
        );
    }

    private static object?[] ProfitRow(LineCode line, List<AccidentYearResult> parts, MoneyUnit unit)
    {
        double? earned = parts.SumIfKnown(part => part.Losses.Premium.OrNull);
        double? profit = parts.SumIfKnown(part => part.Profit.Estimate.OrNull);
        return LineTable.Row(
            line,
            unit.Of(earned),
            unit.Of(profit),
            Figure.Percent(Ratio(profit, earned)),
            parts is [var only] ? Range(only) : "",
            LineTable.Expenses(parts.Exists(part => part.Profit.ExpensesAssumed)),
            Figure.Percent(Ratio(parts.SumIfKnown(part => part.Losses.Estimated.OrNull), earned)),
            Figure.Percent(Ratio(parts.SumIfKnown(part => part.Losses.Booked.OrNull), earned))
        );
    }

    private static string? Range(AccidentYearResult year)
    {
        if (year.Profit.Unreliable)
        {
            return LineTable.Unreliable;
        }

        Figure? low = Figure.Percent(Ratio(year.Profit.P05.OrNull, year.Losses.Premium.OrNull));
        Figure? high = Figure.Percent(Ratio(year.Profit.P95.OrNull, year.Losses.Premium.OrNull));
        return low is null || high is null ? null : $"{Cells.Readable(low)} to {Cells.Readable(high)}";
    }

    private static void PrintPayout(TextWriter output, int year, Results industry)
    {
        var prices = industry
            .Rows<ModelPrice>()
            .Where(row => row.Year == year)
            .ToLookup(row => row.Line, row => row.Value);
        bool isAssumed = prices.Any(line => line.Any(price => price.ExpensesAssumed));
        LineTable.Print(
            output,
            $"The industry's payout and prices in {year}: years to payment, investment credit on losses, and the profit "
                + $"provision by IRR and over all models{(isAssumed ? ", on assumed expenses" : "")}.",
            ["paid after", "reserves after", "credit", "IRR provision", "lowest", "highest"],
            from row in industry.Rows<PaymentDates>()
            where row.Year == year
            let models = prices[row.Line]
            let irr = models.FirstOrDefault(price => price.Model == ProfitModel.Irr)
            select LineTable.Row(
                row.Line,
                Figure.Decimals(row.Value.Apd.OrNull, 2),
                Figure.Decimals(row.Value.Reserves.Apd.OrNull, 2),
                Figure.Percent(row.Value.InvestmentCreditRatio.OrNull),
                irr is { Unreliable: true } ? LineTable.Unreliable : Figure.Percent(irr?.Provision.OrNull),
                Figure.Percent(models.Min(price => price.Provision.OrNull)),
                Figure.Percent(models.Max(price => price.Provision.OrNull))
            )
        );
    }
}
