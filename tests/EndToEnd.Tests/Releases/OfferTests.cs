using System.Reflection;
using System.Text.Json.Nodes;
using Keepscore.Ingest.Settings;
using Keepscore.Worker.Nightly;

namespace Keepscore.EndToEnd.Tests.Releases;

/// <summary>Today's program still offers everything on release 1's list.</summary>
public sealed class OfferTests : IDisposable
{
    private readonly FirstRelease _release = new();

    public void Dispose() => _release.Dispose();

    [Fact]
    public void Every_command_takes_every_flag()
    {
        foreach (var (command, flags) in FirstRelease.Offered("commands").AsObject())
        {
            string[] arguments = command.Length == 0 ? ["--help"] : [command, "--help"];
            string help = Cli.Run(arguments).Expect(0).Output;

            // A flag stands at the start of its line, before the two spaces that begin its description.
            IEnumerable<string> listed = help.Split('\n')
                .SelectMany(line => line.Trim().Split("  ")[0].Split([' ', ',']));
            Assert.Contains($"keepscore {command}", help, StringComparison.Ordinal);
            Assert.Empty(Texts(flags!).Except(listed));
        }
    }

    [Fact]
    public void Every_command_prints_its_columns()
    {
        string[] figure = ["iee_allocation.total_profit", "--entity", "900001", "--year", "2024", "--line", "TOTAL"];
        var arguments = new Dictionary<string, string[]>
        {
            ["check"] = [_release.Filings],
            ["price"] = [Repository.PathTo("data-samples", "papers", "robbin.json")],
            ["peers"] = ["900001", "--out", _release.Out],
            ["explain"] = [.. figure, "--out", _release.Out],
            ["diff"] = ["--out", _release.Out],
            ["backtest"] = [_release.Filings, "--years-back", "4"],
        };
        foreach (var (command, columns) in FirstRelease.Offered("printed_columns").AsObject())
        {
            string header = Cli.Run([command, .. arguments[command], "--format", "csv"]).Expect(0).Lines[0];
            Assert.Empty(Texts(columns!).Except(header.Split(',')));
        }
    }

    [Theory]
    [InlineData("assumptions")]
    [InlineData("by_line")]
    [InlineData("input")]
    [InlineData("file_rule")]
    [InlineData("policy")]
    [InlineData("worker")]
    public void Every_setting_takes_its_choices_and_the_ends_of_its_range(string section)
    {
        JsonObject[] settings =
        [
            .. from setting in FirstRelease.Offered("settings")[section]!.AsObject()
            from value in setting.Value!.AsArray()
            select new JsonObject { [setting.Key] = value.DeepClone() },
        ];
        Assert.NotEmpty(settings);
        Assert.All(settings, setting => Assert.Null(Record.Exception(() => Read(section, setting))));
        Assert.Throws<Ingest.InputException>(() => Read(section, new() { ["no_such_setting"] = 1 }));
    }

    [Fact]
    public void Every_finding_code_is_still_declared()
    {
        string[] stages = ["Keepscore.Ingest", "Keepscore.Transform", "Keepscore.Compute", "Keepscore.Report"];
        IEnumerable<string> declared =
            from stage in stages
            from type in Assembly.Load(stage).GetTypes()
            from field in type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
            where field.FieldType == typeof(FindingKind)
            select ((FindingKind)field.GetValue(null)!).Code;

        Assert.Empty(Texts(FirstRelease.Offered("finding_codes")).Except(declared));
    }

    [Fact]
    public void A_night_publishes_every_table_view_and_column_with_its_type()
    {
        string configuration = _release.Scratch.Write(
            "worker.json",
            """{ "inputs": ["filings"], "out": "tonight", "scenarios": { "high": { "yield_shift": 0.02 } } }"""
        );

        Cli.Run("worker", "--config", configuration, "--once").Expect(0);

        string output = _release.Scratch.PathTo("tonight");
        string comparison = Path.Combine(output, "scenarios");
        Assert.Empty(FirstRelease.OfferedColumns("tables", "views").Except(FirstRelease.ColumnsIn(output)));
        Assert.Empty(FirstRelease.OfferedColumns("scenario_tables").Except(FirstRelease.ColumnsIn(comparison)));
        Assert.All(FirstRelease.Offered("tables").AsObject(), table =>
            Assert.True(File.Exists(Path.Combine(output, "current", $"{table.Key}.parquet")))
        );
    }

    private static IEnumerable<string> Texts(JsonNode list) => list.AsArray().GetValues<string>();

    private static JsonObject Over(string required, JsonObject setting) =>
        SettingsDocument.Merge(JsonNode.Parse(required)!.AsObject(), setting);

    private object Read(string section, JsonObject setting) =>
        section switch
        {
            "assumptions" => RunSettings.Read(setting),
            "by_line" => RunSettings.Read(new() { ["lines"] = new JsonObject { ["16"] = setting } }),
            "input" => RunSettings.Read(new() { ["input"] = setting }),
            "file_rule" => Read("input", new() { ["files"] = new JsonArray(setting) }),
            "policy" => SettingsReader.Read<Policy>(Over("""{ "loss": 65, "loss_pattern": [0, 1] }""", setting)),
            "worker" => ReadWorker(Over("""{ "inputs": ["filings"], "out": "out" }""", setting)),
            _ => throw new ArgumentOutOfRangeException(nameof(section)),
        };

    private WorkerPlan ReadWorker(JsonObject configuration) =>
        WorkerPlan.Load(_release.Scratch.Write("worker.json", configuration.ToJsonString()), DateTimeOffset.UtcNow);
}
