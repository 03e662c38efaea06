using MathNet.Numerics.Statistics;

namespace Keepscore.Compute.Peers;

/// <summary>Ranks values among themselves.</summary>
internal static class PeerStatistics
{
    /// <summary>The group that the values make, and each one's percentile in it. Quartiles interpolate, as Excel's QUARTILE.INC does.</summary>
    public static (PeerGroup Peers, double?[] Percentiles) Rank(PeerMetric metric, int sizeClass, double[] values)
    {
        double[] sorted = [.. values];
        int[] places = [.. Enumerable.Range(0, values.Length)];
        Array.Sort(sorted, places);
        double?[] percentiles = new double?[values.Length];
        int first = 0;
        while (sorted.Length > 1 && first < sorted.Length)
        {
            // Equal values share the middle of the places that they fill.
            int end = first + 1;
            while (end < sorted.Length && sorted[end] == sorted[first])
            {
                end++;
            }

            foreach (int place in places.AsSpan(first..end))
            {
                percentiles[place] = Mean(first, end) / sorted.Length;
            }

            first = end;
        }

        double Quantile(double share) => SortedArrayStatistics.QuantileCustom(sorted, share, QuantileDefinition.R7);
        return (new(metric, sizeClass, sorted.Length, Quantile(0.25), Quantile(0.5), Quantile(0.75)), percentiles);
    }
}
