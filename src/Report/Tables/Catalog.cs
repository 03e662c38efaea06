namespace Keepscore.Report.Tables;

/// <summary>Everything that a run publishes.</summary>
internal static class Catalog
{
    public static IReadOnlyList<Table> Tables { get; } =
    [
        ReferenceTables.Entities,
        ReferenceTables.GroupMembers,
        ReferenceTables.Lines,
        ReferenceTables.Findings,
        IeeTables.LineBalances,
        PayoutTables.DevelopmentFactors,
        PayoutTables.PayoutPatterns,
        PayoutTables.PaymentDates,
        IeeTables.IeeAllocation,
        IeeTables.IeeDirect,
        EvaTables.Eva,
        EvaTables.FundBalanceSheet,
        PricingTables.ProfitProvisions,
        PricingTables.PricingInputs,
        SurplusTables.SurplusAllocation,
        SurplusTables.SurplusCriteria,
        SurplusTables.LineReturns,
        SurplusTables.PremiumFunds,
        IeeTables.StateProfitability,
        PeerTables.PeerRanks,
    ];

    /// <summary>In an order in which each view needs only those before it.</summary>
    public static IReadOnlyList<View> Views { get; } =
    [ReadyViews.Scorecard, ReadyViews.GroupScorecard, ReadyViews.IndustryByLine, ReadyViews.IndustryByState];
}
