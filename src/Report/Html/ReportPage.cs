using System.Runtime.InteropServices;
using Keepscore.Compute;
using Keepscore.Compute.Peers;
using Keepscore.Compute.Reserves;
using Keepscore.Compute.States;
using Keepscore.Compute.Watch;
using Keepscore.Domain;
using Keepscore.Report.Html.Packing;
using Keepscore.Report.Runs;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Html;

/// <summary>
/// Writes report.html as the results stream by: a block for each entity, blocks for what spans entities, and last the
/// index. The first results that it is given must be those of the whole run.
/// </summary>
internal sealed class ReportPage : IDisposable
{
    public const string FileName = "report.html";

    private const int ExamplesInRun = 100;
    private const int ExamplesInEntity = 20;
    private const int ExamplesInCrowdedRun = 3;

    private static readonly Sheet<Row<WatchRank>> WatchList = new("watch_list")
    {
        WatchTables.WatchList.Pick(
            "entity",
            "rank",
            "priority",
            "probability_deficient",
            "reserves_and_premium",
            "surplus",
            "codes"
        ),
        { "reasons", r => string.Join('\n', r.Value.Signals.Select(signal => signal.Message)) },
    };

    private static readonly Sheet<Row<ReserveAdequacy>> Shortfalls = new("shortfalls")
    {
        ReserveTables.ReserveAdequacy.Pick(
            "entity",
            "year",
            "booked_reserves",
            "deficiency",
            "probability_deficient",
            "expected_shortfall"
        ),
    };

    private readonly FileStream _page;
    private readonly BlockWriter _blocks;
    private readonly RowsByLine<PeerMeasures> _league;
    private readonly RowsByLine<ReserveAdequacy> _shortfalls;
    private readonly PageIndex _index = new();
    private readonly FindingDigest _findings = new(ExamplesInRun);
    private ILookup<string?, Finding>? _readingFindings;
    private RowsByLine<StateResult>? _states;
    private DetailYears _detailYears = new(0);

    public ReportPage(string folder)
    {
        _page = new(Path.Combine(folder, FileName), FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0);
        _blocks = new(_page);
        _league = new(_blocks, PeerSheets.League);
        _shortfalls = new(_blocks, Shortfalls);
    }

    public void Add(Results results)
    {
        _findings.Add(results.Findings);
        IEnumerable<Finding> ownFindings = results.Findings;
        if (_readingFindings is null)
        {
            PageAssets.WriteOpening(_page);
            _readingFindings = results.Findings.ToLookup(finding => finding.Entity);
            _detailYears = new(results.EntitiesToCome);
            _states = new(_blocks, StateSheets.States(_detailYears.IsCrowded));
            ownFindings = [];
        }

        foreach (Entity entity in results.Entities)
        {
            AddEntity(entity, results, _readingFindings[entity.Id].Concat(ownFindings));
        }

        List<Row<PeerRank>> ranks = results.Rows<PeerRank>().FindAll(_detailYears.Keeps);
        if (ranks.Count > 0)
        {
            PeerSheets.WriteRanks(_blocks, ranks);
        }

        foreach (IGrouping<int, Row<WatchRank>> year in results.Rows<WatchRank>().GroupBy(row => row.Year))
        {
            _blocks.Add(WatchList, year.ToList());
            _blocks.End($"watch_list {year.Key}");
        }
    }

    public void Complete(RunManifest run)
    {
        _league.Complete();
        _shortfalls.Complete();
        _states?.Complete();
        _blocks.Add(FindingDigest.Sheet, _findings.Examples());
        _blocks.End("findings");
        _blocks.WriteIndex(json => _index.Write(json, run, _detailYears));
        PageAssets.WriteClosing(_page);
        _page.Dispose();
    }

    public void Dispose()
    {
        _blocks.Dispose();
        _page.Dispose();
    }

    private bool KeepsTriangles(Entity entity, Results results) =>
        !_detailYears.IsCrowded || entity.Type == EntityType.Industry || !_detailYears.Kept<Signal>(results).IsEmpty;

    private void AddEntity(Entity entity, Results results, IEnumerable<Finding> findings)
    {
        var digest = new FindingDigest(_detailYears.IsCrowded ? ExamplesInCrowdedRun : ExamplesInEntity);
        digest.Add(findings);
        _detailYears.Choose(entity, results);

        ProfitHistory.Write(_blocks, results);
        EntitySheets.Write(_blocks, results, _detailYears);
        AccidentYearTotals.Write(_blocks, _detailYears.Kept<AccidentYearResult>(results));
        TriangleSheet.Write(
            _blocks,
            KeepsTriangles(entity, results) ? _detailYears.Kept<ReserveAdequacy>(results) : []
        );
        StateSheets.Write(_blocks, results, _detailYears);
        _blocks.Add(FindingDigest.Sheet, digest.Examples());
        _blocks.End(_index.Add(entity, results, _detailYears.Shortens(results)));

        _states?.Add(_detailYears.Kept<StateResult>(results));
        if (entity.Type != EntityType.Industry)
        {
            _league.Add(CollectionsMarshal.AsSpan(results.Rows<PeerMeasures>()));
        }

        if (entity.Type == EntityType.Company)
        {
            _shortfalls.Add([.. results.Rows<ReserveAdequacy>().Where(row => row.Line.IsTotal)]);
        }
    }
}
