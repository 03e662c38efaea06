using Keepscore.Compute.Pricing;
using Keepscore.Domain;

namespace Keepscore.Report.Text;

/// <summary>Prints one policy's prices, and the present values and quarterly statements behind them.</summary>
internal static class PriceExhibits
{
    private static readonly ProfitModel[] CashFlowModels =
    [
        ProfitModel.PviPve,
        ProfitModel.PvCashFlow,
        ProfitModel.RiskAdjustedDcf,
        ProfitModel.Irr,
    ];

    private static readonly (string Title, Item[] Items)[] Statements =
    [
        (
            "cash flows",
            [
                new("premium_paid", q => q.PremiumPaid),
                new("loss_paid", q => q.LossPaid),
                new("expense_paid", q => q.ExpensePaid),
                new("surplus_change", q => q.SurplusChange),
                new("equity_flow", q => q.EquityFlow),
            ]
        ),
        (
            "income statement",
            [
                new("premium_earned", q => q.PremiumEarned),
                new("loss_incurred", q => q.LossIncurred),
                new("statutory_expense", q => q.StatutoryExpense),
                new("gaap_expense", q => q.GaapExpense),
                new("investment_income", q => q.InvestmentIncome),
                new("tax_adjustment", q => q.TaxAdjustment),
                new("income_tax", q => q.IncomeTax),
                new("statutory_income", q => q.StatutoryIncome),
                new("gaap_income", q => q.GaapIncome),
            ]
        ),
        (
            "balance sheet",
            [
                new("investable_assets", q => q.InvestableAssets),
                new("premium_receivable", q => q.PremiumReceivable),
                new("unearned_premium", q => q.UnearnedPremium),
                new("loss_reserve", q => q.LossReserve),
                new("expense_reserve", q => q.ExpenseReserve),
                new("surplus", q => q.Surplus),
                new("deferred_acquisition", q => q.DeferredAcquisition),
                new("gaap_equity", q => q.GaapEquity),
            ]
        ),
    ];

    public static void Print(
        TextWriter output,
        RowFormat format,
        Policy policy,
        ModelPrice[] prices,
        bool withStatements
    )
    {
        int places = policy.Loss + policy.FixedExpense < 100_000 ? 2 : 0;
        RowSet summary = Prices(policy, prices, places);
        if (!withStatements)
        {
            RowPrinter.Print(output, format, summary);
            return;
        }

        ModelStatements[] models =
        [
            .. from price in prices
            where price.Premium.IsKnown && CashFlowModels.Contains(price.Model)
            let premium = price.Premium.Value
            select new ModelStatements(Names.Of(price.Model), premium, ProfitModels.Statements(policy, premium)),
        ];
        RowSet values = PresentValues(policy, prices, places);
        if (format == RowFormat.Table)
        {
            RowPrinter.Print(output, format, ("prices", summary), ("present_values", values));
            Array.ForEach(models, model => PrintStatements(output, model, places));
        }
        else
        {
            RowPrinter.Print(
                output,
                format,
                ("prices", summary),
                ("statements", AllStatements(models, places)),
                ("present_values", values)
            );
        }
    }

    private static void PrintStatements(TextWriter output, ModelStatements model, int places)
    {
        string premium = Cells.Readable(Figure.Decimals(model.Premium, places));
        foreach (var (title, items) in Statements)
        {
            string[] columns = ["quarter", .. items.Select(item => item.Name)];
            IEnumerable<object?[]> rows = model.Quarters.Select(quarter => Row(quarter, items, places));
            output.WriteLine();
            output.WriteLine($"{model.Name} at a premium of {premium}: {title}");
            RowPrinter.Print(output, RowFormat.Table, new RowSet(columns, rows));
        }
    }

    private static RowSet AllStatements(ModelStatements[] models, int places)
    {
        Item[] items = [.. Statements.SelectMany(statement => statement.Items)];
        IEnumerable<object?[]> rows =
            from model in models
            from quarter in model.Quarters
            select Row(quarter, items, places).Prepend(model.Name).ToArray();
        return new(["model", "quarter", .. items.Select(item => item.Name)], rows);
    }

    private static object?[] Row(PolicyQuarter quarter, Item[] items, int places) =>
        [quarter.Quarter, .. items.Select(item => Figure.Decimals(item.Value(quarter), places))];

    private static RowSet PresentValues(Policy policy, ModelPrice[] prices, int places)
    {
        List<object?[]> rows = [];
        foreach (ModelPrice price in prices.Where(price => price.Premium.IsKnown))
        {
            double[] premiums = policy.Premium is { } todays ? [price.Premium.Value, todays] : [price.Premium.Value];
            ExhibitItem[][] exhibits =
            [
                .. premiums.Select(premium => new SummaryExhibits(policy, premium).Of(price.Model)),
            ];
            foreach (var (line, item) in exhibits[0].Index())
            {
                var values = exhibits.Select(exhibit =>
                    Figure.Decimals(exhibit[line].Value.OrNull, item.IsRatio ? 4 : places)
                );
                rows.Add([Names.Of(price.Model), item.Name, .. values]);
            }
        }

        string[] columns = ["model", "item", "value"];
        return new(policy.Premium is null ? columns : [.. columns, "value_at_todays_premium"], rows);
    }

    private static RowSet Prices(Policy policy, ModelPrice[] prices, int places)
    {
        (string Name, bool IsOfToday, Func<ModelPrice, object?> Cell)[] columns =
        [
            ("model", false, price => Names.Of(price.Model)),
            ("provision", false, price => Figure.Decimals(price.Provision.OrNull, 4)),
            ("premium", false, price => Figure.Decimals(price.Premium.OrNull, places)),
            ("premium_deficiency_ratio", true, price => Figure.Decimals(price.PremiumDeficiencyRatio.OrNull, 4)),
            ("achieved_return", true, price => Figure.Decimals(price.AchievedReturn?.OrNull, 4)),
            ("breakeven_provision", false, price => Figure.Decimals(price.BreakevenProvision.OrNull, 4)),
            ("premium_standing", true, price => price.Standing.Value),
        ];
        var shown = Array.FindAll(columns, column => !column.IsOfToday || policy.Premium is not null);
        return new(
            [.. shown.Select(column => column.Name)],
            prices.Select(price => shown.Select(column => column.Cell(price)).ToArray())
        );
    }

    private sealed record ModelStatements(string Name, double Premium, IEnumerable<PolicyQuarter> Quarters);

    private sealed record Item(string Name, Func<PolicyQuarter, double> Value);
}
