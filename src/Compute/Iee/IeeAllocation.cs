using Keepscore.Compute.Surplus;

namespace Keepscore.Compute.Iee;

/// <summary>A line's investment gain and profit as the IEE allocates them, in dollars and before tax.</summary>
internal sealed record IeeAllocation
{
    public required LineCode Line { get; init; }

    public required Term PremiumsWritten { get; init; }

    public required Term PremiumsEarned { get; init; }

    /// <summary>The result before any investment gain.</summary>
    public required TradeResult Trade { get; init; }

    /// <summary>Mean reserves, unearned premium and ceded premiums payable, less agents' balances.</summary>
    public required Term HeldFunds { get; init; }

    /// <summary>The mean surplus of all lines together.</summary>
    public required Term EntityMeanSurplus { get; init; }

    /// <summary>The line's share of that surplus.</summary>
    public required Term SurplusShare { get; init; }

    public required Term MeanAllocatedSurplus { get; init; }

    public required Term InvestmentGainRatio { get; init; }

    public required Term InsuranceFunds { get; init; }

    public required Term GainOnInsuranceFunds { get; init; }

    public required Term ProfitOnInsurance { get; init; }

    public required Term GainOnSurplus { get; init; }

    public required Term TotalProfit { get; init; }

    public required Term ReturnOnSurplus { get; init; }

    public bool ReturnUnreliable => ReturnDoubts.IsUnreliable(ReturnOnSurplus, MeanAllocatedSurplus);

    public required Term OperatingMargin { get; init; }
}
