using Keepscore.Compute.Reserves;

namespace Keepscore.Compute.Peers;

/// <summary>The peer measures that rest on estimated losses, which are alike for all who file Schedule P.</summary>
internal static class EstimateMeasures
{
    // A total is ranked while no more than this share of its premium is in lines whose estimate is unreliable.
    private const double MostUnreliable = 0.1;

    // Below this, in dollars, a deficiency is a share of too little.
    private const double LeastReserves = 100_000;

    /// <param name="latest">The latest accident year of each line.</param>
    /// <param name="adequacy">The reserves of those lines together.</param>
    public static PeerMeasures Of(List<AccidentYearResult> latest, ReserveAdequacy? adequacy)
    {
        double premium = latest.Sum(year => year.Losses.Premium.OrNull ?? 0);
        double doubtful = latest.Sum(year => year.Unreliable ? Math.Abs(year.Losses.Premium.OrNull ?? 0) : 0);
        double? divisor =
            doubtful <= MostUnreliable * premium ? latest.SumIfKnown(year => year.Losses.Premium.OrNull) : null;
        bool hasReserves = adequacy?.Reserves.Booked.Value >= LeastReserves;
        var values = Figures<PeerMetric>.Of(
            (PeerMetric.EstimatedLossRatio, Ratio(latest.SumIfKnown(year => year.Losses.Estimated.OrNull), divisor)),
            (
                PeerMetric.AccidentYearProfitRatio,
                Ratio(latest.SumIfKnown(year => year.Profit.Estimate.OrNull), divisor)
            ),
            (PeerMetric.ReserveDeficiencyRatio, hasReserves ? adequacy?.DeficiencyToReserves.OrNull : null)
        );
        return new(PeerSource.Estimates, premium, values, latest.Exists(year => year.Profit.ExpensesAssumed));
    }
}
