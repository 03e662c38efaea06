using System.Text.Json.Nodes;

namespace Keepscore.EndToEnd.Tests.Nightly;

public class OutageTests(ScratchPostgres server) : IClassFixture<ScratchPostgres>
{
    [Fact]
    public async Task An_outage_is_said_once_over_a_restart_too_and_so_is_its_end()
    {
        using var listener = new Listener();
        using var site = new Site(listener.Key + """, "retry_seconds": 1 """, companies: 1);
        string database = server.NewDatabase();
        Cli[] workers = [site.Start(database), site.Start(database)];
        await Eventually.TrueAsync(() => !listener.Notices.IsEmpty);
        await Task.WhenAll(workers.Select(worker => worker.UntilStartedAsync()));

        server.Crash();
        site.MissNights();
        await Eventually.TrueAsync(() =>
            site.Status?["healthy"]?.GetValue<bool>() == false && listener.Notices.Count > 1
        );

        // This one tries for half a minute, while the others keep meeting the outage.
        site.Start(database).Wait().Expect(3);
        Assert.Equal(["published 1", "failed 1"], site.History());
        server.Start();
        await Eventually.TrueAsync(() =>
            listener.Notices.Count > 2 && workers.All(worker => Site.Events(worker.Error, 16).Length > 0)
        );

        JsonNode[] notices = [.. listener.Notices];
        Assert.Equal(["published", "failed", "unchanged"], notices.Select(notice => (string?)notice["outcome"]));
        Assert.StartsWith(
            "No night can begin until PostgreSQL answers",
            (string?)notices[1]["message"],
            StringComparison.Ordinal
        );
        Assert.StartsWith("PostgreSQL is back", (string?)notices[2]["message"], StringComparison.Ordinal);
        Assert.All(workers.Select(worker => worker.Stop()), log =>
        {
            Assert.Single(Site.Events(log, 15));
            Assert.Single(Site.Events(log, 16));
            Assert.InRange(log.Length, 1, 10_000);
        });
    }

    [Fact]
    public void A_worker_that_cannot_start_for_lack_of_its_database_says_so_to_the_webhook_once()
    {
        using var listener = new Listener();
        using var site = new Site(listener.Key, companies: 1);
        string absent = server.NewDatabase().Replace("Database=test", "Database=absent", StringComparison.Ordinal);

        site.Start(absent).Wait().Expect(3);
        site.Start(absent).Wait().Expect(3);

        Assert.Contains(
            "does not exist",
            (string?)Assert.Single(listener.Notices)["message"],
            StringComparison.Ordinal
        );
        Assert.Equal(["failed 1"], site.History());
    }
}
