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
    private readonly Task<ParquetTables> _tables;
    private readonly Task<ReportPage> _page;
    private readonly Task _database;
    private int _companies;

    /// <summary>The files are opened in the background, which in a small run takes about as long as reading the input.</summary>
    public RunFiles(string folder)
    {
        _tables = Task.Run(() => new ParquetTables(folder, Catalog.Tables));
        _page = Task.Run(() => new ReportPage(folder));
        _database = Task.Run(() => DatabaseFile.Write(folder, Catalog.Tables, Catalog.Views));
    }

    public FindingTally Findings { get; } = new();

    public Results? Industry { get; private set; }

    public List<Row<WatchRank>> WatchList { get; } = [];

    private ParquetTables Tables => _tables.GetAwaiter().GetResult();

    private ReportPage Page => _page.GetAwaiter().GetResult();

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

        Tables.Add(results);
        Page.Add(results);
    }

    /// <summary>Finishes the files, and returns the manifest with their counts.</summary>
    public RunManifest Complete(RunManifest run)
    {
        var last = new Results();
        last.Findings.AddRange(Tables.Findings);
        Add(last);
        run = run with
        {
            Companies = _companies,
            RowCounts = Tables.RowCounts,
            Findings = Enum.GetValues<Severity>().ToDictionary(Names.Of, Findings.Count),
        };
        Task.WhenAll(Tables.CompleteAsync(), Task.Run(() => Page.Complete(run)), _database).GetAwaiter().GetResult();
        return run;
    }

    public void Dispose()
    {
        // A failure has been reported already, or the run is being abandoned.
        Task.WaitAny(Task.WhenAll(_tables, _page, _database));
        if (_tables.IsCompletedSuccessfully)
        {
            Tables.Dispose();
        }

        if (_page.IsCompletedSuccessfully)
        {
            Page.Dispose();
        }
    }
}
