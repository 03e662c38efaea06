using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Plans;

namespace Keepscore.Ingest.Settings;

/// <summary>Writes how the inputs were read as a file of settings, for a person to confirm and complete.</summary>
internal static class SettingsDraft
{
    private const string Introduction =
        " How the inputs were read. Check each rule, and give this file to --assumptions.\n"
        + "   Under headers and lines, fill in the column or line that a name stands for, or ignore. An empty one changes nothing. ";

    private static readonly JsonWriterOptions Options = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <param name="given">The settings that the inputs were read with, which are all kept.</param>
    public static string Of(JsonObject given, IReadOnlyList<FileSummary> files)
    {
        TableReading[] tables = [.. files.SelectMany(file => file.Tables).Where(table => table.IsUsed)];
        UnknownSheet[] unknown =
        [
            .. files.SelectMany(file => file.Unknown).Where(sheet => sheet.IsNear || tables.Length == 0),
        ];
        JsonObject input = given["input"] as JsonObject ?? [];
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes, Options))
        {
            json.WriteCommentValue(Introduction);
            json.WriteStartObject();
            WriteAllBut(json, given, "input");
            json.WriteStartObject("input");
            WriteAllBut(json, input, "headers", "lines", "files");
            IEnumerable<string> captions = tables
                .SelectMany(table => table.UnknownCaptions)
                .Concat(unknown.SelectMany(sheet => sheet.UnknownCaptions));
            WriteMap(json, "headers", input, captions);
            WriteMap(json, "lines", input, tables.SelectMany(table => table.UnknownLines));
            json.WriteStartArray("files");
            foreach (JsonNode? rule in input["files"] as JsonArray ?? [])
            {
                rule?.WriteTo(json);
            }

            WriteRules(
                json,
                tables,
                unknown,
                [
                    .. files.SelectMany(file => file.Tables).Select(table => table.Header),
                    .. unknown.Select(sheet => sheet.Source),
                ]
            );
            json.WriteEndArray();
            json.WriteEndObject();
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(bytes.ToArray()) + "\n";
    }

    private static void WriteAllBut(Utf8JsonWriter json, JsonObject section, params string[] keys)
    {
        foreach (var (key, value) in section.Where(entry => !keys.Contains(entry.Key)))
        {
            WriteSetting(json, key, value);
        }
    }

    private static void WriteSetting(Utf8JsonWriter json, string key, JsonNode? value)
    {
        json.WritePropertyName(key);
        if (value is null)
        {
            json.WriteNullValue();
        }
        else
        {
            value.WriteTo(json);
        }
    }

    private static void WriteMap(Utf8JsonWriter json, string key, JsonObject input, IEnumerable<string> unmapped)
    {
        var map = input[key]?.DeepClone() as JsonObject ?? [];
        foreach (string name in unmapped.Where(name => name.Length > 0))
        {
            map.TryAdd(name, "");
        }

        WriteSetting(json, key, map);
    }

    private static void WriteRules(Utf8JsonWriter json, TableReading[] tables, UnknownSheet[] unknown, SourceRow[] all)
    {
        ILookup<string, string> byLastPart = all.Select(source => source.File!)
            .Distinct()
            .ToLookup(sheet => Ending(sheet, 1), StringComparer.OrdinalIgnoreCase);
        Dictionary<string, int> tableCounts = all.CountBy(source => source.File!).ToDictionary();
        foreach (TableReading table in tables.Where(table => table.Inferences.Count > 0))
        {
            json.WriteStartObject();
            table.Inferences.ForEach(inference => Comment(json, Reason(inference)));
            json.WriteString("match", PatternFor(table.Header.File!, byLastPart));
            if (
                table.Place.Sheet.Range is { } range
                && !table.Inferences.Exists(inference => inference.Setting == "range")
            )
            {
                json.WriteString("range", range);
            }

            if (tableCounts[table.Header.File!] > 1)
            {
                json.WriteNumber("table", table.Number);
            }

            WriteInferences(json, table.Inferences);
            json.WriteEndObject();
        }

        foreach (UnknownSheet sheet in unknown.Where(sheet => sheet.LackingKeys.Count > 0))
        {
            json.WriteStartObject();
            Comment(json, "Not read. Fill in what no column has and all its rows share.");
            json.WriteString("match", PatternFor(sheet.Source.File!, byLastPart));
            foreach (string key in sheet.LackingKeys)
            {
                json.WriteNull(key);
            }

            json.WriteEndObject();
        }
    }

    /// <summary>A doubtful reading is left unset, or saving it would silence its warning before anyone had looked.</summary>
    private static void WriteInferences(Utf8JsonWriter json, List<Inference> inferences)
    {
        foreach (var setting in inferences.GroupBy(inference => inference.Setting))
        {
            JsonNode? value = null;
            foreach (Inference inference in setting)
            {
                JsonNode? next = inference.IsDoubtful ? null : SettingsWriter.Value(inference.Value);
                value =
                    value is JsonObject under && next is JsonObject over
                        ? SettingsDocument.Merge(under, over)
                        : next ?? value;
            }

            WriteSetting(json, setting.Key, value);
        }
    }

    private static string Reason(Inference inference) =>
        $"Read with {inference.Text}, from {inference.From}.{(inference.IsDoubtful ? $" That is in doubt, so {inference.Setting} is left for you to set." : "")}";

    private static void Comment(Utf8JsonWriter json, string text) =>
        json.WriteCommentValue($" {text.Replace("*/", "* /")} ");

    /// <summary>The file's name and its sheet, with as many of its folders as tell it from the other inputs.</summary>
    private static string PatternFor(string sheet, ILookup<string, string> byLastPart)
    {
        string[] rivals = [.. byLastPart[Ending(sheet, 1)].Where(other => other != sheet)];
        int parts = 1;
        while (Ending(sheet, parts) != sheet && rivals.Any(other => ReadingRules.Matches(Ending(sheet, parts), other)))
        {
            parts++;
        }

        return Ending(sheet, parts).Replace('\\', '/');
    }

    private static string Ending(string sheet, int parts)
    {
        int start = sheet.Split('!')[0].Length;
        for (int part = 0; part < parts && start >= 0; part++)
        {
            start = sheet.AsSpan(0, start).LastIndexOfAny('/', '\\');
        }

        return sheet[(start + 1)..];
    }
}
