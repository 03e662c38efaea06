using Keepscore.EndToEnd.Tests.Nightly;
using Keepscore.Report.Runs;

namespace Keepscore.EndToEnd.Tests.Releases;

/// <summary>Today's program on release 1's PostgreSQL schema.</summary>
public class StoredDatabaseTests(ScratchPostgres server) : IClassFixture<ScratchPostgres>
{
    private const string Columns = """
        SELECT string_agg(table_name || '.' || column_name || ' ' || data_type, ',')
        FROM information_schema.columns WHERE table_schema = 'keepscore'
        """;

    [Fact]
    public void A_run_on_top_keeps_every_column_the_record_of_loads_and_a_users_view()
    {
        using var release = new FirstRelease();
        string database = server.Restore(release.Dump);
        string[] stored = Loaded.Ask<string>(database, Columns).Split(',');
        Loaded.Ask<int>(
            database,
            "CREATE VIEW public.mine AS SELECT * FROM keepscore.scorecard JOIN keepscore.lines USING (line)"
        );
        int rowsOfView = Loaded.Ask<int>(database, "SELECT count(*) FROM public.mine");

        Cli.Run("run", release.Filings, "--out", release.Out, "--postgres", database).Expect(0);

        Loaded.MustEqual(database, release.Out, mayBeEmpty: true);
        Assert.Empty(stored.Except(Loaded.Ask<string>(database, Columns).Split(',')));
        Assert.Equal(rowsOfView, Loaded.Ask<int>(database, "SELECT count(*) FROM public.mine"));
        Assert.Equal(
            $"{FirstRelease.EarlierRun} {FirstRelease.CurrentRun} {new OutputFolder(release.Out).Current().Id}",
            Loaded.Ask<string>(database, "SELECT string_agg(run_id, ' ' ORDER BY load_number) FROM keepscore.runs")
        );
    }
}
