using Keepscore.Domain;
using Keepscore.Report.Html.Packing;
using Keepscore.Transform;

namespace Keepscore.Report.Html;

/// <summary>A finding, and how many there are of its kind.</summary>
internal readonly record struct FindingExample(Finding Finding, int Count);

/// <summary>
/// Counts findings by kind, and keeps a few of each: those with the largest difference, and among equals the first.
/// </summary>
internal sealed class FindingDigest(int examplesOfEachKind)
{
    public static readonly Sheet<FindingExample> Sheet = new("findings")
    {
        { "severity", r => Names.Of(r.Finding.Severity) },
        { "code", r => r.Finding.Code },
        { "count", r => r.Count },
        { "entity", r => r.Finding.Entity },
        { "year", r => r.Finding.Year },
        { "line", r => r.Finding.Line?.Code },
        { "file", r => r.Finding.Source.File },
        { "row", r => r.Finding.Source.Row > 0 ? r.Finding.Source.Row : null },
        { "message", r => r.Finding.Message },
    };

    private readonly Dictionary<(Severity Severity, string Code), Tally> _tallies = [];

    public void Add(IEnumerable<Finding> findings)
    {
        foreach (Finding finding in findings)
        {
            Tally tally = _tallies.GetOrAdd((finding.Severity, finding.Code), _ => new());
            tally.Count++;
            tally.Examples.Enqueue(finding, (Math.Abs(finding.Difference ?? 0), -tally.Count));
            if (tally.Examples.Count > examplesOfEachKind)
            {
                tally.Examples.Dequeue();
            }
        }
    }

    /// <summary>The examples kind by kind. The gravest kinds come first, and among those the commonest.</summary>
    public List<FindingExample> Examples() =>
        [
            .. _tallies
                .OrderBy(kind => kind.Key.Severity.Rank())
                .ThenByDescending(kind => kind.Value.Count)
                .ThenBy(kind => kind.Key.Code, StringComparer.Ordinal)
                .SelectMany(kind => kind.Value.WorstFirst()),
        ];

    private sealed class Tally
    {
        public int Count { get; set; }

        /// <summary>The least telling example is the first to leave the queue.</summary>
        public PriorityQueue<Finding, (double Difference, int Earliness)> Examples { get; } = new();

        public IEnumerable<FindingExample> WorstFirst() =>
            Examples
                .UnorderedItems.OrderByDescending(example => example.Priority)
                .Select(example => new FindingExample(example.Element, Count));
    }
}
