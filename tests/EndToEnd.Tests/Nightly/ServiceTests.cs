using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;

namespace Keepscore.EndToEnd.Tests.Nightly;

public class ServiceTests
{
    [Fact]
    public async Task A_missed_night_is_made_up_once_and_an_idle_worker_keeps_its_heartbeat()
    {
        using var site = new Site(""" "scenarios": { "a": { "beta": 0.5 }, "b": { "beta": 1 } } """);
        Cli first = site.Start();
        await first.UntilANightEndsAsync();
        string log = first.Stop();
        Assert.Equal(["published"], Site.Outcomes(log));
        Assert.Equal(["a", "b"], Site.ScenariosPublished(log).Order());
        Assert.Equal(("stopped", false), State(site.Status!));

        Cli second = site.Start();
        await Eventually.TrueAsync(() => State(site.Status!) == ("waiting", true));
        var beat = (DateTimeOffset)site.Status!["heartbeat_at"]!;
        await Eventually.TrueAsync(() => (DateTimeOffset)site.Status!["heartbeat_at"]! > beat);

        Assert.Empty(Site.Events(second.Stop(), 3));
    }

    [Fact]
    public async Task A_failed_night_leaves_the_last_good_run_current_and_the_worker_alive()
    {
        using var site = new Site($""" "schedule": "{Site.EverySecond}" """);
        Cli worker = site.Start();
        await Eventually.TrueAsync(() => site.LastOutcome == "unchanged");
        string good = site.Current!.Id;

        Directory.Move(site.Inputs, site.Inputs + "-away");
        await Eventually.TrueAsync(() =>
            ((string?)site.Status!["problem"])?.Contains("does not exist", StringComparison.Ordinal) == true
        );
        Assert.False((bool)site.Status!["healthy"]!);
        Assert.Equal("failed", site.LastOutcome);
        Assert.Equal(good, site.Current!.Id);

        Directory.Move(site.Inputs + "-away", site.Inputs);
        await Eventually.TrueAsync(() => (bool)site.Status!["healthy"]!);
        worker.Stop();
    }

    [Fact]
    public async Task Nights_that_come_due_during_a_long_one_do_not_begin_and_sigterm_leaves_it_to_be_made_up()
    {
        using var site = new Site($$""" "schedule": "{{Site.EverySecond}}", "scenarios": { "a": {} } """);
        using (site.Hold("scenarios", "a"))
        {
            Cli worker = site.Start();

            // The waits between these come to more than three seconds.
            await worker.UntilAsync(log => Site.Events(log, 7).Length > 3);
            Assert.Equal(("running", true), State(site.Status!));
            string log = worker.Stop();

            Assert.Single(Site.Events(log, 3));
            Assert.Empty(Site.Outcomes(log));
            Assert.DoesNotContain("\"LogLevel\":\"Error\"", log, StringComparison.Ordinal);
        }

        string published = site.Current!.Id;
        site.Configure(""" "scenarios": { "a": {} } """);
        Cli next = site.Start();
        await next.UntilANightEndsAsync();

        Assert.Equal(["a"], Site.ScenariosPublished(next.Stop()));
        Assert.Equal(("published", published), (site.LastOutcome, site.Current!.Id));
    }

    [LinuxFact]
    public async Task Under_systemd_the_worker_says_when_it_is_ready_and_alive()
    {
        using var site = new Site(companies: 1);
        using var scratch = new ScratchFolder();
        using var systemd = new Socket(AddressFamily.Unix, SocketType.Dgram, ProtocolType.Unspecified);
        systemd.Bind(new UnixDomainSocketEndPoint(scratch.PathTo("notify")));

        // The parent process is not named systemd, just as it cannot be seen to be under hidepid.
        using Cli worker = Cli.Start(
            start => start.Environment["NOTIFY_SOCKET"] = scratch.PathTo("notify"),
            "worker",
            "--config",
            site.Config
        );
        var said = new HashSet<string>();
        byte[] buffer = new byte[4096];
        bool HasSaid(params string[] states)
        {
            while (systemd.Available > 0)
            {
                said.Add(Encoding.UTF8.GetString(buffer, 0, systemd.Receive(buffer)));
            }

            return said.IsSupersetOf(states);
        }

        await worker.UntilAsync(log =>
            HasSaid("READY=1", "WATCHDOG=1", "STATUS=running") && Site.Outcomes(log).Length > 0
        );
        worker.Stop();

        Assert.True(HasSaid("STOPPING=1"));
    }

    private static (string?, bool) State(JsonNode status) => ((string?)status["state"], (bool)status["healthy"]!);
}
