using System.Text.Json;
using System.Text.Json.Nodes;

namespace Keepscore.EndToEnd.Tests.Nightly;

public class NightTests
{
    [Fact]
    public void A_night_is_skipped_until_an_input_an_assumption_or_the_version_changes()
    {
        using var site = new Site(""" "assumptions": "assumptions.json" """);
        site.Write("assumptions.json", """{ "lines": { "16": { "target_return": 0.1 } } }""");
        string Night() => Site.Outcomes(site.Once().Expect(0).Error).Single();
        Assert.Equal("published", Night());
        string first = site.Current!.Id;

        site.File(Enumerable.Range(0, 5));
        Assert.Equal(("unchanged", first), (Night(), site.Current!.Id));

        site.File(Enumerable.Range(0, 6));
        Assert.Equal("published", Night());

        site.Write("assumptions.json", """{ "lines": { "16": { "target_return": 0.11 } } }""");
        Assert.Equal("published", Night());

        (site.Current!.Manifest with { ProductVersion = "0.9" }).Write(site.Current.PathTo("run.json"));
        Assert.Equal("published", Night());
    }

    [Fact]
    public void A_scenario_explains_itself_and_the_comparison_points_to_it()
    {
        using var site = new Site(""" "scenarios": { "high": { "yield_shift": 0.02 } } """, companies: 2);
        site.Once().Expect(0);
        string[] explain =
        [
            "explain",
            "eva.investment_credit",
            "--entity",
            "900001",
            "--year",
            "2024",
            "--line",
            "TOTAL",
        ];

        Cli.Run([.. explain, "--out", Path.Combine(site.Scenarios, "high")]).Expect(0);
        Assert.All<string[]>([explain, ["peers", "900001"], ["diff", site.Out]], command =>
            Assert.Contains(
                "scenarios/NAME",
                Cli.Run([.. command, "--out", site.Scenarios]).Expect(2).Error,
                StringComparison.Ordinal
            )
        );
    }

    [Fact]
    public void A_night_that_lost_too_many_companies_is_held_back_until_it_is_forced()
    {
        using var site = new Site(""" "max_lost_share": 0.2, "max_lost_premium_share": 1 """);
        site.Once().Expect(0);
        site.File([0, 1, 2, 3]);
        site.Once().Expect(0);
        string good = site.Current!.Id;

        // There are as many companies as before, but two of them are others.
        site.File([0, 1, 7, 8]);
        string log = site.Once().Expect(2).Error;

        Assert.Equal(["held_back"], Site.Outcomes(log));
        Assert.Contains("2 of the current run's 4 companies", log, StringComparison.Ordinal);
        Assert.Matches("They are (900003, 900004|900004, 900003)\\.", log);
        Assert.Equal(good, site.Current!.Id);

        Cli.Run("worker", "--config", site.Config, "--force").Expect(0);
        Assert.NotEqual(good, site.Current!.Id);
    }

    [Fact]
    public void A_night_that_lost_an_exhibit_is_held_back_though_every_company_is_still_there()
    {
        using var site = new Site();
        site.Once().Expect(0);

        File.Delete(Path.Combine(site.Inputs, "iee.csv"));

        Assert.Equal(["held_back"], Site.Outcomes(site.Once().Expect(2).Error));
    }

    [Fact]
    public void Fresh_files_beside_old_filings_do_not_pass_for_a_fresh_feed()
    {
        using var site = new Site(""" "max_input_age_days": 3 """, companies: 1);
        string[] filings = Directory.GetFiles(site.Inputs);
        site.Write("inputs/README.md", "The feed of filings.");
        site.Write("inputs/rates.csv", "year,average_yield,year_end_yield\n2024,0.04,0.04\n");
        site.Night(0);
        Array.ForEach(filings, file => File.SetLastWriteTimeUtc(file, DateTime.UtcNow.AddDays(-10)));

        Assert.Contains("The inputs are too old", site.Night(2).Message, StringComparison.Ordinal);
        site.Write("inputs/feed.log", "Nothing was fetched.");
        Assert.Contains("The inputs are too old", site.Night(2).Message, StringComparison.Ordinal);

        File.SetLastWriteTimeUtc(filings[0], DateTime.UtcNow);
        site.Night(0);
    }

    [Fact]
    public void Rejected_input_is_published_unless_the_worker_is_strict()
    {
        using var site = new Site();
        site.Write("inputs/more.csv", "company_code,year,surplus,net_investment_income\n77,2024,lots,5\n");
        Assert.Equal(["published"], Site.Outcomes(site.Once().Expect(1).Error));

        site.Configure(""" "strict": true """);

        Assert.Equal(["held_back"], Site.Outcomes(site.Once().Expect(1).Error));
    }

