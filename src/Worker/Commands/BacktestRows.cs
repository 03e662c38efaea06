using Keepscore.Compute.Backtesting;
using Keepscore.Domain;
using Keepscore.Report.Text;

namespace Keepscore.Worker.Commands;

/// <summary>The rows that the backtest prints.</summary>
internal static class BacktestRows
{
    private const int Places = 3;

    private static readonly Measure[] ErrorMeasures =
    [
        new("loss_ratio_error", score => score.LossRatioError),
        new("weighted_loss_ratio_error", score => score.WeightedLossRatioError),
        new("reserve_error", score => score.ReserveError),
        new("weighted_reserve_error", score => score.WeightedReserveError),
        new("reserve_bias", score => score.ReserveBias),
        new("paid_error", score => score.PaidError),
    ];

    private static readonly Measure[] RangeMeasures =
    [
        new("auc", score => score.Auc),
        new("mean_probability", score => score.MeanProbability),
        new("share_deficient", score => score.ShareDeficient),
        new("coverage_90", score => score.Coverage90),
        new("coverage_50", score => score.Coverage50),
        new("interval_score", score => score.IntervalScore),
        new("latest_coverage_90", score => score.LatestCoverage90),
    ];

    public static RowSet Payout(Backtest backtest)
    {
        object?[] Row(BacktestScore score) =>
            [
                score.Line.Code,
                SizeName(score.Size),
                Names.Of(score.Predictor),
                score.Cases,
                backtest.Ages,
                Figure.Decimals(score.MeanError, Places),
                Figure.Decimals(score.WeightedError, Places),
                Figure.Decimals(score.Bias, Places),
            ];

        return new(
            ["line", "size", "pattern", "cases", "ages", "mean_error", "weighted_error", "bias"],
            BacktestScore.Of(backtest.Cases).Select(Row)
        );
    }

    public static RowSet Losses(LossBacktest backtest) => Rows(backtest, [.. ErrorMeasures, .. RangeMeasures]);

    public static RowSet Errors(LossBacktest backtest) => Rows(backtest, ErrorMeasures);

    public static RowSet Ranges(LossBacktest backtest) => Rows(backtest, RangeMeasures);

    public static RowSet Watch(List<WatchCase> cases)
    {
        object?[] Row(WatchOrder order)
        {
            var score = new WatchScore(cases, order);
            return
            [
                Names.Of(order),
                cases.DistinctBy(one => one.Year).Count(),
                cases.Count,
                Figure.Decimals(cases.Average(one => one.WasDeficient ? 1 : 0), Places),
                score.Top(30).Count,
                Figure.Decimals(score.DeficientIn(10), Places),
                Figure.Decimals(score.DeficientIn(30), Places),
                Figure.Decimals(score.DollarsIn(30), Places),
            ];
        }

        return new(
            ["order", "years", "cases", "share_deficient", "named", "top_10", "top_30", "dollars_top_30"],
            Enum.GetValues<WatchOrder>().Select(Row)
        );
    }

    private static RowSet Rows(LossBacktest backtest, Measure[] measures)
    {
        object?[] Row(CaseGroup<LossCase> some, LossPredictor predictor)
        {
            var score = new LossScore(some.Cases, predictor);
            return
            [
                some.Line.Code,
                SizeName(some.Size),
                Names.Of(predictor),
                score.Cases,
                backtest.Ages,
                .. measures.Select(measure => Figure.Decimals(measure.Of(score), Places)),
            ];
        }

        return new(
            ["line", "size", "losses", "cases", "ages", .. measures.Select(measure => measure.Name)],
            CaseGroups
                .Of(backtest.Cases, one => one.Line, one => one.BookedReserves)
                .SelectMany(_ => Enum.GetValues<LossPredictor>(), Row)
        );
    }

    private static string SizeName(CaseSize? size) => size is null ? "all" : Names.Of(size.Value);

    private sealed record Measure(string Name, Func<LossScore, double?> Of);
}
