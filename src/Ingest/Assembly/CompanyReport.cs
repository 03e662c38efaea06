using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Assembly;

/// <summary>What is found, and what is lost, while one company's rows are put together.</summary>
internal sealed class CompanyReport(PackedCompany company)
{
    private readonly CappedFindings _findings = new(Limits.FindingsPerCompany);
    private readonly HashSet<Rejection> _rejections = [];

    public IReadOnlyList<Finding> Findings =>
        [.. _findings.Close($"Company {company.Code}").Select(finding => finding with { Entity = company.Code })];

    public IReadOnlyList<Rejection> Rejections =>
        [.. _rejections.OrderBy(lost => (lost.Year, lost.Exhibit, lost.Line?.Index))];

    public List<(int Year, LineCode Line)> SuspectTriangles { get; } = [];

    /// <summary>The suspect triangles whose paid losses still show a pattern.</summary>
    public List<(int Year, LineCode Line)> SoundPayments { get; } = [];

    /// <summary>Those of the company's first table in a sheet.</summary>
    public TableTraits TraitsOf(string? sheet) =>
        company
            .Segments.Find(segment => segment.Table.File == sheet && segment.Table.Form != RowForm.Rejection)
            .Table?.Traits
        ?? new();

    public void Add(
        FindingKind kind,
        SourceRow source,
        int? year,
        LineCode? line,
        string message,
        string? column = null
    )
    {
        if (_findings.Admits(kind, column))
        {
            _findings.List(Messages.At(kind, source, message) with { Year = year, Line = line, Column = column });
        }
    }

    public void Reject(Exhibit exhibit, int? year, LineCode? line)
    {
        LineCode? lost = exhibit switch
        {
            Exhibit.Statement => null,
            Exhibit.ScheduleP => line?.ScheduleP,
            Exhibit.NetIee or Exhibit.DirectIee or Exhibit.StatePage or Exhibit.Quarterly => line,
        };
        _rejections.Add(new(exhibit, year, lost));
    }

    /// <summary>Reports an error in a merged row, and takes its exhibit out.</summary>
    public void Reject(
        FilingSchema schema,
        RowKey key,
        FindingKind kind,
        SourceRow source,
        string column,
        string message
    )
    {
        Add(kind, source, key.Year, schema.Has(Key.Line) ? key.Line : null, message, column);
        Reject(schema.ExhibitOf(key), key.Year, key.Line);
    }
}
