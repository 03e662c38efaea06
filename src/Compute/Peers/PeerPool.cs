namespace Keepscore.Compute.Peers;

/// <summary>Gathers every entity's measures as they stream by, and ranks them at the end. Peers are of one type, and of like size in the line.</summary>
internal sealed class PeerPool(Assumptions assumptions)
{
    private static readonly PeerMetric[] Metrics = Enum.GetValues<PeerMetric>();

    private readonly Dictionary<(int Year, int Line, EntityType Type, int SizeClass), Members> _groups = [];

    public void Add(EntityType type, IEnumerable<Row<PeerMeasures>> rows)
    {
        foreach (
            var (entity, year, line, (premium, values)) in rows.Where(row =>
                row.Value.Premium > 0 && row.Value.Premium >= assumptions.PeerMinimumPremium
            )
        )
        {
            int sizeClass = 1 + assumptions.PeerSizeLimits.Count(limit => premium >= limit);
            var key = (year, line.Index, type, sizeClass);
            if (!_groups.TryGetValue(key, out Members? members))
            {
                members = new();
                _groups[key] = members;
            }

            members.Add(entity, values);
        }
    }

    /// <summary>One ranking to be done for each peer group, in a fixed order. The pool lets go of each as it hands it out.</summary>
    public IEnumerable<Action<List<Row<PeerRank>>>> Rankings()
    {
        foreach (var key in _groups.Keys.Order().ToList())
        {
            _groups.Remove(key, out Members? members);
            yield return rows => Rank(rows, key.Year, LineCode.All[key.Line], key.SizeClass, members!);
        }
    }

    private static void Rank(List<Row<PeerRank>> rows, int year, LineCode line, int sizeClass, Members members)
    {
        rows.EnsureCapacity(members.Count * Metrics.Length);
        foreach (PeerMetric metric in Metrics)
        {
            int[] measured =
            [
                .. Enumerable.Range(0, members.Count).Where(member => double.IsFinite(members.Value(member, metric))),
            ];
            double[] values = Array.ConvertAll(measured, member => members.Value(member, metric));
            if (values.Length == 0)
            {
                continue;
            }

            var (peers, percentiles) = PeerStatistics.Rank(metric, sizeClass, values);
            for (int i = 0; i < values.Length; i++)
            {
                rows.Add(new(members.Entity(measured[i]), year, line, new(peers, values[i], percentiles[i])));
            }
        }
    }

    // This is all that a run keeps of every entity, so it is held in full pages, without the slack and garbage of a growing list.
    private sealed class Members
    {
        private const int PageSize = 64;

        private readonly List<(string[] Entities, double[] Values)> _pages = [];

        public int Count { get; private set; }

        public string Entity(int member) => _pages[member / PageSize].Entities[member % PageSize];

        /// <summary>NaN where the member has no such measure.</summary>
        public double Value(int member, PeerMetric metric) =>
            _pages[member / PageSize].Values[(member % PageSize * Metrics.Length) + (int)metric];

        public void Add(string entity, Figures<PeerMetric> values)
        {
            int place = Count++ % PageSize;
            if (place == 0)
            {
                _pages.Add((new string[PageSize], new double[PageSize * Metrics.Length]));
            }

            _pages[^1].Entities[place] = entity;
            values.AddTo(_pages[^1].Values.AsSpan(place * Metrics.Length));
        }
    }
}
