using Keepscore.EndToEnd.Tests.Nightly;
using Keepscore.Report.Runs;
using Keepscore.Worker.Nightly;

namespace Keepscore.EndToEnd.Tests.Releases;

/// <summary>Today's program on each release's PostgreSQL schema.</summary>
public class StoredDatabaseTests(ScratchPostgres server) : IClassFixture<ScratchPostgres>
{
    private const string Columns = """
        SELECT string_agg(table_name || '.' || column_name || ' ' || data_type, ',')
        FROM information_schema.columns WHERE table_schema = 'keepscore'
        """;

    [Theory]
    [MemberData(nameof(Release.All), MemberType = typeof(Release))]
    public void A_run_on_top_keeps_every_column_the_record_of_loads_and_a_users_view(int number)
    {
        using var release = new Release(number);
        string database = server.Restore(release.Dump);
        string[] stored = Loaded.Ask<string>(database, Columns).Split(',');
        Loaded.Ask<int>(
            database,
            "CREATE VIEW public.mine AS SELECT scorecard.*, lines.name FROM keepscore.scorecard JOIN keepscore.lines USING (line)"
        );
        int rowsOfView = Loaded.Ask<int>(database, "SELECT count(*) FROM public.mine");

        Cli.Run("run", release.Filings, "--out", release.Out, "--postgres", database).Expect(0);

        Loaded.MustEqual(database, release.Out, mayBeEmpty: true);
        Assert.Empty(stored.Except(Loaded.Ask<string>(database, Columns).Split(',')));
        Assert.Equal(rowsOfView, Loaded.Ask<int>(database, "SELECT count(*) FROM public.mine"));
        Assert.Equal(
            $"{release.EarlierRun} {release.CurrentRun} {new OutputFolder(release.Out).Current().Id}",
            Loaded.Ask<string>(
                database,
                "SELECT string_agg(run_id, ' ' ORDER BY load_number) FROM keepscore.runs WHERE contents = 'run'"
            )
        );
    }

    [Fact]
    public async Task A_worker_takes_up_the_schedule_and_the_nights_that_release_2_left()
    {
        using var release = new Release(2);
        string database = server.Restore(release.Dump);
        string[] worker = ["worker", "--config", release.Scratch.PathTo("worker.json"), "--postgres", database];

        // The release's worker had its folder elsewhere, and still owns the database.
        Assert.Contains("--move-database", Cli.Run(worker).Expect(2).Error, StringComparison.Ordinal);
        using Cli moved = Cli.Start([.. worker, "--move-database"]);
        await moved.UntilStartedAsync();

        Assert.Equal("published", Site.Outcomes(moved.Stop())[0]);
        Assert.Equal(release.CurrentRun, HistoryFile.ReadFrom(release.Out).Nights[0].CurrentRun);
        Loaded.MustEqual(database, release.Out, mayBeEmpty: true);
        Loaded.MustEqual(database, Path.Combine(release.Out, "scenarios"));
    }
}
