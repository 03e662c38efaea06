using System.Globalization;
using Dapper;

namespace Keepscore.EndToEnd.Tests.Page;

/// <summary>The page shows the figures of the published tables, which DuckDB reads and rounds here.</summary>
[Collection(PublishedRuns.Collection)]
public sealed class FigureTests(PublishedRuns runs, Chromium browser) : IClassFixture<Chromium>
{
    private const string Homeowners = "entity = '900001' AND year = 2022 AND line = '4'";

    private PublishedFigures Sample => new(runs.Sample);

    [Fact]
    public async Task The_industry_has_its_profits_side_by_side_by_line_and_over_time()
    {
        await using OpenReport page = await browser.OpenAsync(runs.Sample);
        const string From =
            "FROM iee_allocation a JOIN eva v USING (entity, year, line) JOIN lines USING (line) WHERE entity = 'INDUSTRY'";
        (string Head, string Sql)[] profits =
        [
            ("Underwriting", "a.underwriting_profit / premiums_earned"),
            ("IEE insurance", "profit_on_insurance / premiums_earned"),
            ("EVA insurance", "insurance_profit / premiums_earned"),
        ];
        Assert.Equal(
            Sample.Percents($"SELECT estimated_economic_profit_ratio {From} AND year = 2024 ORDER BY sort_order"),
            await page.ColumnAsync("By line, 2024", "To premium")
        );
        var table = await page.TableAsync("Other measures by line, 2024");
        foreach (var (head, sql) in profits)
        {
            Assert.Equal(
                Sample.Percents($"SELECT {sql} {From} AND year = 2024 ORDER BY sort_order"),
                table.Select(row => row[head])
            );
        }

        Assert.Equal(
            profits
                .Select(profit => profit.Sql)
                .Prepend("economic_profit_ratio")
                .Select(sql => Sample.Figures($"SELECT round({sql}, 3) {From} AND line = 'TOTAL' ORDER BY year")),
            await page.ChartAsync<double?>("Four profits on booked losses")
        );
        Assert.StartsWith("Economic profit", (await page.TextsAsync(".tile"))[0]);
        Assert.Contains(
            Sample.Percents($"SELECT estimated_economic_profit_ratio {From} AND year = 2024 AND line = 'TOTAL'")[0],
            await page.TextAsync(".tile.lead")
        );
    }

    [Fact]
    public async Task A_company_opens_with_one_profit_its_range_and_the_filed_result()
    {
        await using OpenReport page = await browser.OpenAsync(runs.Sample, "view=company&entity=900011");
        string estimated = Sample.Percents(
            "SELECT estimated_economic_profit_ratio FROM eva WHERE entity = '900011' AND year = 2024 AND line = 'TOTAL'"
        )[0];
        Assert.Equal(
            ["Economic profit", "Its 90% range", "Filed result", "Earned premium"],
            await page.TextsAsync("main > .tiles .tile > span")
        );
        Assert.EndsWith($"{estimated} of premium, after tax, on estimated losses", await page.TextAsync(".tile.lead"));
        Assert.Contains("From direct to net economic profit", await page.TextsAsync(".more:not([open]) h2"));

        // The sample has no Schedule P of this year.
        await page.GoAsync("view=company&entity=900011&year=2017");
        Assert.EndsWith("booked losses", await page.TextAsync(".tile.lead"));
    }

