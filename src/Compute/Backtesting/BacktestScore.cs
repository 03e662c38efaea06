namespace Keepscore.Compute.Backtesting;

/// <summary>A case's size, by the dollars that its accident year paid.</summary>
internal enum CaseSize
{
    Small,
    Medium,
    Large,
    Largest,
}

/// <summary>How far one predictor missed, in years, over some cases.</summary>
/// <param name="Line">The cases' line, or the total.</param>
/// <param name="Size">Their size, or null for all sizes.</param>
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
    public static IEnumerable<BacktestScore> Of(IReadOnlyList<BacktestCase> cases)
    {
        IEnumerable<IGrouping<(LineCode Line, CaseSize? Size), BacktestCase>> groups =
        [
            .. cases.GroupBy(_ => (LineCode.Total, (CaseSize?)null)),
            .. cases.OrderBy(one => one.Line.Index).GroupBy(one => (one.Line, (CaseSize?)null)),
            .. cases.OrderBy(SizeOf).GroupBy(one => (LineCode.Total, (CaseSize?)SizeOf(one))),
        ];
        return groups.SelectMany(
            _ => Enum.GetValues<Predictor>(),
            (group, predictor) => Of([.. group], predictor) with { Line = group.Key.Line, Size = group.Key.Size }
        );
    }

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

    private static CaseSize SizeOf(BacktestCase one) =>
        one.Paid switch
        {
            < 1e6 => CaseSize.Small,
            < 1e7 => CaseSize.Medium,
            < 1e8 => CaseSize.Large,
            _ => CaseSize.Largest,
        };
}
