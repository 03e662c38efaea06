using Keepscore.Compute.Eva;
using Keepscore.Compute.Reserves;

namespace Keepscore.Compute.Peers;

/// <summary>The measure that peers are compared on first: economic profit to premium, on estimated losses.</summary>
internal static class HeadlineMeasure
{
    /// <summary>Of one IEE line, or of several as one.</summary>
    public static PeerMeasures Of(EvaSheet?[] parts) =>
        Of(
            parts.SumIfKnown(eva => eva?[EvaItem.EstimatedEconomicProfit].OrNull),
            parts.Sum(eva => eva?[EvaItem.EarnedPremium].OrNull ?? 0),
            expensesAssumed: false
        );

    public static PeerMeasures Of(LatestProfit profit) =>
        Of(
            profit.Year.Unreliable ? null : profit.Estimate.OrNull,
            profit.Year.KnownPremium,
            profit.Year.ExpensesAssumed
        );

    private static PeerMeasures Of(double? profit, double premium, bool expensesAssumed)
    {
        var values = Figures<PeerMetric>.Of((PeerMetric.EstimatedEconomicProfitRatio, Ratio(profit, premium)));
        return new(PeerSource.Headline, premium, values, expensesAssumed);
    }
}
