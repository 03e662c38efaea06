using System.Text.Json;
using System.Text.Json.Nodes;
using Keepscore.Generator;
using Keepscore.Ingest.Settings;
using Keepscore.Report.Runs;
using Keepscore.Worker.Nightly;

namespace Keepscore.EndToEnd.Tests.Nightly;

/// <summary>A scratch folder with a worker's configuration, made-up inputs and output.</summary>
internal sealed class Site : IDisposable
{
    public const string EverySecond = "* * * * * ?";

    private static readonly MadeUpIndustry Industry = new(40)
    {
        Breadth = .4,
        MeanStates = 2,
        SchedulePFrom = 2023,
    };

    private readonly ScratchFolder _folder = new();
    private readonly List<Cli> _workers = [];

    /// <param name="keys">Members of the configuration, besides its inputs and output.</param>
    public Site(string keys = "", int companies = 5)
    {
        Configure(keys);
        File(Enumerable.Range(0, companies));
    }

    public string Inputs => _folder.PathTo("inputs");

    public string Out => _folder.PathTo("out");

    public string Scenarios => _folder.PathTo("out", "scenarios");

    public string Config => _folder.PathTo("worker.json");

    public StoredRun? Current => new OutputFolder(Out).FindCurrent();

    /// <summary>The status file, which must be whole whenever it is there.</summary>
    public JsonNode? Status =>
        Path.Combine(Out, "status.json") is var path && Path.Exists(path)
            ? JsonNode.Parse(System.IO.File.ReadAllText(path))
            : null;

    public string? LastOutcome => (string?)Status?["last_night"]?["outcome"];

    /// <summary>The events with this number in a worker's log, every line of which must be JSON.</summary>
    public static JsonElement[] Events(string log, int number) =>
        [
            .. log.Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => JsonSerializer.Deserialize<JsonElement>(line))
                .Where(entry =>
                    entry.GetProperty("Category").GetString() == "keepscore"
                    && entry.GetProperty("EventId").GetInt32() == number
                )
                .Select(entry => entry.GetProperty("State")),
        ];

    /// <summary>How each night in a log ended.</summary>
    public static string[] Outcomes(string log) =>
        [.. Events(log, 4).Select(night => night.GetProperty("Outcome").GetString()!)];

    public static string[] ScenariosPublished(string log) =>
        [.. Events(log, 5).Select(run => run.GetProperty("Scenario").GetString()!)];

    // By default the last night was due half a day ago, so that none comes due during a test.
    public void Configure(string keys) =>
        Write(
            "worker.json",
            SettingsDocument
                .Merge(
                    new()
                    {
                        ["inputs"] = new JsonArray("inputs"),
                        ["out"] = "out",
                        ["schedule"] = $"0 {(DateTime.UtcNow.Hour + 12) % 24} * * *",
                    },
                    JsonNode.Parse($"{{{keys}}}")!.AsObject()
                )
                .ToJsonString()
        );

    /// <summary>Replaces the inputs with the filings of these companies.</summary>
    public void File(IEnumerable<int> companies) => CsvExtract.Write(companies.Select(Industry.Company), Inputs);

    public string Write(string name, string text) => _folder.Write(name, text);

    /// <summary>Runs a night by hand, which must end with this code, and returns its outcome and message.</summary>
    public (string Outcome, string Message) Night(int exitCode, params string[] options)
    {
        JsonElement night = Events(Once(options).Expect(exitCode).Error, 4).Single();
        return (night.GetProperty("Outcome").GetString()!, night.GetProperty("Detail").GetString()!);
    }

    /// <summary>The outcome and attempt of each night in the history, such as <c>failed 2</c>.</summary>
    public string[] History() =>
        [
            .. Cli.Run("nights", "--out", Out, "--format", "json")
                .Expect(0)
                .Json.EnumerateArray()
                .Select(night => $"{night.GetProperty("outcome")} {night.GetProperty("attempt")}"),
        ];

    /// <summary>Moves the last night three days back, so that one is due.</summary>
    public void MissNights()
    {
        NightHistory history = HistoryFile.ReadFrom(Out);
        NightResult last = history.LastNight! with { StartedAt = history.LastNight.StartedAt.AddDays(-3) };
        JsonFile.Write(new OutputFolder(Out).NightsPath, history with { LastNight = last });
    }

    public Ended Once(params string[] options) => Cli.Run(["worker", "--config", Config, "--once", .. options]);

    public Cli Start(string? postgres = null)
    {
        _workers.Add(
            Cli.Start(start => start.Environment["KEEPSCORE_POSTGRES"] = postgres, "worker", "--config", Config)
        );
        return _workers[^1];
    }

    /// <summary>Holds an output folder as a run does, which stops a worker when it gets there.</summary>
    public Publication Hold(params string[] folder) =>
        Publication.Begin(new(Path.Combine([Out, .. folder])), DateTime.UtcNow);

    public void Dispose()
    {
        _workers.ForEach(worker => worker.Dispose());
        _folder.Dispose();
    }
}
