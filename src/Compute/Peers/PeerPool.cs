using Keepscore.Transform;

namespace Keepscore.Compute.Peers;

/// <summary>Gathers every entity's measures as they stream by, and ranks them at the end. Peers are of one type, and of like size in the line.</summary>
internal sealed class PeerPool(Assumptions assumptions)
{
    private readonly Dictionary<
        (int Year, int Line, EntityType Type, PeerSource Source, int SizeClass),
        Members
    > _groups = [];

    /// <summary>The class of an earned premium, counted from 1; null if it is too small to be ranked.</summary>
    public static int? SizeClassOf(double premium, double minimum, IReadOnlyList<double> limits)
    {
        if (premium <= 0 || premium < minimum)
        {
            return null;
        }

        int sizeClass = 1;
        for (int i = 0; i < limits.Count; i++)
        {
            sizeClass += premium >= limits[i] ? 1 : 0;
        }

        return sizeClass;
    }

    public void Add(EntityType type, List<Row<PeerMeasures>> rows)
    {
        foreach (var (entity, year, line, measures) in rows)
        {
            if (
                SizeClassOf(measures.Premium, assumptions.PeerMinimumPremium, assumptions.PeerSizeLimits) is
                { } sizeClass
            )
            {
                _groups
                    .GetOrAdd((year, line.Index, type, measures.Source, sizeClass), key => new(key.Source))
                    .Add(entity, measures);
            }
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
        rows.EnsureCapacity(members.Count * members.Metrics.Length);
        foreach (var (column, metric) in members.Metrics.Index())
        {
            int[] measured =
            [
                .. Enumerable.Range(0, members.Count).Where(member => double.IsFinite(members.Value(member, column))),
            ];
            double[] values = Array.ConvertAll(measured, member => members.Value(member, column));
            if (values.Length == 0)
            {
                continue;
            }

            var (peers, percentiles) = PeerStatistics.Rank(metric, sizeClass, values);
            for (int i = 0; i < values.Length; i++)
            {
                bool isAssumed = metric.MayAssumeExpenses() && members.ExpensesAssumed(measured[i]);
                rows.Add(
                    new(members.Entity(measured[i]), year, line, new(peers, values[i], percentiles[i], isAssumed))
                );
            }
        }
    }

    // A run keeps this of every entity, so it is held in full pages, without the slack and garbage of a growing list.
    private sealed class Members(PeerSource source)
    {
        private const int PageSize = 64;

        private readonly List<(string[] Entities, bool[] Assumed, double[] Values)> _pages = [];

        public PeerMetric[] Metrics { get; } =
            Array.FindAll(Enum.GetValues<PeerMetric>(), metric => metric.Source() == source);

        public int Count { get; private set; }

        public string Entity(int member) => _pages[member / PageSize].Entities[member % PageSize];

        public bool ExpensesAssumed(int member) => _pages[member / PageSize].Assumed[member % PageSize];

        /// <summary>The measure at a place in <see cref="Metrics"/>, or NaN where the member has none.</summary>
        public double Value(int member, int column) =>
            _pages[member / PageSize].Values[(member % PageSize * Metrics.Length) + column];

        public void Add(string entity, PeerMeasures measures)
        {
            int place = Count % PageSize;
            if (place == 0)
            {
                _pages.Add((new string[PageSize], new bool[PageSize], new double[PageSize * Metrics.Length]));
            }

            var (entities, assumed, values) = _pages[^1];
            entities[place] = entity;
            assumed[place] = measures.ExpensesAssumed;
            for (int column = 0; column < Metrics.Length; column++)
            {
                values[(place * Metrics.Length) + column] = measures.Values[Metrics[column]] ?? double.NaN;
            }

            Count++;
        }
    }
}
