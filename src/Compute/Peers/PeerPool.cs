using System.Runtime.InteropServices;

namespace Keepscore.Compute.Peers;

/// <summary>Gathers every entity's measures as they stream by, and ranks them at the end. Peers are of one type, and of like size in the line.</summary>
internal sealed class PeerPool(Assumptions assumptions)
{
    private static readonly PeerMetric[] Metrics = Enum.GetValues<PeerMetric>();

    // For each member, its premium and then its measures, NaN where it has none: one flat list keeps a whole industry small.
    private readonly Dictionary<(int Year, int Line, EntityType Type, int SizeClass), (List<string> Members, List<double> Figures)> _groups = [];

    public void Add(EntityType type, IEnumerable<Row<PeerMeasures>> rows)
    {
        foreach (var (entity, year, line, (premium, values)) in rows.Where(row => row.Value.Premium > 0 && row.Value.Premium >= assumptions.PeerMinimumPremium))
        {
            int sizeClass = 1 + assumptions.PeerSizeLimits.Count(limit => premium >= limit);
            ref var group = ref CollectionsMarshal.GetValueRefOrAddDefault(_groups, (year, line.Index, type, sizeClass), out bool known);
            group = known ? group : ([], []);
            group.Members.Add(entity);
            group.Figures.Add(premium);
            foreach (PeerMetric metric in Metrics)
            {
                group.Figures.Add(values[metric] ?? double.NaN);
            }
        }
    }

    /// <summary>One ranking to be done for each peer group, in a fixed order.</summary>
    public IEnumerable<Action<List<Row<PeerRank>>>> Rankings() =>
        from peers in _groups
        orderby peers.Key
        select (Action<List<Row<PeerRank>>>)(rows => Rank(rows, peers.Key.Year, LineCode.All[peers.Key.Line], peers.Key.SizeClass, peers.Value.Members, peers.Value.Figures));

    private static void Rank(List<Row<PeerRank>> rows, int year, LineCode line, int sizeClass, List<string> members, List<double> figures)
    {
        int width = Metrics.Length + 1;
        rows.EnsureCapacity(members.Count * Metrics.Length);
        foreach (PeerMetric metric in Metrics)
        {
            int[] measured = [.. Enumerable.Range(0, members.Count).Where(member => double.IsFinite(figures[(member * width) + 1 + (int)metric]))];
            double[] values = Array.ConvertAll(measured, member => figures[(member * width) + 1 + (int)metric]);
            var (peers, percentiles) = values.Length == 0 ? default : PeerStatistics.Rank(metric, sizeClass, values);
            for (int i = 0; i < values.Length; i++)
            {
                rows.Add(new(members[measured[i]], year, line, new(peers, figures[measured[i] * width], values[i], percentiles[i])));
            }
        }
    }
}