    [Fact]
    public async Task A_line_s_history_runs_through_its_recoding()
    {
        await using OpenReport page = await browser.OpenAsync(runs.Sample, "view=company&entity=INDUSTRY&line=21.1");
        const string Rows = "FROM eva WHERE entity = 'INDUSTRY'";
        Assert.Equal(
            ["21", "21.1", "21.2"],
            Sample.Texts($"SELECT DISTINCT line {Rows} AND line LIKE '21%' ORDER BY 1")
        );
        Assert.Equal(
            Sample.Percents(
                $"SELECT sum(estimated_economic_profit) / sum(earned_premium) {Rows} AND line LIKE '21%' GROUP BY year ORDER BY year"
            ),
            await page.ColumnAsync("profit over the years", "On estimated losses")
        );
        Assert.Equal(
            Sample.Percents($"SELECT economic_profit_ratio {Rows} AND line = '21.1' ORDER BY year"),
            (await page.ColumnAsync("21.1 alone", "On booked losses")).Where(shown => shown != "n/a")
        );

        await page.GoAsync("view=industry");
        string[] panels = await page.TextsAsync(".multiples h3");
        Assert.EndsWith("(21)", Assert.Single(panels, panel => panel.Contains("(21", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task A_company_has_its_bridges_peers_payout_models_and_returns()
    {
        await using OpenReport page = await browser.OpenAsync(
            runs.Sample,
            "view=company&entity=900001&year=2022&line=4"
        );
        await BridgeEndsAt(
            page,
            "to the filed result",
            """
            [estimated_economic_profit, economic_profit, economic_profit,
              economic_profit + development, economic_profit + development + revaluation,
              filed_result - not_yet_booked - investment_operation - other_income,
              filed_result - not_yet_booked - investment_operation, filed_result - not_yet_booked, filed_result,
              filed_result]) FROM eva
            """
        );
        await BridgeEndsAt(
            page,
            "IEE, before tax",
            "[underwriting_profit, pretax_profit, profit_on_insurance, profit_on_insurance, total_profit, total_profit]) FROM iee_allocation"
        );
        await BridgeEndsAt(
            page,
            "EVA, after tax",
            "[underwriting_profit, underwriting_profit + investment_credit, insurance_profit, insurance_profit, total_profit - equity_profit - investment_spread, total_profit - equity_profit, total_profit, total_profit]) FROM eva"
        );

        var peers = await page.TableAsync("Among its peers");
        var combined = Assert.Single(peers, row => row["Measure"] == "Combined ratio");
        string rank = $"FROM peer_ranks WHERE {Homeowners} AND metric = 'combined_ratio'";
        Assert.Equal(
            Sample.Percents($"SELECT unnest([value, peer_q1, peer_median, peer_q3]) {rank}"),
            (string[])
                [combined["This company"], combined["First quartile"], combined["Median"], combined["Third quartile"]]
        );
        Assert.Equal(
            Sample
                .Figures($"SELECT unnest([round(100 * percentile), peer_count]) {rank}")
                .Select(figure => $"{figure}"),
            [combined["Percentile"], combined["Peers"]]
        );

        double?[] Pattern(string entity) =>
            Sample.Figures(
                $"SELECT round(cumulative_paid, 3) FROM payout_patterns WHERE entity = '{entity}' AND year = 2022 AND line = 'A' ORDER BY age"
            );
        Assert.Equal([Pattern("900001"), Pattern("INDUSTRY")], (await page.ChartAsync<double?>("Payout"))[..2]);
        Assert.Equal(
            Sample.Percents($"SELECT provision FROM profit_provisions WHERE {Homeowners}"),
            (await page.TableAsync("profit models")).Select(row => row["Provision"])
        );
        Assert.Equal(
            Sample.Percents($"SELECT return_on_surplus FROM surplus_allocation WHERE {Homeowners}"),
            (await page.TableAsync("each method")).Select(row => row["Return"])
        );
    }

    [Fact]
    public async Task A_return_that_could_not_be_computed_is_missing_and_has_no_bar()
    {
        using var tables = PublishedRuns.Open(runs.Sample);
        var (entity, year, line) = tables.QueryFirst<(string, int, string)>(
            "SELECT entity, year, line FROM surplus_allocation WHERE line <> 'TOTAL' GROUP BY ALL HAVING count(return_on_surplus) BETWEEN 1 AND count(*) - 1 AND NOT bool_or(return_unreliable) ORDER BY ALL"
        );
        string sql =
            $"SELECT return_on_surplus FROM surplus_allocation WHERE entity = '{entity}' AND year = {year} AND line = '{line}'";
        await using OpenReport page = await browser.OpenAsync(
            runs.Sample,
            $"view=company&entity={entity}&year={year}&line={line}"
        );
        Assert.Equal(Sample.Percents(sql), (await page.TableAsync("each method")).Select(row => row["Return"]));
        Assert.Equal(
            Sample.Figures(sql).Select(figure => figure is null),
            (await page.ChartAsync<double[]?>("each method"))[0].Select(bar => bar is null)
        );
    }

    [Fact]
    public async Task The_states_follow_the_chosen_line_and_entity()
    {
        await using OpenReport page = await browser.OpenAsync(runs.Sample, "view=states&entity=G9001");
        async Task AssertMapShows(string entity)
        {
            string rows =
                $"FROM state_profitability WHERE entity = '{entity}' AND year = 2024 AND line = '4' ORDER BY state";
            Assert.Equal(
                Sample
                    .Texts($"SELECT state {rows}")
                    .Zip(Sample.Percents($"SELECT economic_profit_ratio {rows}"), string.Concat),
                (await page.TextsAsync(".map a")).Order(StringComparer.Ordinal)
            );
        }

        await page.ChooseAsync("line", "4");
        await AssertMapShows("G9001");
        await page.ChooseAsync("entity", "INDUSTRY");
        await AssertMapShows("INDUSTRY");
    }

    [Fact]
    public async Task Feldblum_s_example_has_no_losses_and_shows_his_allocation_of_the_gain()
    {
        await using OpenReport page = await browser.OpenAsync(runs.Feldblum);
        var lines = await page.TableAsync("By line, 1996");

        // His net investment income of 250 and realized gains of 50, on a mean surplus of 600.
        Assert.Equal(300, Dollars(lines[^1]["Gain on them"]) + Dollars(lines[^1]["Gain on surplus"]), 0.1);
        Assert.Equal("$600", lines[^1]["Mean surplus"]);
        Assert.DoesNotContain("Underwriting", await page.TextAsync());
    }

    private static double Dollars(string shown) => double.Parse(shown.TrimStart('$'), CultureInfo.InvariantCulture);

    private async Task BridgeEndsAt(OpenReport page, string title, string ends)
    {
        double?[] expected = Sample.Figures($"SELECT unnest({ends} WHERE {Homeowners}");
        double[][] bars = (await page.ChartAsync<double[]>(title))[0];
        Assert.Equal(expected.Length, bars.Length);

        // A step ends at the sum of the figures so far, each rounded to four digits.
        double rounding = 0.0005 * bars.Sum(bar => Math.Abs(bar[1] - bar[0]));
        Assert.All(expected.Zip(bars), pair => Near.Within(pair.First!.Value, pair.Second[1], rounding));
    }
}
