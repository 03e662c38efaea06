using System.Globalization;

namespace Keepscore.EndToEnd.Tests.Page;

/// <summary>What the page shows of Schedule P, and the marks on figures that deserve less trust.</summary>
[Collection(PublishedRuns.Collection)]
public sealed class EstimateTests(PublishedRuns runs, Chromium browser) : IClassFixture<Chromium>
{
    private const string Profit = "Economic profit by accident year";

    [Fact]
    public async Task A_line_has_its_profit_and_losses_by_accident_year_with_their_bands()
    {
        await using OpenReport page = await browser.OpenAsync(runs.Sample, "view=company&entity=900001&line=4");
        var sample = new PublishedFigures(runs.Sample);
        const string Where = "WHERE entity = '900001' AND year = 2024 AND line = 'A'";
        IEnumerable<double?[]> Shares(params string[] amounts) =>
            amounts.Select(amount =>
                sample.Figures(
                    $"SELECT round({amount} / premiums_earned, 3) FROM accident_years {Where} ORDER BY accident_year"
                )
            );
        Assert.Equal(
            Shares("economic_profit", "booked_economic_profit", "economic_profit_p05", "economic_profit_p95"),
            await page.ChartAsync<double?>(Profit)
        );
        Assert.Equal(
            Shares("estimated_incurred", "booked_incurred", "incurred_p05", "incurred_p95"),
            await page.ChartAsync<double?>("Booked against estimated losses")
        );
        Assert.Equal(
            sample.Percents($"SELECT deficiency_to_reserves FROM reserve_adequacy {Where}"),
            await page.ColumnAsync("Reserves at the end of 2024", "To reserves")
        );
    }

    [Fact]
    public async Task A_triangle_has_the_cells_that_were_filed_and_the_industry_s_has_their_sums()
    {
        using var scratch = new ScratchFolder();

        // Company 1 has a true zero at age 1 of 2022, and lacks the paid losses at age 2.
        string file = scratch.Write(
            "schedule-p.csv",
            """
            company_code,line,statement_year,accident_year,development_year,paid,incurred,premiums_earned
            1,D,2024,2022,2022,0,900000,1000000
            1,D,2024,2022,2023,,910000,1000000
            1,D,2024,2022,2024,700000,920000,1000000
            1,D,2024,2023,2023,300000,800000,1100000
            1,D,2024,2023,2024,550000,790000,1100000
            1,D,2024,2024,2024,320000,850000,1200000
            2,D,2024,2022,2022,1000000,5000000,7000000
            2,D,2024,2022,2023,2500000,5100000,7000000
            2,D,2024,2022,2024,3500000,5200000,7000000
            2,D,2024,2023,2023,1100000,5300000,7000000
            2,D,2024,2023,2024,2600000,5400000,7000000
            2,D,2024,2024,2024,1234000,5500000,7000000
            """
        );
        Cli.Run("run", file, "--out", scratch.PathTo("out")).Expect(0);
        await using OpenReport page = await browser.OpenAsync(scratch.PathTo("out"), "view=company&entity=1");
        async Task<IEnumerable<string>> Triangle(int place) =>
            (await page.TableAsync("Triangles", place)).Select(row => string.Join(' ', row.Values).TrimEnd());

        Assert.Equal(["2022 0 n/a 700", "2023 300 550", "2024 320"], await Triangle(0));
        Assert.Equal(["2022 900 910 920", "2023 800 790", "2024 850"], await Triangle(1));
        await page.GoAsync("view=company&entity=INDUSTRY");
        Assert.Equal(["2022 1,000 n/a 4,200", "2023 1,400 3,150", "2024 1,554"], await Triangle(0));
        Assert.Equal(["2022 5,900 6,010 6,120", "2023 6,100 6,190", "2024 6,350"], await Triangle(1));
    }

    [Fact]
    public async Task A_run_of_schedule_p_alone_opens_on_profit_by_line_and_says_that_expenses_are_assumed()
    {
        await using OpenReport page = await browser.OpenAsync(runs.ScheduleP);
        var published = new PublishedFigures(runs.ScheduleP);
        const string Rows = "FROM accident_years WHERE entity = 'INDUSTRY' AND year = 2024 AND accident_year = 2024";
        Assert.Equal("Economic profit by line, accident year 2024", (await page.TextsAsync("h2"))[0]);
        Assert.Equal(
            published.Percents($"SELECT economic_profit / premiums_earned {Rows} ORDER BY line"),
            (await page.ColumnAsync("By line, 2024", "To premium"))[..^1]
        );

        string headline = await page.TextAsync(".tile.lead");
        Assert.Contains(published.Percents($"SELECT sum(economic_profit) / sum(premiums_earned) {Rows}")[0], headline);
        Assert.EndsWith("assumed expenses", headline);
        Assert.Contains("Economic profitafter taxassumed expenses", await page.TextsAsync("th"));

        string[] saved = File.ReadAllLines(await page.SaveCsvAsync("By line, 2024"));
        Assert.Contains("Economic profit (after tax),Economic profit: marks", saved[0]);
        Assert.Contains(",assumed expenses,", saved[1]);
    }

    [Fact]
    public async Task A_tiny_book_s_price_and_profit_are_marked_and_kept_out_of_the_charts()
    {
        using var scratch = new ScratchFolder();
        IEnumerable<string> cells =
            from accidentYear in Enumerable.Range(2020, 5)
            from year in Enumerable.Range(accidentYear, 2025 - accidentYear)
            let paid = 200 * (year - accidentYear + 1)
            select string.Create(CultureInfo.InvariantCulture, $"1,D,2024,{accidentYear},{year},{paid},1000,333\n");
        string file = scratch.Write(
            "tiny.csv",
            $"company_code,line,statement_year,accident_year,development_year,paid,incurred,premiums_earned\n{string.Concat(cells)}"
        );
        Cli.Run("run", file, "--out", scratch.PathTo("out")).Expect(0);

        await using OpenReport page = await browser.OpenAsync(scratch.PathTo("out"), "view=company&entity=1&line=D");
        Assert.Contains("unreliable", await page.TextAsync(".tile.lead"));
        Assert.Contains("[unreliable]", (await page.ColumnAsync("measures by line", "Profit provision"))[0]);
        Assert.Contains("It is not drawn or ranked", await page.CardTextAsync("profit models"));
        Assert.Empty(await page.TextsAsync("canvas[aria-label^='Provision']"));

        bool[] unreliable = new PublishedFigures(scratch.PathTo("out")).Rows<bool>(
            "SELECT unreliable FROM accident_years WHERE entity = '1' ORDER BY accident_year"
        );
        string[] years = await page.ColumnAsync(Profit, "Accident year");
        Assert.Contains(true, unreliable);
        Assert.Equal(unreliable, years.Select(year => year.Contains("[unreliable]", StringComparison.Ordinal)));
        Assert.Equal(unreliable, (await page.ChartAsync<double?>(Profit))[0].Select(point => point is null));
    }
}
