using Keepscore.Report.Runs;

namespace Keepscore.EndToEnd.Tests.Nightly;

public class ClusterTests(ScratchPostgres server) : IClassFixture<ScratchPostgres>
{
    private const string Grid = """ "grid": { "beta": [0.1, 0.2, 0.3, 0.4, 0.5, 0.6] } """;
    private const string QuickTakeover = """ "takeover_seconds": 3, """;

    private static readonly string[] Names = ["beta_0.1", "beta_0.2", "beta_0.3", "beta_0.4", "beta_0.5", "beta_0.6"];

    private static readonly Lazy<byte[]> FromOneProcess = new(() =>
    {
        using var alone = new Site(Grid);
        alone.Once().Expect(0);
        return Comparison(alone);
    });

    private readonly string _database = server.NewDatabase();

    [Fact]
    public async Task Two_workers_started_together_run_one_night_and_share_its_scenarios()
    {
        using var site = new Site(Grid);
        Cli[] workers;
        using (site.Hold("scenarios", Names[0]))
        {
            workers = [site.Start(_database), site.Start(_database)];
            await Task.WhenAll(workers.Select(worker => worker.UntilStartedAsync()));
            await Eventually.TrueAsync(() =>
                workers.Sum(worker => Site.ScenariosPublished(worker.Error).Length) == Names.Length - 1
            );
        }

        await MustFinishAsync(site, workers);
        Assert.Single(workers.SelectMany(worker => Site.Events(worker.Error, 3)));
        Assert.All(workers, worker => Assert.NotEmpty(Site.ScenariosPublished(worker.Error)));
        Assert.All(workers, worker =>
            Assert.DoesNotContain("\"LogLevel\":\"Error\"", worker.Error, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("KILL")]
    [InlineData("TERM")]
    public async Task When_the_worker_that_runs_the_night_ends_in_the_middle_of_a_scenario_the_other_finishes_it(
        string signal
    )
    {
        using var site = new Site(QuickTakeover + Grid);
        Cli first = site.Start(_database);
        await FreezeInAScenarioAsync(site, first, Names);

        first.Signal(signal);
        if (signal == "TERM")
        {
            first.Signal("CONT");
        }

        Assert.Equal(signal == "TERM", first.Wait().ExitCode == 0);
        await MustFinishAsync(site, first, site.Start(_database));
    }

    [Theory]
    [InlineData("KILL")]
    [InlineData("CONT")]
    public async Task A_scenario_whose_worker_dies_or_is_only_taken_for_dead_is_published_once(string signal)
    {
        using var site = new Site(QuickTakeover + Grid);
        Cli first,
            second;
        string frozen;
        using (site.Hold("scenarios", Names[0]))
        {
            first = site.Start(_database);
            await first.UntilWaitingForAFolderAsync();
            second = site.Start(_database);
            frozen = await FreezeInAScenarioAsync(site, second, Names[1..]);
        }

        if (signal == "CONT")
        {
            await first.UntilAsync(log =>
                log.Split('\n')
                    .Any(line =>
                        line.Contains("Waiting for another run", StringComparison.Ordinal)
                        && line.Contains(frozen, StringComparison.Ordinal)
                    )
            );
            second.Signal(signal);
        }
        else
        {
            second.Kill();
        }

        await MustFinishAsync(site, first, second);
        Assert.Contains(frozen, Site.ScenariosPublished((signal == "CONT" ? second : first).Error));
    }

    [Fact]
    public async Task A_night_outlasts_a_restart_of_the_server()
    {
        using var site = new Site(Grid);
        Cli worker;
        using (site.Hold("scenarios", Names[0]))
        {
            worker = site.Start(_database);
            await worker.UntilWaitingForAFolderAsync();
            server.Crash();
        }

        await worker.UntilAsync(log => Site.ScenariosPublished(log).Length > 0);
        server.Start();

        await MustFinishAsync(site, worker);
    }

    [Fact]
    public async Task A_night_that_came_due_while_the_whole_cluster_was_down_is_made_up()
    {
        using var site = new Site(companies: 1);
        Cli first = site.Start(_database);
        await first.UntilANightEndsAsync();
        first.Stop();

        // The history and the trigger as they would stand after three days.
        site.MissNights();
        Loaded.Ask<int>(
            _database,
            $"UPDATE keepscore_scheduler.qrtz_triggers SET next_fire_time = next_fire_time - {TimeSpan.FromDays(3).Ticks}"
        );
        Cli second = site.Start(_database);
        await second.UntilANightEndsAsync();

        Assert.Equal(["unchanged"], Site.Outcomes(second.Stop()));
    }

    private static byte[] Comparison(Site site) =>
        File.ReadAllBytes(Path.Combine(site.Scenarios, "current", "scenario_comparison.parquet"));

    /// <summary>Suspends a worker while it is writing a scenario's tables, and says which.</summary>
    private static async Task<string> FreezeInAScenarioAsync(Site site, Cli worker, string[] candidates)
    {
        bool IsUnderWay(string name) =>
            new OutputFolder(Path.Combine(site.Scenarios, name)).StagingPath is var staging
            && worker.Error.Contains(name, StringComparison.Ordinal)
            && File.Exists(Path.Combine(staging, "eva.parquet"))
            && !File.Exists(Path.Combine(staging, RunManifest.FileName));
        while (true)
        {
            await worker.UntilAsync(_ => candidates.Any(IsUnderWay));
            worker.Signal("STOP");
            if (candidates.FirstOrDefault(IsUnderWay) is { } name)
            {
                return name;
            }

            worker.Signal("CONT");
        }
    }

    private async Task MustFinishAsync(Site site, params Cli[] workers)
    {
        await Eventually.TrueAsync(() => site.LastOutcome is not null);
        string[] logs = [.. workers.Select(worker => worker.HasExited ? worker.Error : worker.Stop())];

        Assert.True(site.LastOutcome is "published" or "unchanged", string.Concat(logs));
        Assert.Equal(Names, logs.SelectMany(Site.ScenariosPublished).Order());
        Assert.All([site.Out, site.Scenarios, .. Names.Select(name => Path.Combine(site.Scenarios, name))], folder =>
            Assert.Empty(new OutputFolder(folder).Earlier)
        );
        Assert.Equal(
            "run scenarios",
            Loaded.Ask<string>(_database, "SELECT string_agg(contents, ' ' ORDER BY load_number) FROM keepscore.runs")
        );
        Assert.Equal(FromOneProcess.Value, Comparison(site));
        Loaded.MustEqual(_database, site.Scenarios);
        Loaded.MustNotLeak(ScratchPostgres.Password, site.Out, logs);
    }
}
