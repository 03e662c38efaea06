namespace Keepscore.Compute.Tests.Pricing;

internal static class RobbinsExample
{
    /// <summary>The policy of his exhibits. What is not set here is the default.</summary>
    public static Policy Policy { get; } =
        new()
        {
            Loss = 65,
            FixedExpense = 15,
            VariableExpenseRatio = 0.25,
            LossPattern = [0, 2, 4, 7, 8, 8.5, 8, 6, 5, 4, 3, 2, 2, 1, 1, 1, 1, 0.5, 0.5, 0.5],
            PremiumToSurplus = 3,
            EquityBalance = EquityBalance.Opening,
            PortfolioYieldAfterTax = 0.0668,
            TargetReturn = 0.15,
            PermissibleLossRatio = 0.6,
            OffsetLossRatio = 0.65,
        };
}
