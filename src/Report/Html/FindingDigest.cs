using System.Text.Json;
using Keepscore.Domain;

namespace Keepscore.Report.Html;

/// <summary>Counts findings by kind, and keeps a few of each: those with the largest difference, and among equals the first.</summary>
internal sealed class FindingDigest(int kept)
{
    private readonly Dictionary<(Severity Severity, string Code), Kind> _kinds = [];

    public void Add(IEnumerable<Finding> findings)
    {
        foreach (Finding finding in findings)
        {
            if (!_kinds.TryGetValue((finding.Severity, finding.Code), out Kind? kind))
            {
                _kinds[(finding.Severity, finding.Code)] = kind = new();
            }

            kind.Worst.Enqueue(finding, (Math.Abs(finding.Difference ?? 0), -kind.Count++));
            if (kind.Worst.Count > kept)
            {
                kind.Worst.Dequeue();
            }
        }
    }

    /// <summary>Writes the kinds as a property: the gravest first, and among those the commonest.</summary>
    public void Write(Utf8JsonWriter json)
    {
        json.WriteStartArray("findings");
        foreach (
            var ((severity, code), kind) in _kinds
                .OrderBy(kind => kind.Key.Severity.Rank())
                .ThenByDescending(kind => kind.Value.Count)
                .ThenBy(kind => kind.Key.Code, StringComparer.Ordinal)
        )
        {
            json.WriteStartObject();
            json.WriteString("severity", Names.Of(severity));
            json.WriteString("code", code);
            json.WriteNumber("count", kind.Count);
            json.WriteStartArray("worst");
            foreach (var (finding, _) in kind.Worst.UnorderedItems.OrderByDescending(item => item.Priority))
            {
                Write(json, finding);
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void Write(Utf8JsonWriter json, Finding finding)
    {
        json.WriteStartArray();
        json.WriteStringValue(finding.Entity);
        json.WriteWhole(finding.Year);
        json.WriteStringValue(finding.Line?.Code);
        json.WriteStringValue(finding.Source.File);
        json.WriteWhole(finding.Source.Row > 0 ? finding.Source.Row : null);
        json.WriteStringValue(finding.Message);
        json.WriteEndArray();
    }

    private sealed class Kind
    {
        public long Count { get; set; }

        public PriorityQueue<Finding, (double Difference, long Earliness)> Worst { get; } = new();
    }
}
