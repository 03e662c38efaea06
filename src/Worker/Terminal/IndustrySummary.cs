using Keepscore.Compute;
using Keepscore.Compute.Eva;
using Keepscore.Compute.Iee;
using Keepscore.Compute.Pricing;
using Keepscore.Compute.States;
using Keepscore.Domain;
using Keepscore.Report.Text;
using Keepscore.Transform.Payout;

namespace Keepscore.Worker.Terminal;

/// <summary>The industry's latest year by line, from the fullest exhibit that the input has.</summary>
internal static class IndustrySummary
{
    private const int LongestName = 34;

    public static void Print(TextWriter output, Results industry)
    {
        if (industry.Rows<IeeAllocation>().Count > 0)
        {
            PrintProfit(output, industry);
        }
        else if (industry.Rows<PaymentDates>().Count > 0)
        {
            PrintPayout(output, industry);
        }
        else if (industry.Rows<StateResult>().Count > 0)
        {
            PrintStates(output, industry);
        }
        else
        {
            PrintDirect(output, industry);
        }
    }

    private static void PrintProfit(TextWriter output, Results industry)
    {
        int year = industry.Rows<IeeAllocation>().Max(row => row.Year);
        var unit = MoneyUnit.For(industry.Rows<IeeAllocation>().Max(row => row.Value.PremiumsEarned.Value));
        var eva = industry
            .Rows<EvaSheet>()
            .Where(row => row.Year == year)
            .ToDictionary(row => row.Line, row => row.Value[EvaItem.InsuranceProfit].OrNull);
        Print(
            output,
            $"The industry in {year}, in {unit.Name}.{output.NewLine}IEE total profit and its return on surplus are before tax; EVA insurance profit is after, and has no gain on surplus.",
            ["earned", "combined", "underwriting", "IEE total", "return", "EVA insurance"],
            from row in industry.Rows<IeeAllocation>()
            where row.Year == year
            let iee = row.Value
            select Line(
                row.Line,
                unit.Of(iee.PremiumsEarned.OrNull),
                Figure.Percent(iee.Trade.CombinedRatio.OrNull),
                unit.Of(iee.Trade.UnderwritingProfit.OrNull),
                unit.Of(iee.TotalProfit.OrNull),
                Figure.Percent(iee.ReturnOnSurplus.OrNull),
                unit.Of(eva.GetValueOrDefault(row.Line))
            )
        );
    }

    private static void PrintPayout(TextWriter output, Results industry)
    {
        int year = industry.Rows<PaymentDates>().Max(row => row.Year);
        var prices = industry
            .Rows<ModelPrice>()
            .Where(row => row.Year == year)
            .ToLookup(row => row.Line, row => row.Value);
        Print(
            output,
            $"The industry in {year}: years to payment, investment credit on losses, and the profit provision by IRR and over all models.{output.NewLine}Without an IEE, expenses are assumed.",
            ["paid after", "reserves after", "credit", "IRR provision", "lowest", "highest"],
            from row in industry.Rows<PaymentDates>()
            where row.Year == year
            let models = prices[row.Line]
            select Line(
                row.Line,
                Figure.Decimals(row.Value.Apd.OrNull, 2),
                Figure.Decimals(row.Value.Reserves.Apd.OrNull, 2),
                Figure.Percent(row.Value.InvestmentCreditRatio.OrNull),
                Figure.Percent(models.FirstOrDefault(price => price.Model == ProfitModel.Irr)?.Provision.OrNull),
                Figure.Percent(models.Min(price => price.Provision.OrNull)),
                Figure.Percent(models.Max(price => price.Provision.OrNull))
            )
        );
    }

    private static void PrintStates(TextWriter output, Results industry)
    {
        int year = industry.Rows<StateResult>().Max(row => row.Year);
        var unit = MoneyUnit.For(industry.Rows<StateResult>().Max(row => row.Value.PremiumsEarned));
        Print(
            output,
            $"The industry's direct business in {year}, over the states given, in {unit.Name}. Insurance profit is after tax.",
            ["earned", "loss ratio", "underwriting", "insurance profit"],
            from row in industry.Rows<StateResult>()
            where row.Year == year
            group row.Value by row.Line into line
            orderby line.Key.Index
            let all = line.Aggregate((sum, state) => sum.Plus(state))
            select Line(
                line.Key,
                unit.Of(all.PremiumsEarned),
                Figure.Percent(all.LossRatio),
                unit.Of(all.UnderwritingProfit),
                unit.Of(all.InsuranceProfit)
            )
        );
    }

    private static void PrintDirect(TextWriter output, Results industry)
    {
        int year = industry.Rows<DirectResult>().Max(row => row.Year);
        var unit = MoneyUnit.For(industry.Rows<DirectResult>().Max(row => row.Value.Direct.PremiumsEarned));
        Print(
            output,
            $"The industry's direct business in {year}, in {unit.Name}.",
            ["earned", "combined", "underwriting"],
            from row in industry.Rows<DirectResult>()
            where row.Year == year
            select Line(
                row.Line,
                unit.Of(row.Value.Direct.PremiumsEarned),
                Figure.Percent(row.Value.Result.CombinedRatio.OrNull),
                unit.Of(row.Value.Result.UnderwritingProfit.OrNull)
            )
        );
    }

    private static void Print(TextWriter output, string title, string[] columns, IEnumerable<object?[]> rows)
    {
        List<object?[]> lines = [.. rows];
        output.WriteLine(title);
        RowPrinter.Print(output, RowFormat.Table, new RowSet(["line", "name", .. columns], lines));
        if (lines.Exists(line => line.Contains(null)))
        {
            output.WriteLine("An empty cell could not be computed; the findings table says why.");
        }

        output.WriteLine();
    }

    private static object?[] Line(LineCode line, params Figure?[] figures) =>
        [line.Code, Words.Shortened(line.Name, LongestName), .. figures];

    private sealed record MoneyUnit(string Name, double Dollars)
    {
        public static MoneyUnit For(double largest) =>
            largest switch
            {
                < 1e7 => new("dollars", 1),
                < 1e10 => new("thousands of dollars", 1e3),
                _ => new("millions of dollars", 1e6),
            };

        public Figure? Of(double? dollars) => Figure.Dollars(dollars / Dollars);
    }
}