    [Fact]
    public void The_comparison_holds_the_figures_that_plain_runs_give_and_their_change_from_the_base()
    {
        using var site = new Site(
            """ "assumptions": { "premium_to_surplus": 2 }, "grid": { "yield_shift": [0, 0.02], "gain": ["risk_free"] } """
        );
        site.Once().Expect(0);
        string plain = Path.Combine(site.Out, "plain");
        Cli.Run(
                "run",
                site.Inputs,
                "--out",
                plain,
                "--set",
                "premium_to_surplus=2",
                "--set",
                "yield_shift=0.02",
                "--set",
                "gain=risk_free"
            )
            .Expect(0);
        const string Own = """
            SELECT entity, year, line, a.total_profit, v.insurance_profit AS eva_insurance_profit, p.provision AS irr_provision
            FROM iee_allocation a FULL JOIN eva v USING (entity, year, line) FULL JOIN (FROM profit_provisions WHERE model = 'irr') p USING (entity, year, line) ORDER BY ALL
            """;
        JsonElement[] before = Cli.Query(site.Out, Own),
            after = Cli.Query(plain, Own);

        JsonElement[] compared = Cli.Query(
            site.Scenarios,
            "FROM scenario_comparison WHERE scenario = 'yield_shift_0.02+gain_risk_free' ORDER BY entity, year, line"
        );

        foreach (string measure in (string[])["total_profit", "eva_insurance_profit", "irr_provision"])
        {
            Assert.Equal(Column(after, measure), Column(compared, measure));
            Assert.Equal(
                Column(after, measure).Zip(Column(before, measure), (now, then) => now - then),
                Column(compared, $"{measure}_change")
            );
            Assert.Contains(Column(compared, $"{measure}_change"), change => change is not (null or 0));
        }

        static IEnumerable<double?> Column(JsonElement[] rows, string name) =>
            rows.Select(row => row.GetProperty(name).Deserialize<double?>());
    }

    [Fact]
    public void Only_a_scenario_that_changed_is_run_again_and_one_that_was_removed_leaves_the_comparison()
    {
        using var site = new Site(""" "scenarios": { "a": { "beta": 0.5 }, "b": { "beta": 1 }, "c": {} } """);
        Assert.Equal(["a", "b", "c"], Site.ScenariosPublished(site.Once().Expect(0).Error));
        Assert.Equal(["unchanged"], Site.Outcomes(site.Once().Expect(0).Error));

        site.Configure(""" "scenarios": { "a": { "beta": 0.5 }, "b": { "beta": 1.5 } } """);

        Assert.Equal(["b"], Site.ScenariosPublished(site.Once().Expect(0).Error));
        Assert.Equal(
            ["a", "b", "base"],
            Cli.Query(site.Scenarios, "SELECT DISTINCT scenario FROM scenario_comparison ORDER BY 1")
                .Select(row => row.GetProperty("scenario").GetString())
        );
    }

    [Fact]
    public async Task A_scenario_starts_from_the_base_runs_filings_whatever_has_become_of_the_inputs()
    {
        const string Companies = "SELECT count(*) AS n FROM entities";
        using var site = new Site(""" "scenarios": { "a": { "beta": 0.5 } } """);
        using (site.Hold("scenarios", "a"))
        {
            await site.Start().UntilWaitingForAFolderAsync();
            site.File(Enumerable.Range(0, 6));
        }

        await Eventually.TrueAsync(() => site.LastOutcome is not null);

        Assert.Equal("published", site.LastOutcome);
        Assert.Equal(
            Cli.Query(Path.GetDirectoryName(site.Scenarios)!, Companies)[0].ToString(),
            Cli.Query(Path.Combine(site.Scenarios, "a"), Companies)[0].ToString()
        );
    }

    // A scenario with its own input settings has to read the files again.
    [Fact]
    public async Task Inputs_that_change_during_a_night_never_reach_a_comparison_with_the_earlier_ones()
    {
        using var site = new Site(""" "scenarios": { "a": { "input": { "headers": { "Remarks": "ignore" } } } } """);
        Cli worker;
        using (site.Hold("scenarios", "a"))
        {
            worker = site.Start();
            await worker.UntilWaitingForAFolderAsync();
            site.File(Enumerable.Range(0, 6));
        }

        await Eventually.TrueAsync(() => site.LastOutcome is not null);

        JsonNode status = site.Status!;
        Assert.Equal("failed", site.LastOutcome);
        Assert.Contains(
            "Scenario 'a' was not published. The inputs have changed",
            (string?)status["problem"],
            StringComparison.Ordinal
        );
        Assert.False(Directory.Exists(Path.Combine(site.Scenarios, "current")));
        worker.Stop();
        Assert.Equal(["a"], Site.ScenariosPublished(site.Once().Expect(0).Error));
    }
}
