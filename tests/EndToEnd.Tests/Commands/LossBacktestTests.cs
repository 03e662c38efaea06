using System.Text.Json;

namespace Keepscore.EndToEnd.Tests.Commands;

[Slow]
public sealed class LossBacktestTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();

    [RealDataFact]
    public void On_the_CAS_data_the_plain_figures_score_as_known_and_the_estimate_meets_its_targets()
    {
        JsonElement[] rows = Scores(RealData.PathTo("cas-schedule-p"));
        string[] errors = ["loss_ratio_error", "weighted_loss_ratio_error", "reserve_error", "weighted_reserve_error"];
        double[] Errors(string losses) => [.. errors.Select(column => Math.Round(Score(rows, losses, column), 3))];

        Assert.Equal(290, Score(rows, "estimated", "cases"));
        Assert.Equal([0.168, 0.052, 0.255, 0.118], Errors("booked"));
        Assert.Equal([0.217, 0.089, 0.367, 0.175], Errors("paid_chain_ladder"));
        Assert.Equal([0.186, 0.061, 0.252, 0.123], Errors("reported_chain_ladder"));
        Assert.Equal(0.71, Score(rows, "booked", "auc"), 0.005);

        Assert.All(Errors("estimated").Zip([0.142, 0.033, 0.19, 0.10]), pair =>
            Assert.InRange(pair.First, 0, pair.Second)
        );
        Assert.InRange(Score(rows, "estimated", "auc"), 0.8, 1);
        Assert.InRange(Score(rows, "estimated", "coverage_90"), 0.87, 0.93);
        Assert.InRange(Score(rows, "estimated", "coverage_50"), 0.45, 0.55);
        Assert.InRange(Score(rows, "estimated", "interval_score"), 0, 1.35);
    }

    // Kevin Kuo, "DeepTriangle", Risks 7(3), 2019, table 1, on the triangles of Glenn Meyers's CAS Monograph 1.
    [RealDataFact]
    public void On_Meyerss_triangles_paid_losses_are_predicted_better_than_DeepTriangle_did()
    {
        string list = RealData.PathTo("reference", "meyers-200.csv");
        JsonElement[] rows = Scores(RealData.PathTo("cas-schedule-p"), "--triangles", list);
        (string Line, double ChainLadder, double DeepTriangle)[] published =
        [
            ("C", 0.061, 0.043),
            ("H1", 0.137, 0.109),
            ("B", 0.038, 0.025),
            ("D", 0.053, 0.046),
        ];

        Assert.Equal(200, Score(rows, "estimated", "cases"));
        foreach (var (line, chainLadder, deepTriangle) in published)
        {
            Assert.Equal(chainLadder, Score(rows, "paid_chain_ladder", "paid_error", line), 0.0005);
            Assert.InRange(Score(rows, "estimated", "paid_error", line), 0, deepTriangle);
        }
    }

    // The share deficient and the plain rivals' scores were worked out apart from the program.
    [RealDataFact]
    public void On_the_CAS_data_the_watch_list_meets_its_targets_and_beats_its_rivals()
    {
        JsonElement[] rows =
        [
            .. Cli.Run("backtest", RealData.PathTo("cas-schedule-p"), "--score", "watch", "--format", "json")
                .Expect(0)
                .Json.EnumerateArray(),
        ];
        double Of(string order, string column) =>
            rows.Single(row => row.GetProperty("order").GetString() == order).GetProperty(column).GetDouble();

        Assert.Equal(0.17, Of("priority", "share_deficient"), 0.005);
        Assert.Equal(0.20, Of("development", "top_10"), 0.005);
        Assert.Equal(0.26, Of("development", "top_30"), 0.005);
        Assert.Equal(0.34, Of("development", "dollars_top_30"), 0.005);

        Assert.Equal(5 * 30, Of("priority", "named"));
        Assert.InRange(Of("priority", "top_10"), Math.Max(0.6, Of("probability_deficient", "top_10")), 1);
        Assert.InRange(Of("priority", "top_30"), Math.Max(0.5, Of("probability_deficient", "top_30")), 1);
        Assert.InRange(Of("priority", "dollars_top_30"), 0.2, 1);
        Assert.InRange(Of("expected_shortfall", "dollars_top_30"), Of("development", "dollars_top_30"), 1);
    }

    [RealDataFact]
    public void Triangles_without_premium_are_scored_on_their_reserves()
    {
        JsonElement[] rows = Scores(RealData.PathTo("sec-10k"), "--years-back", "3");

        Assert.Equal(18, Score(rows, "estimated", "cases"));
        Assert.All(rows, row => Assert.Equal(JsonValueKind.Null, row.GetProperty("loss_ratio_error").ValueKind));
        Assert.InRange(Score(rows, "estimated", "reserve_error"), 0, Score(rows, "booked", "reserve_error"));
    }

    [Fact]
    public void It_scores_the_estimate_that_a_run_publishes_beside_the_plain_figures()
    {
        string input = Squares();
        Cli.Run("run", input, "--out", _scratch.PathTo("out")).Expect(0);
        const string Sql = "select estimated_reserves from reserve_adequacy where entity = '1' and line = 'D'";
        double published = Cli.Query(_scratch.PathTo("out"), Sql)[0].GetProperty("estimated_reserves").GetDouble();

        JsonElement[] rows = Scores(input);

        // Only company 1 is large enough. It booked reserves of 100 + 500, and needed 150 + 700.
        Assert.Equal(1, Score(rows, "estimated", "cases"));
        Assert.Equal((published - 850_000) / 600_000, Score(rows, "estimated", "reserve_bias"), 1e-12);
        Assert.Equal(200.0 / 2000, Score(rows, "booked", "loss_ratio_error"), 1e-12);
        Assert.Equal(250.0 / 600, Score(rows, "booked", "reserve_error"), 1e-12);
        Assert.Equal(1, Score(rows, "booked", "share_deficient"));

        // Its paid factor is 800 / 400, which takes the latest year from 500 to 1000 where 1200 came.
        Assert.Equal(200.0 / 2000, Score(rows, "paid_chain_ladder", "loss_ratio_error"), 1e-12);
        Assert.Equal(-350.0 / 600, Score(rows, "paid_chain_ladder", "reserve_bias"), 1e-12);
    }

    [Fact]
    public void A_table_shows_the_payout_first_and_then_the_losses()
    {
        string both = Cli.Run("backtest", Squares()).Expect(0).Output;
        string payout = Cli.Run("backtest", Squares(), "--score", "payout").Expect(0).Output;

        Assert.StartsWith(payout, both, StringComparison.Ordinal);
        Assert.Contains("interval_score", both[payout.Length..], StringComparison.Ordinal);
    }

    [Fact]
    public void A_list_chooses_triangles_of_any_size_and_its_faults_are_named()
    {
        string list = _scratch.Write("list.txt", "line,company_code\n16,002\n");
        string bad = _scratch.Write("bad.txt", "line,company_code\nD,2\nnonsense,1\n");

        JsonElement[] rows = Scores(Squares(), "--triangles", list);

        Assert.Equal(2.0 / 30, Score(rows, "booked", "loss_ratio_error"), 1e-12);
        string error = Cli.Run("backtest", Squares(), "--triangles", bad).Expect(2).Error;
        Assert.Contains("bad.txt, row 3: 'nonsense' is not a line", error, StringComparison.Ordinal);
    }

    public void Dispose() => _scratch.Dispose();

    private static JsonElement[] Scores(params string[] arguments) =>
        [
            .. Cli.Run(["backtest", .. arguments, "--score", "losses", "--format", "json"])
                .Expect(0)
                .Json.EnumerateArray(),
        ];

    private static double Score(JsonElement[] rows, string losses, string column, string line = "TOTAL") =>
        rows.First(row =>
                row.GetProperty("losses").GetString() == losses && row.GetProperty("line").GetString() == line
            )
            .GetProperty(column)
            .GetDouble();

    // Two made-up companies, valued at the end of 2002, with the cells of 2003.
    private string Squares() =>
        _scratch.Write(
            "squares.csv",
            """
            company_code,line,unit,accident_year,development_year,paid,incurred,premiums_earned
            1,D,thousands,2001,2001,400,850,1800
            1,D,thousands,2001,2002,800,900,1800
            1,D,thousands,2001,2003,900,950,1800
            1,D,thousands,2002,2002,500,1000,2000
            1,D,thousands,2002,2003,950,1200,2000
            2,D,thousands,2001,2001,8,20,30
            2,D,thousands,2001,2002,15,20,30
            2,D,thousands,2001,2003,18,20,30
            2,D,thousands,2002,2002,9,21,30
            2,D,thousands,2002,2003,16,19,30
            """
        );
}
