using Keepscore.Compute;
using Keepscore.Domain;
using Keepscore.Report;
using Keepscore.Report.Files;
using Keepscore.Report.Html;
using Keepscore.Report.Runs;
using Keepscore.Report.Sql;
using Keepscore.Report.Tables;

namespace Keepscore.Worker.Running;

/// <summary>Hands the stream of results to every writer of a run's files, and notes what the summary needs.</summary>
internal sealed class RunFiles : IDisposable
{
    private readonly ParquetTables _tables;
    private readonly IResultsWriter[] _writers;
    private int _companies;

    public RunFiles(string folder)
    {
        _tables = new(folder, Catalog.Tables);

        // They are completed in this order.
        _writers =
        [
            _tables,
            new DatabaseFile(folder, Catalog.Tables, Catalog.Views),
            new ReportPage(folder),
        ];
    }

    public FindingTally Findings { get; } = new();

    public Results? Industry { get; private set; }

    public void Add(Results results)
    {
        Findings.Add(results.Findings);
        if (results.PaymentDates.Count + results.DirectResults.Count + results.StateResults.Count > 0 && results.Entities is [var entity])
        {
            _companies += entity.Type == EntityType.Company ? 1 : 0;
            Industry = entity.Type == EntityType.Industry ? results : Industry;
        }

        Array.ForEach(_writers, writer => writer.Add(results));
    }

    /// <summary>Finishes the files, and returns the manifest with their counts.</summary>
    public RunManifest Complete(RunManifest run)
    {
        var last = new Results();
        last.Findings.AddRange(_tables.Findings);
        Add(last);
        run = run with { Companies = _companies, RowCounts = _tables.RowCounts, Findings = Enum.GetValues<Severity>().ToDictionary(Names.Of, Findings.Count) };
        Array.ForEach(_writers, writer => writer.Complete(run));
        return run;
    }

    public void Dispose() => Array.ForEach(_writers, writer => writer.Dispose());
}
