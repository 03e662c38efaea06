using System.Reflection;
using System.Text.Json.Nodes;
using Keepscore.Ingest.Settings;
using Keepscore.Worker.Nightly;

namespace Keepscore.EndToEnd.Tests.Releases;

/// <summary>Today's program still offers everything on each release's list.</summary>
public sealed class OfferTests
{
    [Theory]
    [MemberData(nameof(Release.All), MemberType = typeof(Release))]
    public void Every_command_takes_every_flag(int number)
    {
        using var release = new Release(number);
        foreach (var (command, flags) in release.Offered("commands").AsObject())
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

    [Theory]
    [MemberData(nameof(Release.All), MemberType = typeof(Release))]
    public void Every_command_prints_its_columns(int number)
    {
        using var release = new Release(number);
        string[] figure = ["iee_allocation.total_profit", "--entity", "900001", "--year", "2024", "--line", "TOTAL"];
        var arguments = new Dictionary<string, string[]>
        {
            ["check"] = [release.Filings],
            ["price"] = [Repository.PathTo("data-samples", "papers", "robbin.json")],
            ["peers"] = ["900001", "--out", release.Out],
            ["explain"] = [.. figure, "--out", release.Out],
            ["diff"] = ["--out", release.Out],
            ["backtest"] = [release.Filings, "--years-back", "4"],
            ["nights"] = ["--out", release.Out],
        };
        foreach (var (command, columns) in release.Offered("printed_columns").AsObject())
        {
            string[] words = command.Split(' ');
            string header = Cli.Run([.. words, .. arguments[words[0]], "--format", "csv"]).Expect(0).Lines[0];
            Assert.Empty(Texts(columns!).Except(header.Split(',')));
        }
    }

    [Theory]
    [MemberData(nameof(Release.All), MemberType = typeof(Release))]
    public void Every_setting_takes_its_choices_and_the_ends_of_its_range(int number)
    {
        using var release = new Release(number);
        foreach (var (section, offered) in release.Offered("settings").AsObject())
        {
            JsonObject[] settings =
            [
                .. from setting in offered!.AsObject()
                from value in setting.Value!.AsArray()
                select new JsonObject { [setting.Key] = value.DeepClone() },
            ];
            Assert.NotEmpty(settings);
            Assert.All(settings, setting => Assert.Null(Record.Exception(() => Read(section, setting))));
            Assert.Throws<Ingest.InputException>(() => Read(section, new() { ["no_such_setting"] = 1 }));
        }
    }

    [Theory]
    [MemberData(nameof(Release.All), MemberType = typeof(Release))]
    public void Every_finding_code_is_still_declared(int number)
    {
        using var release = new Release(number);
        string[] stages = ["Keepscore.Ingest", "Keepscore.Transform", "Keepscore.Compute", "Keepscore.Report"];
        IEnumerable<string> declared =
            from stage in stages
            from type in Assembly.Load(stage).GetTypes()
            from field in type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
            where field.FieldType == typeof(FindingKind)
            select ((FindingKind)field.GetValue(null)!).Code;

        Assert.Empty(Texts(release.Offered("finding_codes")).Except(declared));
    }

    [Theory]
    [MemberData(nameof(Release.All), MemberType = typeof(Release))]
    public void A_night_publishes_every_table_view_and_column_with_its_type(int number)
    {
        using var release = new Release(number);
        string configuration = release.Scratch.Write(
            "worker.json",
            """{ "inputs": ["filings"], "out": "tonight", "scenarios": { "high": { "yield_shift": 0.02 } } }"""
        );

        Cli.Run("worker", "--config", configuration, "--once").Expect(0);

        string output = release.Scratch.PathTo("tonight");
        string comparison = Path.Combine(output, "scenarios");
        Assert.Empty(release.OfferedColumns("tables", "views").Except(Release.ColumnsIn(output)));
        Assert.Empty(release.OfferedColumns("scenario_tables").Except(Release.ColumnsIn(comparison)));
        Assert.All(release.Offered("tables").AsObject(), table =>
            Assert.True(File.Exists(Path.Combine(output, "current", $"{table.Key}.parquet")))
        );
    }

    private static IEnumerable<string> Texts(JsonNode list) => list.AsArray().GetValues<string>();

    private static JsonObject Over(string required, JsonObject setting) =>
        SettingsDocument.Merge(JsonNode.Parse(required)!.AsObject(), setting);

    private static object Read(string section, JsonObject setting) =>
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

    private static WorkerPlan ReadWorker(JsonObject configuration)
    {
        using var scratch = new ScratchFolder();
        return WorkerPlan.Load(scratch.Write("worker.json", configuration.ToJsonString()), DateTimeOffset.UtcNow);
    }
}
