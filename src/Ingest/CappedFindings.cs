using Keepscore.Domain;

namespace Keepscore.Ingest;

/// <summary>Collects findings, listing only the first few of each kind and counting the rest.</summary>
internal sealed class CappedFindings(int listed)
{
    private readonly List<Finding> _findings = [];
    private readonly Dictionary<FindingKind, long> _counts = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(string Code, string Column), long> _unlisted = [];

    /// <summary>Counts a finding, and says whether there is room to list it. Ask before building its message.</summary>
    public bool Admits(FindingKind kind, string? column = null)
    {
        long count = _counts.GetValueOrDefault(kind) + 1;
        _counts[kind] = count;
        bool admitted = count <= listed;
        if (!admitted && column is not null)
        {
            _unlisted[(kind.Code, column)] = _unlisted.GetValueOrDefault((kind.Code, column)) + 1;
        }

        return admitted;
    }

    /// <summary>Lists a finding that <see cref="Admits"/> has counted.</summary>
    public void List(Finding finding) => _findings.Add(finding);

    public void Add(FindingKind kind, SourceRow source, string message, int? year = null, LineCode? line = null)
    {
        if (Admits(kind))
        {
            List(Messages.At(kind, source, message) with { Year = year, Line = line });
        }
    }

    /// <summary>The listed findings, then one for each kind that has more.</summary>
    public IEnumerable<Finding> Close(string subject, SourceRow source = default) =>
        _findings.Concat(
            from count in _counts
            where count.Value > listed
            orderby count.Key.Code
            select count.Key.With(
                $"{subject}: {Messages.Number(count.Value - listed)} more findings of this kind are not listed{ByColumn(count.Key)}."
            ) with
            {
                Source = source,
                Occurrences = count.Value - listed,
            }
        );

    private string ByColumn(FindingKind kind) =>
        string.Concat(
            _unlisted
                .Where(count => count.Key.Code == kind.Code)
                .OrderByDescending(count => count.Value)
                .Take(3)
                .Select(count => $"; {Messages.Number(count.Value)} are in column {Messages.Quote(count.Key.Column)}")
        );
}
