using Keepscore.Compute.Pricing;
using Keepscore.Domain;

namespace Keepscore.Report.Text;

/// <summary>Prints one policy's prices, and the quarterly statements behind them.</summary>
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
        IReadOnlyList<ProfitProvision> prices,
        bool withStatements
    )
    {
        int places = policy.Loss + policy.FixedExpense < 100_000 ? 2 : 0;
        RowSet summary = Prices(policy, prices, places);
        var books = prices
            .Where(price => withStatements && price.Premium is not null && CashFlowModels.Contains(price.Model))
            .Select(price =>
                (
                    Model: Names.Of(price.Model),
                    Premium: price.Premium!.Value,
                    Quarters: ProfitModels.Statements(policy, price.Premium!.Value)
                )
            );
        object?[] Row(PolicyQuarter quarter, IEnumerable<Item> items) =>
            [quarter.Quarter, .. items.Select(item => Figure.Decimals(item.Value(quarter), places))];

        if (withStatements && format != RowFormat.Table)
        {
            Item[] all = [.. Statements.SelectMany(statement => statement.Items)];
            IEnumerable<object?[]> rows = books.SelectMany(book =>
                book.Quarters.Select(quarter => (object?[])[book.Model, .. Row(quarter, all)])
            );
            RowPrinter.Print(
                output,
                format,
                ("prices", summary),
                ("statements", new(["model", "quarter", .. all.Select(item => item.Name)], rows))
            );
            return;
        }

        RowPrinter.Print(output, format, summary);
        foreach (var (model, premium, quarters) in books)
        {
            foreach (var (title, items) in Statements)
            {
                output.WriteLine();
                output.WriteLine(
                    $"{model} at a premium of {Cells.Readable(Figure.Decimals(premium, places))}: {title}"
                );
                RowPrinter.Print(
                    output,
                    format,
                    new RowSet(
                        ["quarter", .. items.Select(item => item.Name)],
                        quarters.Select(quarter => Row(quarter, items))
                    )
                );
            }
        }
    }

    private static RowSet Prices(Policy policy, IReadOnlyList<ProfitProvision> prices, int places)
    {
        string[] columns = ["model", "provision", "premium", "premium_deficiency_ratio", "achieved_return"];
        int count = policy.Premium is null ? 3 : columns.Length;
        return new(
            columns[..count],
            prices.Select(price =>
                new object?[]
                {
                    Names.Of(price.Model),
                    Figure.Decimals(price.Provision, 4),
                    Figure.Decimals(price.Premium, places),
                    Figure.Decimals(price.PremiumDeficiencyRatio, 4),
                    Figure.Decimals(price.AchievedReturn, 4),
                }[..count]
            )
        );
    }

    private sealed record Item(string Name, Func<PolicyQuarter, double> Value);
}
