using System.Text.Json;

namespace Keepscore.EndToEnd.Tests.Commands;

/// <summary>The Illinois Department of Insurance's market share report, whose own shares and loss ratios are the check.</summary>
[Slow]
public sealed class StateMarketTests : OutputTest
{
    [RealDataFact]
    public void Shares_loss_ratios_and_ranks_are_those_of_the_departments_report()
    {
        string file = RealData.PathTo("illinois", "il_auto_market_share_cleaned.csv");
        string settings = Scratch.Write(
            "settings.json",
            """{ "input": { "files": [{ "match": "*.csv", "year": 2024, "state": "IL", "line": "19.2" }] } }"""
        );
        Ended run = Run(file, "--assumptions", settings).Expect(0);
        Assert.Contains(run.Lines, line =>
            line.StartsWith("19.2", StringComparison.Ordinal) && line.Contains("assumed", StringComparison.Ordinal)
        );

        // The report rounds to a hundredth of a point.
        JsonElement found = Cli.Query(
            Out,
            $"""
            with report as (
              select NAIC_CODE::double::int::varchar as entity, regexp_replace(MARKET_SHARE, '[%,]', '', 'g')::double as share,
                regexp_replace(LOSS_RATIO, '[%,]', '', 'g')::double as ratio, row_number() over () as place
              from read_csv('{file}', all_varchar = true))
            select count(*) as companies,
              string_agg(entity) filter (abs(100 * market_share - share) > 0.005) as other_share,
              string_agg(entity) filter (abs(100 * loss_ratio - ratio) > 0.005) as other_ratio,
              count(market_share) as shares, count(*) filter (market_rank <> place) as misplaced,
              sum(share * share) as report_hhi, (select hhi from markets where line = '19.2') as hhi
            from report join state_profitability using (entity) where line = '19.2'
            """
        )[0];
        Assert.Equal((222, 0), (found.GetProperty("companies").GetInt32(), found.GetProperty("misplaced").GetInt32()));
        Assert.Equal(222, found.GetProperty("shares").GetInt32());

        // The report's shares imply a total at least $98,000 below the sum of its rows, which tips one rounding:
        // 1.49497% is printed as 1.50%. Its one other loss ratio is $172 over $629, taken before rounding to dollars.
        Assert.Equal("26271", found.GetProperty("other_share").GetString());
        Assert.Equal("17043", found.GetProperty("other_ratio").GetString());
        Near.Within(found.GetProperty("report_hhi").GetDouble(), found.GetProperty("hhi").GetDouble(), 1);

        Assert.Contains("direct_loss_ratio", Cli.Run("peers", "25178", "--out", Out).Expect(0).Output);
        Assert.Contains(
            "It wrote $1,630,645,557 in IL, 28.72% of the market, and is number 1.",
            Cli.Run("peers", "25178", "--state", "il", "--out", Out).Expect(0).Lines
        );
    }

    [Fact]
    public void An_industry_total_below_the_leaders_is_the_size_of_the_market()
    {
        string report = Scratch.Write(
            "leaders.csv",
            """
            company_code,year,state,line,premiums_written,premiums_earned,losses_incurred
            86,2024,FL,4,600,600,300
            87,2024,FL,4,300,300,200
            Industry Total,2024,FL,4,1000,1000,550
            """
        );
        Run(report).Expect(0);

        JsonElement leader = Cli.Query(
            Out,
            "select market_share from state_profitability where entity = '86' and line = '4'"
        )[0];
        Assert.Equal(0.6, leader.GetProperty("market_share").GetDouble(), 12);
    }

    [Fact]
    public void Within_a_state_peers_are_ranked_on_that_states_business_alone()
    {
        string pages = Scratch.Write(
            "pages.csv",
            """
            company_code,year,state,line,premiums_written,premiums_earned,losses_incurred
            1,2024,IL,4,2000000,2000000,1000000
            1,2024,OH,4,8000000,8000000,8000000
            2,2024,IL,4,6000000,6000000,4500000
            """
        );
        Run(pages).Expect(0);
        (double Value, double Percentile) LossRatio(params string[] more)
        {
            Ended peers = Cli.Run(["peers", "1", "--line", "4", "--out", Out, "--format", "json", .. more]).Expect(0);
            Assert.Contains("Expenses are assumed", peers.Error);
            return (
                peers.Json[0].GetProperty("value").GetDouble(),
                peers.Json[0].GetProperty("percentile").GetDouble()
            );
        }

        Assert.Equal((0.9, 0.75), LossRatio());
        Assert.Equal((0.5, 0.25), LossRatio("--state", "IL"));
    }
}
