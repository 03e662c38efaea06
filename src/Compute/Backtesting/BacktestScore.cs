namespace Keepscore.Compute.Backtesting;

/// <summary>How far one predictor missed, in years, over some cases.</summary>
/// <param name="Line">The cases' line, or the total.</param>
/// <param name="Size">Their size by what they paid, or null for all sizes.</param>
/// <param name="MeanError">The mean absolute error.</param>
/// <param name="WeightedError">The same, weighted by paid losses.</param>
/// <param name="Bias">The mean error with its sign: positive where payments came sooner than predicted.</param>
internal sealed record BacktestScore(
    LineCode Line,
    CaseSize? Size,
    Predictor Predictor,
    int Cases,
    double MeanError,
    double WeightedError,
    double Bias
)
{
    /// <summary>Every predictor's scores over all cases, then by line, then by size.</summary>
    public static IEnumerable<BacktestScore> Of(IReadOnlyList<BacktestCase> cases) =>
        from some in CaseGroups.Of(cases, one => one.Line, one => one.Paid)
        from predictor in Enum.GetValues<Predictor>()
        select Of(some.Cases, predictor) with
        {
            Line = some.Line,
            Size = some.Size,
        };

    /// <summary>One predictor's score over one or more cases.</summary>
    public static BacktestScore Of(IReadOnlyList<BacktestCase> cases, Predictor predictor) =>
        new(
            LineCode.Total,
            null,
            predictor,
            cases.Count,
            cases.Average(one => Math.Abs(one.Errors[predictor])),
            cases.Sum(one => Math.Abs(one.Errors[predictor]) * one.Paid) / cases.Sum(one => one.Paid),
            cases.Average(one => one.Errors[predictor])
        );
}
