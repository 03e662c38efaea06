using System.Text.Json;
using Keepscore.Report.Runs;

namespace Keepscore.EndToEnd.Tests.Releases;

/// <summary>Today's program on the releases' output folders. The expected figures are those that release 1 printed.</summary>
public sealed class StoredFolderTests : IDisposable
{
    private readonly Release _release = new(1);

    public void Dispose() => _release.Dispose();

    [Theory]
    [MemberData(nameof(Release.All), MemberType = typeof(Release))]
    public void Query_reads_every_table_and_view_whole(int number)
    {
        using var release = new Release(number);
        IReadOnlyDictionary<string, long> stored = new OutputFolder(release.Out).Current().Manifest.RowCounts;
        IEnumerable<string> counts = stored
            .Keys.Concat(release.Offered("views").AsObject().Select(view => view.Key))
            .Select(name => $"SELECT '{name}' AS name, count(*) AS n, bit_xor(hash(t)) AS cells FROM {name} t");

        Dictionary<string, long> read = Cli.Query(release.Out, string.Join(" UNION ALL ", counts))
            .ToDictionary(row => row.GetProperty("name").GetString()!, row => row.GetProperty("n").GetInt64());

        Assert.All(stored, table => Assert.Equal(table.Value, read[table.Key]));
        Assert.All(release.Relations("views").Keys, view => Assert.NotEqual(0, read[view]));
        Assert.All(stored.Where(table => table.Value == 0), table => Assert.Matches("^(late|subline)_", table.Key));
        Assert.Equal(release.OfferedColumns("tables", "views").Order(), Release.ColumnsIn(release.Out).Order());
    }

    [Fact]
    public void Explain_traces_a_stored_figure_through_the_stored_filings()
    {
        Directory.Delete(_release.Filings, recursive: true);

        JsonElement[] rows = Rows([
            "explain",
            "iee_allocation.total_profit",
            "--entity",
            "900001",
            "--year",
            "2024",
            "--line",
            "TOTAL",
        ]);

        Near.Equal(34_118_559, rows[0].GetProperty("value").GetDouble());
        Near.Equal(24_852_406.65322927, Row(rows, "name", "gain_on_surplus").GetProperty("value").GetDouble());
        Assert.Contains(rows, row => row.GetProperty("file").GetString() == "filings/iee.csv");
    }

    [Fact]
    public void Diff_compares_the_two_stored_runs()
    {
        JsonElement[] changes = Rows(["diff"]);

        Assert.Equal(0.01, Row(changes, "name", "yield_shift").GetProperty("before").GetDouble());
        Assert.Equal("52 changed", Row(changes, "name", "eva").GetProperty("detail").GetString());
        Near.Equal(
            -8_062_771.655928683,
            Row(changes, "name", "eva.insurance_profit").GetProperty("difference").GetDouble()
        );
    }

    [Fact]
    public void Peers_ranks_the_stored_figures()
    {
        JsonElement[] ranks = Rows(["peers", "900001", "--year", "2024", "--line", "4"]);

        Near.Equal(0.7816430224765067, Row(ranks, "metric", "combined_ratio").GetProperty("value").GetDouble());
    }

    [Fact]
    public void A_run_on_top_keeps_the_stored_runs_and_can_be_compared_with_them()
    {
        Cli.Run("run", _release.Filings, "--out", _release.Out, "--set", "gain=with_unrealized").Expect(0);

        Assert.Equal(
            [_release.EarlierRun, _release.CurrentRun],
            new OutputFolder(_release.Out).Earlier.Select(run => run.Id)
        );
        JsonElement[] changes = Rows(["diff"]);
        Assert.Equal(_release.CurrentRun, Row(changes, "name", "run_id").GetProperty("before").GetString());
        Assert.Equal("statutory", Row(changes, "name", "gain").GetProperty("before").GetString());
        Assert.Equal("52 changed", Row(changes, "name", "iee_allocation").GetProperty("detail").GetString());
        Assert.DoesNotContain(changes, change => change.GetProperty("kind").GetString() == "company");

        // The filings are the same, so a column added since then must not make every row of a table look changed.
        Assert.DoesNotContain(changes, change => change.GetProperty("name").GetString() == "group_members");
    }

    [Theory]
    [MemberData(nameof(Release.All), MemberType = typeof(Release))]
    public void A_night_on_top_is_published_and_is_not_taken_for_a_loss(int number)
    {
        using var release = new Release(number);
        string configuration = release.Scratch.Write(
            "worker.json",
            """{ "inputs": ["filings"], "out": "out", "max_lost_share": 0, "max_lost_premium_share": 0 }"""
        );

        Ended night = Cli.Run("worker", "--config", configuration, "--once").Expect(0);

        Assert.Equal(["published"], Nightly.Site.Outcomes(night.Error));
    }

    private static JsonElement Row(JsonElement[] rows, string column, string value) =>
        rows.First(row => row.GetProperty(column).GetString() == value);

    private JsonElement[] Rows(string[] command) =>
        [.. Cli.Run([.. command, "--out", _release.Out, "--format", "json"]).Expect(0).Json.EnumerateArray()];
}
