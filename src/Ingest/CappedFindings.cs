using Keepscore.Domain;

namespace Keepscore.Ingest;

/// <summary>Collects findings, listing only the first few of each kind and counting the rest.</summary>
internal sealed class CappedFindings(int listed)
{
    private readonly List<Finding> _findings = [];
    private readonly Dictionary<FindingKind, long> _counts = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(string Code, string Column), long> _unlisted = [];
    private readonly Dictionary<string, int> _byCause = [];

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
    /// <param name="cause">What later rows may have in common with it, such as an unknown name.</param>
    public void List(Finding finding, string? cause = null)
    {
        if (cause is not null)
        {
            _byCause[cause] = _findings.Count;
        }

        _findings.Add(finding);
    }

    /// <summary>Counts a row under the listed finding that has its cause. False if there is none.</summary>
    public bool Repeats(string? cause)
    {
        if (cause is null || !_byCause.TryGetValue(cause, out int place))
        {
            return false;
        }

        _findings[place] = _findings[place] with { Occurrences = _findings[place].Occurrences + 1 };
        return true;
    }

    public void Add(FindingKind kind, SourceRow source, string message, int? year = null, LineCode? line = null)
    {
        if (Admits(kind))
        {
            List(Messages.At(kind, source, message) with { Year = year, Line = line });
        }
    }

    /// <summary>The listed findings, then one for each kind that has more.</summary>
    public IEnumerable<Finding> Close(string subject, SourceRow source = default) =>
        _findings
            .Select(WithCount)
            .Concat(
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

    private static Finding WithCount(Finding finding) =>
        finding.Occurrences == 1
            ? finding
            : finding with
            {
                Message = $"{finding.Message} It stands in {Messages.Number(finding.Occurrences)} rows.",
                Occurrences = 1,
            };

    private string ByColumn(FindingKind kind) =>
        string.Concat(
            _unlisted
                .Where(count => count.Key.Code == kind.Code)
                .OrderByDescending(count => count.Value)
                .Take(3)
                .Select(count => $"; {Messages.Number(count.Value)} are in column {Messages.Quote(count.Key.Column)}")
        );
}
