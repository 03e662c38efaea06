using System.Text.Json;
using Keepscore.Domain;
using Keepscore.Report.Runs;

namespace Keepscore.Report.Html;

/// <summary>What the page reads first: the run, its findings, and which block holds what.</summary>
internal sealed class PageIndex
{
    private const int FindingsOfAKind = 100;

    private readonly List<Entity> _entities = [];
    private readonly List<(int Year, LineCode Line)> _peerGroups = [];

    public FindingDigest Findings { get; } = new(FindingsOfAKind);

    /// <summary>Returns the id of the entity's block.</summary>
    public string AddEntity(Entity entity)
    {
        _entities.Add(entity);
        return $"entity-{_entities.Count - 1}";
    }

    /// <summary>Returns the id of the peer group's block.</summary>
    public string AddPeers(int year, LineCode line)
    {
        _peerGroups.Add((year, line));
        return $"peers-{_peerGroups.Count - 1}";
    }

    public void Write(Utf8JsonWriter json, RunManifest run, int detailYears)
    {
        json.WriteString("id", run.RunId);
        json.WriteString("version", run.ProductVersion);
        json.WriteString("started", run.StartedAt);
        json.WriteNumber("companies", run.Companies);
        json.WriteNumber("detail_years", detailYears);
        json.WritePropertyName("assumptions");
        run.Assumptions.WriteTo(json);
        WriteEach(json, "inputs", run.Inputs, input =>
        {
            json.WriteString("path", input.Path);
            json.WriteString("kinds", string.Join(", ", input.Kinds));
            json.WriteNumber("read", input.RowsRead);
            json.WriteNumber("rejected", input.RowsRejected);
        });
        WriteEach(json, "lines", LineCode.All, line =>
        {
            json.WriteString("code", line.Code);
            json.WriteString("name", line.Name);
            json.WriteString("schedule_p", line.ScheduleP.Code);
        });
        WriteEach(json, "entities", _entities, entity =>
        {
            json.WriteString("id", entity.Id);
            json.WriteString("name", entity.Name);
            json.WriteString("type", Names.Of(entity.Type));
            json.WriteString("group", entity.LatestGroup);
        });
        WriteEach(json, "peer_groups", _peerGroups, peers =>
        {
            json.WriteNumber("year", peers.Year);
            json.WriteString("line", peers.Line.Code);
        });
        Findings.Write(json);
    }

    private static void WriteEach<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeProperties)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeProperties(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
