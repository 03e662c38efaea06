using Keepscore.Compute;
using Keepscore.Compute.Peers;
using Keepscore.Compute.States;
using Keepscore.Domain;
using Keepscore.Report.Runs;
using Keepscore.Transform.Payout;

namespace Keepscore.Report.Html;

/// <summary>Writes report.html as the results stream by: a block for each entity and peer group, and last their index.</summary>
internal sealed class ReportPage : IDisposable
{
    public const string FileName = "report.html";

    private const int FindingsOfAnEntity = 20;

    private readonly FileStream _page;
    private readonly Blocks _blocks;
    private readonly PageIndex _index = new();
    private ILookup<string?, Finding>? _readingFindings;
    private DetailYears _detail = new(0);

    public ReportPage(string folder)
    {
        _page = new(Path.Combine(folder, FileName), FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0);
        _blocks = new(_page);
    }

    public void Add(Results results)
    {
        _index.Findings.Add(results.Findings);
        bool runWide = _readingFindings is null;
        if (_readingFindings is null)
        {
            PageAssets.WriteOpening(_page);
            _readingFindings = results.Findings.ToLookup(finding => finding.Entity);
            _detail = new(results.EntitiesToCome);
        }

        foreach (Entity entity in results.Entities)
        {
            AddEntity(entity, results, _readingFindings[entity.Id].Concat(runWide ? [] : results.Findings));
        }

        if (results.Rows<PeerRank>().FindAll(_detail.Keeps) is [var first, ..] ranks)
        {
            _blocks.Write(_index.AddPeers(first.Year, first.Line), json => PeerSlice.Write(json, ranks));
        }
    }

    public void Complete(RunManifest run)
    {
        _blocks.Write("index", json => _index.Write(json, run, _detail.Count));
        PageAssets.WriteClosing(_page);
        _page.Dispose();
    }

    public void Dispose() => _page.Dispose();

    private void AddEntity(Entity entity, Results results, IEnumerable<Finding> findings)
    {
        var digest = new FindingDigest(FindingsOfAnEntity);
        digest.Add(findings);
        int firstYear = _detail.Settle(entity, results);
        _blocks.Write(_index.AddEntity(entity), json =>
        {
            json.WriteStartObject("tables");
            Array.ForEach(Excerpts.History, excerpt => excerpt.Write(json, results, 0));
            Array.ForEach(Excerpts.Detail, excerpt => excerpt.Write(json, results, firstYear));
            json.WriteEndObject();
            json.WriteBoolean(
                "shortened",
                !results.Rows<PaymentDates>().TrueForAll(_detail.Keeps)
                    || !results.Rows<StateResult>().TrueForAll(_detail.Keeps)
            );
            digest.Write(json);
        });
    }
}
