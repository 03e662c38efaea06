using Keepscore.Report.Runs;

namespace Keepscore.EndToEnd.Tests.Nightly;

public class RetryTests
{
    [Fact]
    public async Task A_failed_night_is_tried_again_until_its_attempts_are_used_up()
    {
        using var site = new Site(""" "retry_seconds": 1, "max_attempts": 2, "inputs": ["absent"] """, companies: 0);
        Cli worker = site.Start();

        await Eventually.TrueAsync(() => (int?)site.Status?["last_night"]?["attempt"] == 2);

        Assert.Null(site.Status!["retry_at"]);
        worker.Stop();
        Assert.Equal(["failed 1", "failed 2"], site.History());
    }

    [Fact]
    public async Task A_retry_outlasts_a_restart_and_publishes_a_feed_that_came_late()
    {
        using var site = new Site(""" "retry_seconds": 1, "max_attempts": 100, "inputs": ["late"] """, companies: 1);
        Cli first = site.Start();
        await first.UntilANightEndsAsync();
        first.Stop();

        Directory.Move(site.Inputs, Path.Combine(site.Inputs, "..", "late"));
        Cli second = site.Start();
        await Eventually.TrueAsync(() => site.LastOutcome == "published");

        Assert.True((bool)site.Status!["healthy"]!);
        Assert.True((int)site.Status!["last_night"]!["attempt"]! > 1);
        second.Stop();
    }

    [Fact]
    public void A_dead_feed_fails_the_night_instead_of_leaving_it_unchanged()
    {
        using var site = new Site(""" "max_input_age_days": 2 """, companies: 1);
        string[] files = Directory.GetFiles(site.Inputs);
        Array.ForEach(files[1..], file => File.SetLastWriteTimeUtc(file, DateTime.UtcNow.AddDays(-30)));
        Assert.Equal("published", site.Night(0).Outcome);

        File.SetLastWriteTimeUtc(files[0], DateTime.UtcNow.AddDays(-3));

        string expected = $"too old: the newest file of filings, '{files[0]}'";
        Assert.Contains(expected, site.Night(2).Message, StringComparison.Ordinal);
        Assert.Equal(["published 1", "failed 1"], site.History());
    }

    [Fact]
    public void A_run_that_a_reader_kept_out_is_published_without_being_computed_again()
    {
        using var site = new Site(companies: 1);
        site.Night(0);
        StoredRun old = site.Current!;
        site.File([0, 1]);
        site.Night(0);
        string finished = site.Current!.Id;

        // This is how a night leaves the folder on Windows while a reader holds the current run open.
        var output = new OutputFolder(site.Out);
        Directory.Move(output.CurrentPath, output.PendingPath);
        Directory.Move(Path.Combine(output.RunsPath, old.Id), output.CurrentPath);

        Assert.Equal("published", site.Night(0).Outcome);
        Assert.Equal(finished, site.Current!.Id);
        Assert.Equal(old.Id, output.Earlier.Single().Id);
    }
}
