namespace Keepscore.EndToEnd.Tests.Nightly;

/// <summary>Who may load a database that another output folder has loaded.</summary>
public class OwnershipTests(ScratchPostgres server) : IClassFixture<ScratchPostgres>
{
    private const string OneScenario = """ "scenarios": { "a": {} } """;

    private readonly string _database = server.NewDatabase();

    private string LoadedRun => Ask("SELECT run_id FROM keepscore.runs WHERE is_current AND contents = 'run'");

    private string Served => Ask("SELECT path FROM keepscore.output_folder");

    private int Compared => Loaded.Ask<int>(_database, "SELECT count(*) FROM keepscore.scenario_comparison");

    [Fact]
    public void A_script_may_load_from_a_new_folder_each_night_and_a_worker_may_follow_it()
    {
        using var site = new Site(companies: 1);
        foreach (string folder in (string[])[$"{site.Out}-monday", $"{site.Out}-tuesday"])
        {
            Ended night = Cli.Run("run", site.Inputs, "--out", folder, "--postgres", _database).Expect(0);

            Assert.DoesNotContain("worker", night.Error, StringComparison.Ordinal);
            Loaded.MustEqual(_database, folder, mayBeEmpty: true);
        }

        site.Night(0, "--postgres", _database);
        Assert.Equal(site.Current!.Id, LoadedRun);
    }

    [Fact]
    public void A_run_into_a_workers_database_is_warned_and_the_workers_next_night_puts_its_own_back_even_if_it_fails()
    {
        using var worker = new Site(companies: 1);
        using var other = new Site(companies: 2);
        worker.Night(0, "--postgres", _database);
        foreach (int exitCode in (int[])[0, 2])
        {
            string warning = Cli.Run("run", other.Inputs, "--out", other.Out, "--postgres", _database).Expect(0).Error;
            Assert.Contains("will put its own run back", warning, StringComparison.Ordinal);
            Assert.Equal(other.Current!.Id, LoadedRun);

            worker.Night(exitCode, "--postgres", _database);

            Assert.Equal(worker.Current!.Id, LoadedRun);
            Array.ForEach(Directory.GetFiles(worker.Inputs), File.Delete);
        }
    }

    [Fact]
    public async Task A_second_worker_is_refused_until_a_good_night_moves_the_database()
    {
        const string Schedule = "SELECT cron_expression FROM keepscore_scheduler.qrtz_cron_triggers";
        using var first = new Site(OneScenario, companies: 1);
        using var second = new Site(""" "schedule": "0 0 1 1 *" """, companies: 2);
        Cli worker = first.Start(_database);
        await worker.UntilANightEndsAsync();
        worker.Stop();
        var before = (Ask(Schedule), Served, LoadedRun, Compared);
        string[] move = ["--postgres", _database, "--move-database"];

        Assert.Contains("--move-database", second.Start(_database).Wait().Expect(2).Error, StringComparison.Ordinal);
        Assert.False(Directory.Exists(second.Out));
        Cli.Run(["run", $"{second.Inputs}-mistyped", "--out", second.Out, .. move]).Expect(2);
        Array.ForEach(Directory.GetFiles(second.Inputs), File.Delete);
        Cli.Run(["run", second.Inputs, "--out", second.Out, .. move]).Expect(2);
        Cli.Run(["worker", "--config", second.Config, .. move]).Expect(2);
        Assert.Equal(before, (Ask(Schedule), Served, LoadedRun, Compared));

        second.File([0, 1]);
        using Cli moved = Cli.Start(["worker", "--config", second.Config, .. move]);
        await moved.UntilStartedAsync();
        moved.Stop();

        Assert.Equal(("0 0 0 1 1 ?", second.Current!.Id, 0), (Ask(Schedule), LoadedRun, Compared));
        Assert.Equal("failed", first.Night(2, "--postgres", _database).Outcome);
        Assert.Equal(second.Current!.Id, LoadedRun);
    }

    [Theory]
    [InlineData("output_folder", "path")]
    [InlineData("scenarios", "scenario")]
    public void A_move_that_would_cascade_to_a_users_row_does_not_take_place(string table, string key)
    {
        using var first = new Site(OneScenario, companies: 1);
        using var second = new Site(companies: 1);
        first.Night(0, "--postgres", _database);
        Ask(
            $"""
            CREATE TABLE public.mine (about text REFERENCES keepscore.{table} ON DELETE CASCADE ON UPDATE CASCADE);
            INSERT INTO public.mine SELECT min({key}) FROM keepscore.{table}
            """
        );
        var before = (Ask("SELECT about FROM public.mine"), Served, LoadedRun, Compared);

        Ended move = Cli.Run("run", second.Inputs, "--out", second.Out, "--postgres", _database, "--move-database");

        Assert.Contains("public.mine refers to", move.Expect(3).Error, StringComparison.Ordinal);
        Assert.Equal(before, (Ask("SELECT about FROM public.mine"), Served, LoadedRun, Compared));
        Assert.Null(second.Current);
    }

    [Fact]
    public void A_claim_that_release_2_made_for_a_script_binds_nobody()
    {
        using var site = new Site(companies: 1);
        Ask(
            """
            CREATE SCHEMA keepscore;
            CREATE TABLE keepscore.output_folder (path text PRIMARY KEY, since timestamptz NOT NULL);
            INSERT INTO keepscore.output_folder VALUES ('/made/up/monday', now())
            """
        );

        site.Night(0, "--postgres", _database);

        Assert.Equal(site.Current!.Id, LoadedRun);
    }

    private string Ask(string sql) => Loaded.Ask<string>(_database, sql);
}
