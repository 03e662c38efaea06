using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Iee;

/// <summary>An IEE row's result before any investment gain, which Parts II and III work out alike.</summary>
/// <param name="UnderwritingProfit">Earned premium less losses, expenses and dividends, without other income.</param>
internal readonly record struct TradeResult(
    Term UnderwritingProfit,
    Term PretaxProfit,
    Term LossRatio,
    Term ExpenseRatio,
    Term CombinedRatio
)
{
    private const string TradeBasis = "the trade basis";

    public static TradeResult Of(LineAccounts accounts)
    {
        TracedLine line = accounts.Traced;
        Term underwritingProfit = UnderwritingProfitOf(line);
        Term lossRatio = Ratio(line.LossAndLaeIncurred, line.PremiumsEarned).Named("loss_ratio", TradeBasis);
        Term expenseRatio = Ratio(line.UnderwritingExpenses, line.PremiumsWritten).Named("expense_ratio", TradeBasis);
        Term dividendRatio = Ratio(line.PolicyholderDividends, line.PremiumsEarned);
        return new(
            underwritingProfit,
            (underwritingProfit + line.OtherIncome).Named("pretax_profit", "Feldblum, column 17"),
            lossRatio,
            expenseRatio,
            (lossRatio + dividendRatio + expenseRatio).Named("combined_ratio", TradeBasis)
        );
    }

    public static Term UnderwritingProfitOf(TracedLine line)
    {
        Term afterLosses = line.PremiumsEarned - line.LossAndLaeIncurred;
        Term profit = afterLosses - line.UnderwritingExpenses - line.PolicyholderDividends;
        return profit.Named("underwriting_profit", "Feldblum, column 17");
    }
}
