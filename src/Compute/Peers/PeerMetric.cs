namespace Keepscore.Compute.Peers;

internal enum PeerMetric
{
    CombinedRatio,
    LossRatio,
    ExpenseRatio,
    OperatingMargin,
    ReturnOnSurplus,
    EvaProfitRatio,
    PaymentDate,
    Leverage,
    PremiumDeficiency,
}

/// <summary>An entity's measures in one line and year, and the earned premium that decides who its peers are.</summary>
internal readonly record struct PeerMeasures(double Premium, Figures<PeerMetric> Values);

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
internal readonly record struct PeerRank(PeerGroup Peers, double Value, double? Percentile);
