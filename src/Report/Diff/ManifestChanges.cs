using System.Text.Json.Nodes;
using Keepscore.Report.Runs;

namespace Keepscore.Report.Diff;

/// <summary>What differs in what two runs were made from.</summary>
internal static class ManifestChanges
{
    public static IEnumerable<Change> Between(RunManifest before, RunManifest after) =>
        [
            new(ChangeKind.Run, "run_id") { Before = before.RunId, After = after.RunId },
            .. Differing(ChangeKind.Run, Facts(before), Facts(after)),
            .. Inputs(before.Inputs, after.Inputs),
            .. Differing(
                ChangeKind.Assumption,
                Flat(before.Assumptions, "").ToDictionary(),
                Flat(after.Assumptions, "").ToDictionary()
            ),
        ];

    private static Dictionary<string, object?> Facts(RunManifest run) =>
        new(run.Findings.Select(count => KeyValuePair.Create($"{count.Key}s", (object?)count.Value)))
        {
            ["product_version"] = run.ProductVersion,
        };

    private static IEnumerable<Change> Differing(
        ChangeKind kind,
        Dictionary<string, object?> before,
        Dictionary<string, object?> after
    ) =>
        before
            .Keys.Union(after.Keys)
            .Select(key => new Change(kind, key)
            {
                Before = before.GetValueOrDefault(key),
                After = after.GetValueOrDefault(key),
            })
            .Where(change => !Equals(change.Before, change.After));

    // A number may be written in several ways, so it is compared by value.
    private static IEnumerable<(string Key, object? Value)> Flat(JsonNode? json, string key) =>
        json switch
        {
            JsonObject section => section.SelectMany(entry =>
                Flat(entry.Value, key.Length == 0 ? entry.Key : $"{key}.{entry.Key}")
            ),
            JsonArray list when list.All(item => item is JsonObject) => list.SelectMany(
                (item, place) => Flat(item, $"{key}[{place}]")
            ),
            JsonArray list => [(key, list.ToJsonString())],
            JsonValue value when value.TryGetValue(out double number) => [(key, number)],
            _ => [(key, json?.ToString())],
        };

    private static IEnumerable<Change> Inputs(IReadOnlyList<RunInput> before, IReadOnlyList<RunInput> after)
    {
        var old = before.ToDictionary(input => input.Path);
        var gone = before.ExceptBy(after.Select(input => input.Path), input => input.Path).ToList();
        foreach (RunInput input in after)
        {
            var change = new Change(ChangeKind.Input, input.Path) { Detail = "added", After = input.RowsRead };
            if (old.TryGetValue(input.Path, out RunInput? same))
            {
                change = change with { Detail = "changed", Before = same.RowsRead };
            }
            else if (gone.Find(other => other.Sha256 == input.Sha256 && other.Sha256.Length > 0) is { } moved)
            {
                gone.Remove(moved);
                change = change with { Detail = $"moved from {moved.Path}", Before = moved.RowsRead };
            }

            if (same?.Sha256 != input.Sha256)
            {
                yield return change;
            }
        }

        foreach (RunInput input in gone)
        {
            yield return new(ChangeKind.Input, input.Path) { Detail = "removed", Before = input.RowsRead };
        }
    }
}
