using System.Text.Json.Nodes;
using Keepscore.Domain;
using Keepscore.Ingest.Cells;

namespace Keepscore.Ingest.Settings;

/// <summary>The <c>lines</c> section of the settings.</summary>
internal sealed class LineOverrides
{
    private const string Prefix = RunSettings.LinesKey + ".";

    // Broadest first. A Schedule P letter counts as broader than a code that covers the same business.
    private readonly List<(LineCode Line, string Name, JsonObject Values)> _entries;

    /// <summary>Where one line is written in two ways, as a file and a <c>--set</c> may, the later wins.</summary>
    public LineOverrides(JsonObject section) =>
        _entries = [
            .. section
                .GroupBy(entry => LineOf(entry.Key))
                .Select(line =>
                    (
                        Line: line.Key,
                        Name: line.Last().Key,
                        Values: line.Select(entry => ValuesOf(entry.Key, entry.Value)).Aggregate(SettingsDocument.Merge)
                    )
                )
                .OrderByDescending(entry => LineCode.All.Count(entry.Line.Contains))
                .ThenByDescending(entry => entry.Line.Index),
        ];

    /// <summary>Each line's whole assumptions: the run's, then those of every broader line, then its own.</summary>
    public Dictionary<LineCode, Assumptions> Over(Assumptions run)
    {
        var lines = new Dictionary<LineCode, Assumptions>();
        foreach (var (place, (line, _, _)) in _entries.Index())
        {
            lines[line] = run with { };
            foreach (var layer in _entries.Take(place + 1).Where(layer => layer.Line.Contains(line)))
            {
                SettingsReader.Fill(lines[line], layer.Values, $"{Prefix}{layer.Name}.");
            }
        }

        return lines;
    }

    public JsonObject ToJson() =>
        new(_entries.Select(entry => KeyValuePair.Create(entry.Line.Code, (JsonNode?)entry.Values.DeepClone())));

    private static LineCode LineOf(string name) =>
        (LineCode.Find(name) ?? LineNames.Parse(name)) is { IsTotal: false } line
            ? line
            : throw new InputException(
                $"'{Prefix}{name}' is not a line. Use an NAIC code such as 19.2, a Schedule P letter or a line's name."
            );

    private static JsonObject ValuesOf(string name, JsonNode? json)
    {
        JsonObject values = SettingsReader.Section(json, Prefix + name);
        return
            Setting
                .Of(typeof(Assumptions))
                .FirstOrDefault(setting => !setting.Declared.ByLine && values.ContainsKey(setting.Key))
                is { } runWide
            ? throw new InputException(
                $"'{Prefix}{name}.{runWide.Key}' cannot be set for one line. Set '{runWide.Key}' for the whole run."
            )
            : values;
    }
}
