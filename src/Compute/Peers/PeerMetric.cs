namespace Keepscore.Compute.Peers;

internal enum PeerMetric
{
    EstimatedEconomicProfitRatio,
    CombinedRatio,
    LossRatio,
    ExpenseRatio,
    OperatingMargin,
    ReturnOnSurplus,
    ReturnOnBenchmarkSurplus,
    EvaProfitRatio,
    PaymentDate,
    Leverage,
    PremiumDeficiency,
    EconomicProfitRatio,
    EstimatedLossRatio,
    AccidentYearProfitRatio,
    ReserveDeficiencyRatio,
    DirectLossRatio,
    DirectProfitRatio,
}

/// <summary>What a measure is worked out from. Each source has its own earned premium, and so its own size classes.</summary>
internal enum PeerSource
{
    /// <summary>The IEE with estimated losses, or without one Schedule P.</summary>
    Headline,

    /// <summary>The IEE, or without one the booked figures of Schedule P.</summary>
    Accounts,
    Estimates,
    StatePages,
}

internal static class PeerMetrics
{
    public static PeerSource Source(this PeerMetric metric) =>
        metric switch
        {
            PeerMetric.EstimatedEconomicProfitRatio => PeerSource.Headline,
            PeerMetric.CombinedRatio
            or PeerMetric.LossRatio
            or PeerMetric.ExpenseRatio
            or PeerMetric.OperatingMargin
            or PeerMetric.ReturnOnSurplus
            or PeerMetric.ReturnOnBenchmarkSurplus
            or PeerMetric.EvaProfitRatio
            or PeerMetric.PaymentDate
            or PeerMetric.Leverage
            or PeerMetric.PremiumDeficiency
            or PeerMetric.EconomicProfitRatio => PeerSource.Accounts,
            PeerMetric.EstimatedLossRatio or PeerMetric.AccidentYearProfitRatio or PeerMetric.ReserveDeficiencyRatio =>
                PeerSource.Estimates,
            PeerMetric.DirectLossRatio or PeerMetric.DirectProfitRatio => PeerSource.StatePages,
        };

    /// <summary>Whether the measure takes assumed expenses where an entity has none of its own.</summary>
    public static bool MayAssumeExpenses(this PeerMetric metric) =>
        metric
            is PeerMetric.EstimatedEconomicProfitRatio
                or PeerMetric.PremiumDeficiency
                or PeerMetric.AccidentYearProfitRatio
                or PeerMetric.DirectProfitRatio;
}

/// <summary>
/// An entity's measures from one source in one line and year, and the earned premium that decides who its peers are.
/// A figure that is unreliable is unknown here.
/// </summary>
internal readonly record struct PeerMeasures(
    PeerSource Source,
    double Premium,
    Figures<PeerMetric> Values,
    bool ExpensesAssumed
);

/// <summary>The values of one measure among peers.</summary>
/// <param name="SizeClass">Counted from 1, the smallest.</param>
internal sealed record PeerGroup(
    PeerMetric Metric,
    int SizeClass,
    int Count,
    double FirstQuartile,
    double Median,
    double ThirdQuartile
);

/// <summary>An entity's place among its peers, of which it is one.</summary>
/// <param name="Percentile">The share of peers with a lower value, ties counting half; null without another peer.</param>
internal readonly record struct PeerRank(PeerGroup Peers, double Value, double? Percentile, bool ExpensesAssumed);
