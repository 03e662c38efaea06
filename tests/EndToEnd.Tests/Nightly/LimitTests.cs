using Keepscore.Report;
using Keepscore.Worker.Nightly;

namespace Keepscore.EndToEnd.Tests.Nightly;

/// <summary>Every night ends with an outcome, whatever holds it up.</summary>
public class LimitTests
{
    private const string OneScenario = """ "scenarios": { "a": { "beta": 0.5 } } """;

    [Theory]
    [InlineData("max_lock_wait_seconds", "")]
    [InlineData("max_lock_wait_seconds", "scenarios")]
    [InlineData("max_night_seconds", "")]
    public void A_night_that_never_gets_its_folder_fails_at_the_limit(string limit, string folder)
    {
        using var site = new Site($""" "{limit}": 1 """, companies: 1);
        using var hold = site.Hold(folder);

        Assert.Contains($"the limit that {limit} sets", site.Night(3).Message, StringComparison.Ordinal);
        Assert.Equal(["failed 1"], site.History());
    }

    [Fact]
    public void Work_that_cannot_be_cancelled_is_left_behind()
    {
        var never = new TaskCompletionSource();

        Assert.Throws<OutputException>(() =>
            TimeLimit.Run(
                TimeSpan.FromMilliseconds(50),
                _ => Task.WaitAny([never.Task], CancellationToken.None),
                CancellationToken.None
            )
        );

        never.SetResult();
    }

    [Fact]
    public async Task A_crash_loop_is_unhealthy_and_ends_with_a_failed_night()
    {
        using var site = new Site(""" "max_attempts": 2 """, companies: 1);
        using (site.Hold())
        {
            foreach (bool isHealthy in (bool[])[true, false])
            {
                Cli doomed = site.Start();
                await doomed.UntilWaitingForAFolderAsync();
                Assert.Equal(isHealthy, (bool)site.Status!["healthy"]!);
                doomed.Kill();
            }
        }

        Cli worker = site.Start();
        await Eventually.TrueAsync(() => site.LastOutcome is not null);

        Assert.Contains("its worker died 2 times", (string?)site.Status!["problem"], StringComparison.Ordinal);
        Assert.Null(site.Status!["retry_at"]);
        worker.Stop();
        Assert.Equal(["interrupted 1", "interrupted 1", "failed 1"], site.History());
    }

    [Fact]
    public async Task A_worker_that_is_told_to_stop_has_not_crashed()
    {
        using var site = new Site(""" "max_attempts": 1 """, companies: 1);
        using (site.Hold())
        {
            Cli stopped = site.Start();
            await stopped.UntilWaitingForAFolderAsync();
            stopped.Stop();
        }

        Cli worker = site.Start();
        await Eventually.TrueAsync(() => site.LastOutcome is not null);
        worker.Stop();

        Assert.Equal(["interrupted 1", "published 1"], site.History());
    }

    [Fact]
    public async Task A_scenario_that_workers_keep_dying_in_is_given_up()
    {
        using var site = new Site(""" "max_attempts": 2, """ + OneScenario, companies: 1);
        var plan = WorkerPlan.Load(site.Config, DateTimeOffset.UtcNow);

        // This is all that two other workers would have left, had they died in it.
        new ScenarioAttempts(plan).Begin(plan.Scenarios[0]);
        new ScenarioAttempts(plan).Begin(plan.Scenarios[0]);
        Cli worker = site.Start();
        await Eventually.TrueAsync(() => site.LastOutcome is not null);

        Assert.Contains("Scenario 'a' was given up", (string?)site.Status!["problem"], StringComparison.Ordinal);
        Assert.Null(site.Status!["retry_at"]);
        Assert.Empty(Site.ScenariosPublished(worker.Stop()));
        Assert.Empty(new ScenarioAttempts(plan).Unfinished);
    }

    [UnixFact]
    public void A_night_that_can_write_nothing_still_has_an_outcome()
    {
        using var site = new Site(companies: 1);

        // A limit on the size of files stands in for a full disk.
        using Cli night = Cli.StartUnder(
            ["sh", "-c", "trap '' XFSZ; ulimit -f 0; exec \"$@\"", "sh"],
            "worker",
            "--config",
            site.Config,
            "--once"
        );
        string log = night.Wait().Expect(3).Error;

        Assert.Equal(["failed"], Site.Outcomes(log));
        Assert.Single(Site.Events(log, 10));
        Assert.Empty(Site.Events(log, 9));
    }
}
