using Keepscore.Compute.Reserves;

namespace Keepscore.Compute.Peers;

/// <summary>The peer measures that rest on estimated losses, which are alike for all who file Schedule P.</summary>
internal static class EstimateMeasures
{
    // Below this, in dollars, a deficiency is a share of too little.
    private const double LeastReserves = 100_000;

    /// <param name="latest">The latest accident year of each line.</param>
    /// <param name="adequacy">The reserves of those lines together.</param>
    public static PeerMeasures Of(AccidentYearSum latest, ReserveAdequacy? adequacy)
    {
        Term premium = latest.Unreliable ? Term.Unknown : latest.Premium;
        bool hasReserves = adequacy?.Reserves.Booked.Value >= LeastReserves;
        var values = Figures<PeerMetric>.Of(
            (PeerMetric.EstimatedLossRatio, Ratio(latest.Estimated, premium).OrNull),
            (PeerMetric.AccidentYearProfitRatio, Ratio(latest.Profit, premium).OrNull),
            (PeerMetric.ReserveDeficiencyRatio, hasReserves ? adequacy?.DeficiencyToReserves.OrNull : null)
        );
        return new(PeerSource.Estimates, latest.KnownPremium, values, latest.ExpensesAssumed);
    }
}
