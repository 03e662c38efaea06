using Keepscore.Domain;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Assembly;

/// <summary>What is found, and what is lost, while one company's rows are put together.</summary>
internal sealed class CompanyReport(string code)
{
    private readonly CappedFindings _findings = new(Limits.FindingsPerCompany);
    private readonly HashSet<Rejection> _rejections = [];

    public IReadOnlyList<Finding> Findings =>
        [.. _findings.Close($"Company {code}").Select(finding => finding with { Entity = code })];

    public IReadOnlyList<Rejection> Rejections =>
        [.. _rejections.OrderBy(lost => (lost.Year, lost.Exhibit, lost.Line?.Index))];

    public static Exhibit ExhibitOf(InputKind kind, RowKey key) =>
        kind switch
        {
            InputKind.Statement => Exhibit.Statement,
            InputKind.Iee => key.First == (int)Basis.Direct ? Exhibit.DirectIee : Exhibit.NetIee,
            InputKind.ScheduleP => Exhibit.ScheduleP,
            InputKind.StatePage => Exhibit.StatePage,
            _ => Exhibit.Quarterly,
        };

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

    public void Reject(Exhibit exhibit, int? year, LineCode? line) =>
        _rejections.Add(
            new(
                exhibit,
                year,
                exhibit switch
                {
                    Exhibit.Statement => null,
                    Exhibit.ScheduleP => line?.ScheduleP,
                    _ => line,
                }
            )
        );

    /// <summary>Reports an error in a merged row, and takes its exhibit out.</summary>
    public void Reject(InputKind input, RowKey key, FindingKind kind, SourceRow source, string column, string message)
    {
        Add(kind, source, key.Year, input == InputKind.Statement ? null : key.Line, message, column);
        Reject(ExhibitOf(input, key), key.Year, key.Line);
    }
}
