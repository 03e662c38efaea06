using System.Text.Json.Nodes;

namespace Keepscore.EndToEnd.Tests.Nightly;

public class WebhookTests
{
    [Fact]
    public void Each_outcome_is_posted_with_its_reason_and_a_passing_fault_is_retried()
    {
        using var listener = new Listener(503);
        using var site = new Site(listener.Key, companies: 2);
        string log = site.Once().Expect(0).Error;
        site.File([0]);
        log += site.Once().Expect(2).Error;

        JsonNode[] notices = [.. listener.Notices];
        Assert.Equal(["published", "published", "held_back"], notices.Select(notice => (string?)notice["outcome"]));
        Assert.Equal(site.Current!.Id, (string?)notices[2]["current_run"]);
        Assert.Contains("They are 900002", (string?)notices[2]["message"], StringComparison.Ordinal);
        Assert.StartsWith("keepscore: held back. 1 of", (string?)notices[2]["text"], StringComparison.Ordinal);
        Assert.Empty(Site.Events(log, 11));
        Loaded.MustNotLeak(Listener.Token, site.Out, log);
    }

    [Fact]
    public void A_company_is_announced_on_the_night_that_it_joins_the_watch_list_and_not_again()
    {
        using var listener = new Listener();
        using var site = new Site(listener.Key + """, "assumptions": { "keep_runs": 0 } """, companies: 2);
        site.Night(0);

        // Company 77 files a statement with no surplus left. It is still the latest when another company's 2025 comes.
        const string Header =
            "company_code,company_name,year,surplus,net_investment_income,premiums_earned,losses_unpaid";
        site.Write("inputs/more.csv", $"{Header}\n77,<!all> & Co,2024,-9000000,5,90000000,90000000\n");
        site.Night(0);
        site.Write("inputs/early.csv", $"{Header}\n78,Early,2025,-9000000,5,90000000,90000000\n");
        site.Night(0);
        site.Night(0);

        JsonNode[] notices = [.. listener.Notices.Skip(1)];
        static string Newcomers(JsonNode notice) =>
            string.Join(
                ' ',
                notice["new_on_watch_list"]!.AsArray().Select(company => $"{company!["entity"]}:{company["year"]}")
            );
        Assert.Equal(["77:2024", "78:2025", ""], notices.Select(Newcomers));
        Assert.EndsWith(
            "New on the watch list: &lt;!all&gt; &amp; Co (77).",
            (string?)notices[0]["text"],
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(true, "it answered with status 404")]
    [InlineData(false, "it could not be reached (connection_error)")]
    public void A_webhook_that_fails_neither_fails_the_night_nor_shows_its_address(bool isListening, string cause)
    {
        using var listener = new Listener(404);
        using var site = new Site(listener.Key, companies: 1);
        if (!isListening)
        {
            listener.Dispose();
        }

        string log = site.Once().Expect(0).Error;

        Assert.Equal(cause, Site.Events(log, 11).Single().GetProperty("Cause").GetString());
        Assert.Equal(isListening ? 1 : 0, listener.Notices.Count);
        Assert.DoesNotContain("127.0.0.1", log, StringComparison.Ordinal);
        Loaded.MustNotLeak(Listener.Token, site.Out, log);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_retry_waits_as_long_as_the_webhook_asks(bool asDate)
    {
        using var listener = new Listener(429) { RetryAfter = first => asDate ? $"{first.AddSeconds(6):r}" : "4" };
        using var site = new Site(listener.Key, companies: 0);

        site.Night(2);

        Assert.Equal(2, listener.Times.Count);
        Assert.True(listener.Times.Last() - listener.Times.First() > TimeSpan.FromSeconds(3.9));
    }

    [Fact]
    public void A_webhook_that_asks_for_an_hour_is_not_asked_again()
    {
        using var listener = new Listener(503) { RetryAfter = _ => "3600" };
        using var site = new Site(listener.Key, companies: 0);

        string log = site.Once().Expect(2).Error;

        Assert.Single(listener.Notices);
        Assert.Contains("asked for a wait of over 5 minutes", log, StringComparison.Ordinal);
    }

    [Fact]
    public void Teams_gets_an_adaptive_card_in_which_a_name_stays_text()
    {
        using var listener = new Listener(202);
        using var site = new Site(listener.Key + """, "webhook_format": "teams" """, companies: 1);
        site.Write(
            "inputs/more.csv",
            "company_code,company_name,year,surplus,net_investment_income,premiums_earned,losses_unpaid\n"
                + "77,\"[A](b) & \"\"Co\"\"\",2024,-9000000,5,90000000,90000000\n"
        );

        site.Night(0);

        JsonNode message = Assert.Single(listener.Notices);
        JsonNode attachment = Assert.Single(message["attachments"]!.AsArray())!;
        JsonNode text = attachment["content"]!["body"]![0]!["inlines"]![0]!;
        Assert.Equal(
            "message application/vnd.microsoft.card.adaptive AdaptiveCard TextRun",
            $"{message["type"]} {attachment["contentType"]} {attachment["content"]!["type"]} {text["type"]}"
        );
        Assert.EndsWith(
            "New on the watch list: [A](b) & \"Co\" (77).",
            (string?)text["text"],
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void An_address_that_is_no_url_is_refused_and_not_repeated()
    {
        using var site = new Site($""" "webhook": "{Listener.Token}" """, companies: 0);

        string error = site.Once().Expect(2).Error;

        Assert.Contains("must be a URL", error, StringComparison.Ordinal);
        Assert.DoesNotContain(Listener.Token, error, StringComparison.Ordinal);
    }
}
