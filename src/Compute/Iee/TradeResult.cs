using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Iee;

/// <summary>An IEE row's result before any investment gain, which Parts II and III work out alike.</summary>
internal readonly record struct TradeResult(
    double? UnderwritingProfit,
    double? PretaxProfit,
    double? LossRatio,
    double? ExpenseRatio,
    double? CombinedRatio
)
{
    public static TradeResult Of(LineAccounts closing, Workings? work = null)
    {
        work.Given(closing);
        work.Let(
            out double? underwritingProfit,
            closing.PremiumsEarned
                - closing.LossAndLaeIncurred
                - closing.UnderwritingExpenses
                - closing.PolicyholderDividends,
            "Feldblum, column 17"
        );
        work.Let(out double? pretaxProfit, underwritingProfit + closing.OtherIncome, "Feldblum, column 17");
        work.Let(out double? lossRatio, Ratio(closing.LossAndLaeIncurred, closing.PremiumsEarned), "the trade basis");
        work.Let(
            out double? expenseRatio,
            Ratio(closing.UnderwritingExpenses, closing.PremiumsWritten),
            "the trade basis"
        );
        work.Let(
            out double? combinedRatio,
            lossRatio + Ratio(closing.PolicyholderDividends, closing.PremiumsEarned) + expenseRatio,
            "the trade basis"
        );
        return new(underwritingProfit, pretaxProfit, lossRatio, expenseRatio, combinedRatio);
    }
}
