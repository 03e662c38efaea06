using Keepscore.Domain;

namespace Keepscore.Report.Runs;

/// <summary>Counts findings by severity and code, since one code may come in several severities, and keeps the first few of each.</summary>
internal sealed class FindingTally
{
    private const int Examples = 3;

    private readonly Dictionary<(Severity, string), Kind> _kinds = [];

    /// <summary>Worst first, and then the most frequent.</summary>
    public IEnumerable<Kind> Kinds =>
        _kinds
            .Values.OrderBy(kind => kind.Severity.Rank())
            .ThenByDescending(kind => kind.Occurrences)
            .ThenBy(kind => kind.Code, StringComparer.Ordinal);

    public long Count(Severity severity) =>
        _kinds.Values.Where(kind => kind.Severity == severity).Sum(kind => kind.Count);

    /// <summary>As <see cref="Count"/>, but with the findings that were only counted and not listed.</summary>
    public long Occurrences(Severity severity) =>
        _kinds.Values.Where(kind => kind.Severity == severity).Sum(kind => kind.Occurrences);

    public void Add(IEnumerable<Finding> findings)
    {
        foreach (Finding finding in findings)
        {
            if (!_kinds.TryGetValue((finding.Severity, finding.Code), out Kind? kind))
            {
                kind = new(finding.Severity, finding.Code);
                _kinds[(finding.Severity, finding.Code)] = kind;
            }

            kind.Occurrences += finding.Occurrences;
            kind.Count++;
            if (kind.First.Count < Examples)
            {
                kind.First.Add(finding);
            }
        }
    }

    internal sealed record Kind(Severity Severity, string Code)
    {
        public long Count { get; set; }

        public long Occurrences { get; set; }

        public List<Finding> First { get; } = [];
    }
}
