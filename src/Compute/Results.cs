using Keepscore.Compute.Eva;
using Keepscore.Compute.Iee;
using Keepscore.Compute.Peers;
using Keepscore.Compute.PremiumFunds;
using Keepscore.Compute.Pricing;
using Keepscore.Compute.States;
using Keepscore.Compute.Surplus;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute;

/// <summary>One step of a run's output: all the rows of one entity, or a slice of the rows that span entities.</summary>
internal sealed class Results
{
    /// <summary>The entity that these are the results of, or else those known only from a finding.</summary>
    public List<Entity> Entities { get; } = [];

    /// <summary>In a run's first step, how many entities will follow.</summary>
    public int EntitiesToCome { get; init; }

    public List<(string Entity, int Year, string Group)> GroupMembers { get; } = [];

    public List<LineCode> Lines { get; } = [];

    public List<Finding> Findings { get; } = [];

    public List<Row<LineBalances>> LineBalances { get; } = [];

    public List<Row<DevelopmentFactor>> DevelopmentFactors { get; } = [];

    public List<Row<PayoutAge>> PayoutPatterns { get; } = [];

    public List<Row<PaymentDates>> PaymentDates { get; } = [];

    public List<Row<IeeAllocation>> IeeAllocations { get; } = [];

    public List<Row<DirectResult>> DirectResults { get; } = [];

    public List<Row<Figures<EvaItem>>> Eva { get; } = [];

    public List<Row<FundBalanceSheet>> FundBalanceSheets { get; } = [];

    public List<Row<PricingInputs>> PricingInputs { get; } = [];

    public List<Row<ProfitProvision>> ProfitProvisions { get; } = [];

    public List<Row<SurplusShare>> SurplusShares { get; } = [];

    public List<Row<SurplusCriteria>> SurplusCriteria { get; } = [];

    public List<Row<LineReturns>> LineReturns { get; } = [];

    public List<Row<FundsShare>> PremiumFunds { get; } = [];

    public List<Row<StateResult>> StateResults { get; } = [];

    /// <summary>What the entity brings to the peer ranks, which follow after all the entities.</summary>
    public List<Row<PeerMeasures>> PeerMeasures { get; } = [];

    public List<Row<PeerRank>> PeerRanks { get; } = [];
}
