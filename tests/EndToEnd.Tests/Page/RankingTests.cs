using System.Text;

namespace Keepscore.EndToEnd.Tests.Page;

/// <summary>The watch list, the league tables and the writers of a state, and saving them.</summary>
[Collection(PublishedRuns.Collection)]
public sealed class RankingTests(PublishedRuns runs, Chromium browser) : IClassFixture<Chromium>
{
    private const string List = "with a signal";

    private PublishedFigures Sample => new(runs.Sample);

    [Fact]
    public async Task The_watch_list_is_sorted_and_filtered()
    {
        await using OpenReport page = await browser.OpenAsync(runs.Sample, "view=watch");
        const string Listed = "SELECT entity FROM watch_list WHERE year = 2024";
        string[] byRank = Sample.Texts($"{Listed} ORDER BY rank");
        Assert.Equal(byRank, await page.ColumnAsync(List, "Code"));

        string[] smallestFirst = Sample.Texts($"{Listed} ORDER BY surplus");
        Assert.NotEqual(byRank, smallestFirst);
        await page.PressAsync(List, "Surplus");
        Assert.Equal(smallestFirst.Reverse(), await page.ColumnAsync(List, "Code"));
        await page.PressAsync(List, "Surplus");
        Assert.Equal(smallestFirst, await page.ColumnAsync(List, "Code"));

        string rarest = Sample.Texts(
            "SELECT code FROM signals WHERE year = 2024 GROUP BY code ORDER BY count(DISTINCT entity), code"
        )[0];
        await page.ChooseAsync("signal", rarest);
        Assert.Equal(
            Sample.Texts(
                $"{Listed} AND entity IN (SELECT entity FROM signals WHERE year = 2024 AND code = '{rarest}') ORDER BY surplus"
            ),
            await page.ColumnAsync("compan", "Code")
        );

        await page.ChooseAsync("signal", "");
        await page.Tab.TypeAsync(".filter", byRank[1]);
        Assert.Equal([byRank[1]], await page.ColumnAsync(List, "Code"));
    }

    [Fact]
    public async Task All_companies_can_be_sorted_by_expected_shortfall()
    {
        await using OpenReport page = await browser.OpenAsync(runs.Sample, "view=watch");
        await page.ChooseAsync("measure", "expected_shortfall");
        Assert.Equal(
            Sample.Texts(
                "SELECT entity FROM reserve_adequacy WHERE year = 2024 AND line = 'TOTAL' AND entity LIKE '9%' ORDER BY expected_shortfall DESC"
            ),
            await page.ColumnAsync("by expected shortfall", "Code")
        );
    }

    [Fact]
    public async Task A_row_of_the_watch_list_leads_to_the_company_s_signals_and_ratios()
    {
        await using OpenReport page = await browser.OpenAsync(runs.Sample, "view=watch&year=2023");
        var (entity, name) = Sample.Rows<(string, string)>(
            "SELECT entity, entity_name FROM watch_list WHERE year = 2023 AND rank = 1"
        )[0];
        await page.PressAsync(List, name);
        Assert.Equal(name, await page.TextAsync("h1"));

        string where = $"WHERE entity = '{entity}' AND year = 2023";
        Assert.Equal(
            Sample.Texts($"SELECT message FROM signals {where}"),
            await page.ColumnAsync("Number 1 of", "Reason")
        );
        string[] marks = Sample.Texts($"SELECT if(unusual, ' [unusual]', '') FROM iris_ratios {where} ORDER BY ratio");
        Assert.Contains(" [unusual]", marks);
        Assert.Equal(
            Sample.Percents($"SELECT value FROM iris_ratios {where} ORDER BY ratio").Zip(marks, string.Concat),
            await page.ColumnAsync("IRIS ratios", "2023")
        );
    }

    [Theory]
    [InlineData("company", "16", 2019, "combined_ratio", "Combined ratio")]
    [InlineData("group", "TOTAL", 2024, "operating_margin", "Operating margin, before tax")]
    public async Task A_league_table_ranks_any_line_year_and_measure(
        string type,
        string line,
        int year,
        string measure,
        string head
    )
    {
        await using OpenReport page = await browser.OpenAsync(
            runs.Sample,
            $"view=league&type={type}&line={line}&year={year}&measure={measure}&least=10000000"
        );
        string rows = $"""
            FROM iee_allocation JOIN entities USING (entity)
            WHERE entity_type = '{type}' AND line = '{line}' AND year = {year} AND premiums_earned >= 1e7
            ORDER BY round({measure}, 3) DESC, premiums_earned DESC
            """;
        Assert.Equal(Sample.Texts($"SELECT entity {rows}"), await page.ColumnAsync(head, "Code"));
        Assert.Equal(Sample.Percents($"SELECT {measure} {rows}"), await page.ColumnAsync(head, head));
    }

    [Theory]
    [InlineData("company", "entity_type = 'company'")]
    [InlineData(
        "group",
        "entity_type <> 'industry' AND entity NOT IN (SELECT entity FROM group_members WHERE year = 2024)"
    )]
    public async Task A_state_s_writers_share_its_whole_market(string type, string competitors)
    {
        string state = Sample.Texts(
            "SELECT state FROM markets WHERE year = 2024 AND line = 'TOTAL' AND company_count <= 20 ORDER BY company_count DESC, state"
        )[0];
        await using OpenReport page = await browser.OpenAsync(runs.Sample, $"view=states&state={state}&type={type}");
        string[] expected = Sample.Texts(
            $"""
            SELECT printf('%d %s %.2f%%', rank() OVER (ORDER BY premiums_written DESC), entity,
              100 * premiums_written / sum(premiums_written) OVER ())
            FROM state_profitability JOIN entities USING (entity)
            WHERE year = 2024 AND line = 'TOTAL' AND state = '{state}' AND {competitors} ORDER BY premiums_written DESC
            """
        );
        var writers = await page.TableAsync($"Leading writers in {state}");
        Assert.Equal(expected, writers.Select(row => $"{row["Rank"]} {row["Code"]} {row["Market share"]}"));
    }

    [Fact]
    public async Task A_saved_table_has_numbers_as_numbers_and_a_name_like_a_formula_as_text()
    {
        await using OpenReport page = await browser.OpenAsync(runs.Flawed, "view=league&measure=combined_ratio");
        string file = await page.SaveCsvAsync("Combined ratio");
        Assert.Equal("league-table-2024-combined-ratio-all-lines.csv", Path.GetFileName(file));
        Assert.Equal(Encoding.UTF8.Preamble, File.ReadAllBytes(file).AsSpan(0, 3));

        var flawed = new PublishedFigures(runs.Flawed);
        string[] lines = File.ReadAllLines(file);
        Assert.StartsWith("Rank,Name,Code,Combined ratio,", lines[0]);
        string[] formula = Assert.Single(lines, line => line.Contains(",900002,", StringComparison.Ordinal)).Split(',');
        Assert.StartsWith($"'{PublishedRuns.FormulaName}", formula[1]);
        Assert.Equal(
            flawed.Texts(
                "SELECT round(combined_ratio, 3)::TEXT FROM iee_allocation WHERE entity = '900002' AND year = 2024 AND line = 'TOTAL'"
            )[0],
            formula[3]
        );
        Assert.Contains(lines, line => line.Contains($",{PublishedRuns.MarkupName},900001,", StringComparison.Ordinal));
        Assert.Contains(lines, line => line.Contains(",-0.", StringComparison.Ordinal));
    }
}
