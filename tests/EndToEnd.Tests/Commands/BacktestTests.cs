using System.Text.Json;

namespace Keepscore.EndToEnd.Tests.Commands;

[Slow]
public sealed class BacktestTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();

    [RealDataFact]
    public void On_the_CAS_data_the_plain_patterns_score_as_known_and_the_selected_one_beats_them()
    {
        JsonElement[] rows = Scores(RealData.PathTo("cas-schedule-p"));
        (double Mean, double Weighted) Errors(string pattern) =>
            (Total(rows, pattern, "mean_error"), Total(rows, pattern, "weighted_error"));
        (double, double) Rounded(string pattern) =>
            (Math.Round(Errors(pattern).Mean, 3), Math.Round(Errors(pattern).Weighted, 3));

        Assert.Equal(498, Total(rows, "selected", "cases"));
        Assert.Equal((0.848, 0.158), Rounded("chain_ladder"));
        Assert.Equal((0.700, 0.141), Rounded("industry"));
        Assert.Equal((0.585, 0.094), Rounded("simple_blend"));
        Assert.InRange(Errors("selected").Mean, 0, 0.56);
        Assert.InRange(Errors("selected").Weighted, 0, 0.094);
    }

    [RealDataFact]
    public void Turning_back_the_triangles_scores_alike_with_and_without_their_later_cells()
    {
        // Five years back, the full squares and the bare triangles both have five ages before and after the valuation year.
        JsonElement[] squares = Scores(RealData.PathTo("cas-schedule-p"), "--years-back", "5");
        JsonElement[] triangles = Scores(RealData.PathTo("cas-other-layouts", "clrd.csv"), "--years-back", "5");

        Assert.Equal(squares.Select(row => row.ToString()), triangles.Select(row => row.ToString()));
        Assert.True(Total(squares, "selected", "mean_error") < Total(squares, "simple_blend", "mean_error"));
    }

    [Fact]
    public void It_scores_the_pattern_that_a_run_publishes_and_later_cells_do_not_move_that()
    {
        double PublishedDate(string input)
        {
            Cli.Run("run", input, "--out", _scratch.PathTo("out")).Expect(0);
            const string Sql =
                "select 3 - sum(cumulative_paid) / max(cumulative_paid) as date from payout_patterns where entity = '1' and age <= 3";
            return Cli.Query(_scratch.PathTo("out"), Sql)[0].GetProperty("date").GetDouble();
        }

        string input = Squares("squares.csv", 800, 1000);
        JsonElement[] rows = Scores(input);
        double published = PublishedDate(input);

        // Only company 1 is large enough to score. Its 2002 paid 400, 800 and 1000: a date of 0.6 + 0.2.
        Assert.Equal((1, 3), (Total(rows, "selected", "cases"), Total(rows, "selected", "ages")));
        Assert.Equal(published - 0.8, Total(rows, "selected", "bias"), 1e-12);
        Assert.Equal(published, PublishedDate(Squares("other-future.csv", 410, 9000)));

        // Its factors are 1400 / 700 and 750 / 600, so it predicts 0.4, 0.8 and 1. The industry's are 1440 / 710 and 780 / 620.
        Assert.Equal(0, Total(rows, "chain_ladder", "mean_error"), 1e-12);
        Assert.Equal(2 - (620.0 / 780 * (1 + (710.0 / 1440))) - 0.8, Total(rows, "industry", "bias"), 1e-12);
        Assert.Equal(
            ["TOTAL all", "D all", "TOTAL medium"],
            rows.Select(row => $"{row.GetProperty("line")} {row.GetProperty("size")}").Distinct()
        );
    }

    [Fact]
    public void A_rejected_row_is_named_and_the_rest_is_scored()
    {
        string bad = _scratch.Write(
            "bad.csv",
            "company_code,line,accident_year,development_year,paid\n3,D,2002,2002,twelve\n"
        );

        Ended ended = Cli.Run("backtest", Squares("squares.csv", 800, 1000), bad, "--format", "csv").Expect(1);

        Assert.Equal("line,size,pattern,cases,ages,mean_error,weighted_error,bias", ended.Lines[0]);
        Assert.Contains("bad.csv, row 2", ended.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Triangles_without_later_cells_need_turning_back()
    {
        Assert.Contains("--years-back", Cli.Run("backtest", Cli.Sample).Expect(2).Error, StringComparison.Ordinal);
        Assert.Equal(5, Total(Scores(Cli.Sample, "--years-back", "4"), "selected", "ages"));
    }

    public void Dispose() => _scratch.Dispose();

    private static JsonElement[] Scores(params string[] arguments) =>
        [.. Cli.Run(["backtest", .. arguments, "--format", "json"]).Expect(0).Json.EnumerateArray()];

    private static double Total(JsonElement[] rows, string pattern, string column) =>
        rows.First(row => row.GetProperty("pattern").GetString() == pattern).GetProperty(column).GetDouble();

    // Two made-up companies' accident years 2000 to 2002, in thousands. The arguments are company 1's last cells, paid after 2002.
    private string Squares(string name, int second, int third)
    {
        int[][][] companies =
        [
            [
                [320, 600, 750],
                [380, 800, second + 150],
                [400, second, third],
            ],
            [
                [4, 20, 30],
                [6, 20, 35],
                [5, 25, 40],
            ],
        ];
        IEnumerable<string> rows =
            from company in companies.Index()
            from year in company.Item.Index()
            from cell in year.Item.Index()
            select $"{company.Index + 1},D,thousands,{2000 + year.Index},{2000 + year.Index + cell.Index},{cell.Item},{(year.Index + cell.Index > 2 ? third : year.Item[0] * 3)}";
        return _scratch.Write(
            name,
            string.Join('\n', rows.Prepend("company_code,line,unit,accident_year,development_year,paid,incurred"))
        );
    }
}
