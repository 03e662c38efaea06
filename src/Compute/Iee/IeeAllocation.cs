namespace Keepscore.Compute.Iee;

/// <summary>A line's investment gain and profit as the Insurance Expense Exhibit allocates them, in dollars and before tax.</summary>
internal sealed record IeeAllocation
{
    public required LineCode Line { get; init; }

    public required double PremiumsWritten { get; init; }

    public required double PremiumsEarned { get; init; }

    /// <summary>Mean reserves, unearned premium and ceded premiums payable, less agents' balances.</summary>
    public required double HeldFunds { get; init; }

    /// <summary>The line's share of surplus.</summary>
    public required double? SurplusShare { get; init; }

    public required double? MeanAllocatedSurplus { get; init; }

    public required double? InvestmentGainRatio { get; init; }

    public required double InsuranceFunds { get; init; }

    /// <summary>Earned premium less losses, expenses and dividends, without other income.</summary>
    public required double? UnderwritingProfit { get; init; }

    public required double? PretaxProfit { get; init; }

    public required double? GainOnInsuranceFunds { get; init; }

    public required double? ProfitOnInsurance { get; init; }

    public required double? GainOnSurplus { get; init; }

    public required double? TotalProfit { get; init; }

    public required double? ReturnOnSurplus { get; init; }

    public required double? LossRatio { get; init; }

    public required double? ExpenseRatio { get; init; }

    public required double? CombinedRatio { get; init; }

    public required double? OperatingMargin { get; init; }
}
