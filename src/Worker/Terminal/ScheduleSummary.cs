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
        List<(LineCode Line, LatestProfit Profit)> latest =
        [
            .. from row in industry.Rows<ReserveAdequacy>()
            where row.Year == year && row.Value.Profit is not null
            select (row.Line, row.Value.Profit!),
        ];
        if (latest.Exists(line => line.Profit.Estimate.IsKnown))
        {
            PrintProfit(output, year, latest);
        }

        PrintPayout(output, year, industry);
    }

    private static void PrintProfit(TextWriter output, int year, List<(LineCode Line, LatestProfit Profit)> lines)
    {
        var unit = MoneyUnit.For(lines.Max(line => line.Profit.Year.KnownPremium));
        bool hasOneLine = lines.Count(line => !line.Line.IsTotal) == 1;
        LineTable.Print(
            output,
            $"The industry in {year}, in {unit.Name}: the accident year's economic profit after tax, on estimated losses, "
                + "and its loss ratio as estimated and as booked.",
            ["earned", "economic profit", "to premium", "90% range", "expenses", "estimated", "booked"],
            lines
                .Where(line => !(hasOneLine && line.Line.IsTotal))
                .Select(line => ProfitRow(line.Line, line.Profit, unit))
        );
    }

    private static object?[] ProfitRow(LineCode line, LatestProfit profit, MoneyUnit unit)
    {
        AccidentYearSum year = profit.Year;
        return LineTable.Row(
            line,
            unit.Of(year.Premium.OrNull),
            unit.Of(profit.Estimate.OrNull),
            Figure.Percent(profit.ToPremium.OrNull),
            year.Unreliable ? LineTable.Unreliable : LineTable.Range(profit.P05, profit.P95, year.Premium),
            LineTable.Expenses(year.ExpensesAssumed),
            Figure.Percent(Ratio(year.Estimated.OrNull, year.Premium.OrNull)),
            Figure.Percent(Ratio(year.Booked.OrNull, year.Premium.OrNull))
        );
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
