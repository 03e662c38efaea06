using System.Text.Json.Nodes;
using Keepscore.Domain;

namespace Keepscore.Ingest.Settings;

/// <summary>All that an assumptions file says: the assumptions, their overrides by line, and how to read and keep.</summary>
internal sealed record RunSettings
{
    public const string LinesKey = "lines";
    public const string InputKey = "input";

    private static readonly string[] OwnKeys = ["keep_runs", "latest_years"];

    [Setting("How many earlier runs stay under runs/, beside the current one.", Min = 0, Max = 10_000)]
    public int KeepRuns { get; init; } = 5;

    [Setting(
        "How many of the latest statement years are published. Their figures are those of a full run, since earlier years are still read and checked. By default all are.",
        Min = 1,
        Max = 200
    )]
    public int? LatestYears { get; init; }

    public Assumptions Assumptions { get; private init; } = new();

    public InputSettings Input { get; private init; } = new();

    private LineOverrides Overrides { get; init; } = new([]);

    /// <summary>The settings of an assumptions file, if there is one, with the <c>KEY=VALUE</c> assignments over them.</summary>
    /// <exception cref="InputException">The file cannot be read, a key is unknown, or a value is out of range.</exception>
    public static RunSettings Load(string? path, IEnumerable<string> assignments) =>
        SettingsDocument.Read(path, assignments, Read);

    /// <exception cref="InputException">A key is unknown, or a value is out of range.</exception>
    public static RunSettings Read(JsonObject json)
    {
        var assumptions = new Assumptions();
        SettingsReader.Fill(assumptions, json, "", [LinesKey, InputKey, .. OwnKeys]);
        var overrides = new LineOverrides(SettingsReader.Section(json[LinesKey], LinesKey));
        var settings = new RunSettings
        {
            Assumptions = assumptions with { Lines = overrides.Over(assumptions) },
            Input = SettingsReader.Read<InputSettings>(
                SettingsReader.Section(json[InputKey], InputKey),
                InputKey + "."
            ),
            Overrides = overrides,
        };
        SettingsReader.Fill(settings, json, "", [.. json.Select(entry => entry.Key).Except(OwnKeys)]);
        return settings;
    }

    /// <summary>The effective settings, defaults included, in the form that <see cref="Read"/> takes back.</summary>
    public JsonObject ToJson()
    {
        JsonObject json = SettingsWriter.Write(Assumptions);
        json[LinesKey] = Overrides.ToJson();
        json[InputKey] = SettingsWriter.Write(Input);
        return SettingsDocument.Merge(json, SettingsWriter.Write(this));
    }
}
