using Keepscore.Compute;
using Keepscore.Compute.Iee;
using Keepscore.Compute.States;
using Keepscore.Compute.Watch;
using Keepscore.Domain;
using Keepscore.Report.Files;
using Keepscore.Report.Html;
using Keepscore.Report.Sql;
using Keepscore.Report.Tables;
using Keepscore.Transform.Payout;

namespace Keepscore.Report.Runs;

/// <summary>Hands the stream of results to every writer of a run's files, and notes what the summary needs. It is called from one thread.</summary>
internal sealed class RunFiles : IDisposable
{
    private readonly ParquetTables _tables;
    private readonly ReportPage _page;
    private readonly DatabaseFile _database;
    private int _companies;

    public RunFiles(string folder)
    {
        _tables = new(folder, Catalog.Tables);
        try
        {
            _page = new(folder);
        }
        catch
        {
            _tables.Dispose();
            throw;
        }

        _database = new(folder, Catalog.Tables, Catalog.Views);
    }

    public FindingTally Findings { get; } = new();

    public Results? Industry { get; private set; }

    public List<Row<WatchRank>> WatchList { get; } = [];

    public void Add(Results results)
    {
        Findings.Add(results.Findings);
        WatchList.AddRange(results.Read<Row<WatchRank>>());
        if (
            results.Rows<PaymentDates>().Count + results.Rows<DirectResult>().Count + results.Rows<StateResult>().Count
                > 0
            && results.Entities is [var entity]
        )
        {
            _companies += entity.Type == EntityType.Company ? 1 : 0;
            Industry = entity.Type == EntityType.Industry ? results : Industry;
        }

        _tables.Add(results);
        _page.Add(results);
    }

    /// <summary>Finishes the files, and returns the manifest with their counts.</summary>
    public RunManifest Complete(RunManifest run)
    {
        var last = new Results();
        last.Findings.AddRange(_tables.Findings);
        Add(last);
        run = run with
        {
            Companies = _companies,
            RowCounts = _tables.RowCounts,
            Findings = Enum.GetValues<Severity>().ToDictionary(Names.Of, Findings.Count),
        };
        _tables.Complete();
        _database.Complete();
        _page.Complete(run);
        return run;
    }

    public void Dispose()
    {
        _tables.Dispose();
        _database.Dispose();
        _page.Dispose();
    }
}
