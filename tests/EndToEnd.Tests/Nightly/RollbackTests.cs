using Keepscore.EndToEnd.Tests.Releases;
using Keepscore.Report.Runs;

namespace Keepscore.EndToEnd.Tests.Nightly;

public class RollbackTests(ScratchPostgres server) : IClassFixture<ScratchPostgres>
{
    private const string CurrentRun = "SELECT run_id FROM keepscore.runs WHERE is_current AND contents = 'run'";

    [Fact]
    public void A_rollback_restores_the_run_and_its_scenarios_in_both_places_until_the_inputs_change()
    {
        string database = server.NewDatabase();
        using var site = new Site(""" "scenarios": { "a": { "beta": 0.5 } } """, companies: 1);
        string[] folders = [site.Out, site.Scenarios, Path.Combine(site.Scenarios, "a")];
        string[] Runs() => [.. folders.Select(folder => new OutputFolder(folder).Current().Id)];
        site.Night(0, "--postgres", database);
        string[] good = Runs();
        site.File([0, 1]);
        site.Night(0, "--postgres", database);

        Cli.Run("rollback", "--out", site.Out, "--postgres", database).Expect(0);

        Assert.Equal(good, Runs());
        Assert.Equal(good[0], Loaded.Ask<string>(database, CurrentRun));
        Loaded.MustEqual(database, site.Out, mayBeEmpty: true);
        Loaded.MustEqual(database, site.Scenarios);

        var (outcome, message) = site.Night(0, "--postgres", database);
        Assert.Equal("unchanged", outcome);
        Assert.Contains("restored by a rollback", message, StringComparison.Ordinal);
        Assert.Equal(good, Runs());

        site.File([0, 2]);
        Assert.Equal("published", site.Night(0, "--postgres", database).Outcome);
        Assert.Equal(good[0], new OutputFolder(site.Out).Find("previous").Id);
    }

    [Fact]
    public void A_run_of_release_1_is_restored_to_a_database_that_has_later_tables_and_columns()
    {
        using var release = new Release(1);
        string database = server.Restore(release.Dump);
        Cli.Run("run", release.Filings, "--out", release.Out, "--postgres", database).Expect(0);

        Cli.Run("rollback", release.EarlierRun, "--out", release.Out, "--postgres", database).Expect(0);

        // Release 1 printed this figure for that run.
        const string Profit =
            "SELECT insurance_profit FROM keepscore.eva WHERE entity = 'INDUSTRY' AND year = 2024 AND line = 'TOTAL'";
        Assert.Equal(17_047_988.692682017, Loaded.Ask<double>(database, Profit));
        Assert.Equal(release.EarlierRun, Loaded.Ask<string>(database, CurrentRun));
        Assert.Equal(release.EarlierRun, new OutputFolder(release.Out).Current().Id);
    }

    [Fact]
    public void A_rollback_whose_load_fails_changes_nothing()
    {
        using var release = new Release(1);
        string database = server.Restore(release.Dump);
        Loaded.Ask<int>(database, "ALTER TABLE keepscore.eva ADD CHECK (year < 0) NOT VALID");

        Cli.Run("rollback", "--out", release.Out, "--postgres", database).Expect(3);

        var output = new OutputFolder(release.Out);
        Assert.Equal((release.EarlierRun, release.CurrentRun), (output.Earlier.Single().Id, output.Current().Id));
        Assert.Equal(release.CurrentRun, Loaded.Ask<string>(database, CurrentRun));
    }

    [Fact]
    public void A_rollback_can_be_undone_and_takes_only_a_whole_earlier_run()
    {
        using var release = new Release(1);
        var output = new OutputFolder(release.Out);
        Ended RollBack(params string[] run) => Cli.Run(["rollback", .. run, "--out", release.Out]);
        Directory.Move(output.Earlier.Single().Folder, Path.Combine(output.RunsPath, "as filed"));

        Assert.Contains("no run before", RollBack().Expect(2).Error, StringComparison.Ordinal);
        Assert.Contains("current already", RollBack(release.CurrentRun).Expect(2).Error, StringComparison.Ordinal);
        RollBack("as filed").Expect(0);
        Assert.Equal(release.EarlierRun, output.Current().Id);
        RollBack(release.CurrentRun).Expect(0);
        Assert.Null(Worker.Running.RollbackHold.On(output, output.Current()));

        File.Delete(output.Find("as filed").PathTo("eva.parquet"));
        Assert.Contains("lacks its file eva.parquet", RollBack("as filed").Expect(2).Error, StringComparison.Ordinal);
        Assert.Equal(release.CurrentRun, output.Current().Id);
    }

    [Theory]
    [InlineData("eva.parquet")]
    [InlineData("keepscore.duckdb")]
    [InlineData("report.html")]
    [InlineData("filings.bin")]
    [InlineData("run.json")]
    public void A_stored_run_with_a_file_that_is_cut_short_is_refused(string file)
    {
        using var release = new Release(2);
        var output = new OutputFolder(release.Out);
        using (FileStream damaged = File.OpenWrite(output.Earlier.Single().PathTo(file)))
        {
            damaged.SetLength(damaged.Length / 2);
        }

        string error = Cli.Run("rollback", "--out", release.Out).Expect(2).Error;

        Assert.Matches($"{file}.* damaged", error);
        Assert.Equal(release.CurrentRun, output.Current().Id);
    }

    [Fact]
    public void A_stored_run_with_another_table_in_the_place_of_one_is_refused()
    {
        using var release = new Release(1);
        StoredRun earlier = new OutputFolder(release.Out).Earlier.Single();
        File.Copy(earlier.PathTo("lines.parquet"), earlier.PathTo("eva.parquet"), overwrite: true);

        Assert.Matches("eva.parquet.* damaged", Cli.Run("rollback", "--out", release.Out).Expect(2).Error);
    }

    [Theory]
    [InlineData("", "eva.parquet")]
    [InlineData("scenarios", "scenario_comparison.parquet")]
    [InlineData("scenarios/a", "eva.parquet")]
    public void One_changed_bit_in_a_run_or_its_scenarios_stops_the_rollback_whole(string folder, string file)
    {
        using var site = new Site(""" "scenarios": { "a": { "beta": 0.5 } } """, companies: 1);
        site.Night(0);
        site.File([0, 1]);
        site.Night(0);
        string current = site.Current!.Id;
        string path = new OutputFolder(Path.Combine(site.Out, folder)).Earlier.Single().PathTo(file);
        byte[] bytes = File.ReadAllBytes(path);
        bytes[bytes.Length / 3] ^= 1;
        File.WriteAllBytes(path, bytes);

        Assert.Matches($"{file}.* damaged", Cli.Run("rollback", "--out", site.Out).Expect(2).Error);
        Assert.Equal(current, site.Current!.Id);
    }

    [Fact]
    public void A_log_beside_the_filings_does_not_undo_a_rollback()
    {
        using var site = new Site(companies: 1);
        site.Night(0);
        string good = site.Current!.Id;
        site.File([0, 1]);
        site.Write("inputs/feed.log", "Fetched on Monday.");
        site.Night(0);
        Cli.Run("rollback", "--out", site.Out).Expect(0);

        site.Write("inputs/feed.log", "Nothing new on Tuesday.");

        Assert.Equal(("unchanged", good), (site.Night(0).Outcome, site.Current!.Id));
    }
}
