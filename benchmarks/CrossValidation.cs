using System.CommandLine;
using Keepscore.Compute.Backtesting;
using Keepscore.Domain;
using Keepscore.Ingest;
using Keepscore.Report.Text;

namespace Keepscore.Benchmarks;

/// <summary>Shows whether the payout settings hold on data that did not choose them: each line left out in turn, and earlier valuation years.</summary>
internal static class CrossValidation
{
    private const int MostYearsBack = 4;

    private static readonly Assumptions[] Grid =
    [
        .. from recency in (double[])[0.5, 0.7, 0.9]
        from speedLumps in (double[])[0.3, 1, 3, 10]
        from factorLumps in (double[])[10, 50, 250]
        from reserveWeight in (double[])[0, 0.4, 0.7, 1]
        select new Assumptions
        {
            PayoutRecency = recency,
            PayoutSpeedLumps = speedLumps,
            PayoutFactorLumps = factorLumps,
            PayoutReserveWeight = reserveWeight,
        },
    ];

    public static Command Create() =>
        ValidationCommand.Create(
            "cross-validate",
            "Tune the payout settings with each line left out, and score the defaults on earlier years.",
            filings => [("lines", LinesLeftOut(filings)), ("years", EarlierYears(filings))]
        );

    private static RowSet LinesLeftOut(FilingSet filings)
    {
        var trials = Grid.Select(settings => (Settings: settings, Run(filings, settings, 0).Cases)).ToList();
        List<LineCode> lines = [.. trials[0].Cases.Select(one => one.Line).Distinct().OrderBy(line => line.Index)];
        if (lines.Count < 2)
        {
            throw new InputException("Leaving a line out needs two or more lines with cells after the valuation year.");
        }

        List<object?[]> rows = [];
        List<BacktestCase> unseen = [];
        foreach (LineCode line in lines)
        {
            var (best, cases) = trials.MinBy(trial => Loss([.. trial.Cases.Where(one => one.Line != line)]));
            BacktestCase[] leftOut = [.. cases.Where(one => one.Line == line)];
            unseen.AddRange(leftOut);
            rows.Add([
                line.Code,
                best.PayoutRecency,
                best.PayoutSpeedLumps,
                best.PayoutFactorLumps,
                best.PayoutReserveWeight,
                .. Scores(leftOut),
            ]);
        }

        rows.Add(["all", null, null, null, null, .. Scores(unseen)]);
        return new(["left_out", "recency", "speed_lumps", "factor_lumps", "reserve_weight", .. ScoreColumns], rows);
    }

    private static RowSet EarlierYears(FilingSet filings) =>
        new(
            ["years_back", "ages", .. ScoreColumns],
            from years in Enumerable.Range(0, MostYearsBack + 1)
            let backtest = Run(filings, new(), years)
            where backtest.Cases.Count > 0
            select (object?[])[years, backtest.Ages, .. Scores(backtest.Cases)]
        );

    private static Backtest Run(FilingSet filings, Assumptions settings, int yearsBack) =>
        Backtest.Of(new(filings, settings, yearsBack, Environment.ProcessorCount));

    // The two errors count alike, each as a share of the simple blend's.
    private static double Loss(IReadOnlyList<BacktestCase> cases)
    {
        var (selected, blend) = (
            BacktestScore.Of(cases, Predictor.Selected),
            BacktestScore.Of(cases, Predictor.SimpleBlend)
        );
        return (selected.MeanError / blend.MeanError) + (selected.WeightedError / blend.WeightedError);
    }

    private static string[] ScoreColumns => ["cases", "mean", "weighted", "blend_mean", "blend_weighted"];

    private static IEnumerable<object?> Scores(IReadOnlyList<BacktestCase> cases) =>
        [
            cases.Count,
            .. ((Predictor[])[Predictor.Selected, Predictor.SimpleBlend])
                .Select(predictor => BacktestScore.Of(cases, predictor))
                .SelectMany(score =>
                    (Figure?[])[Figure.Decimals(score.MeanError, 3), Figure.Decimals(score.WeightedError, 3)]
                ),
        ];
}
