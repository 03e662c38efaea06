using System.CommandLine;
using Keepscore.Domain;
using Keepscore.Report.Text;

namespace Keepscore.Benchmarks;

/// <summary>Scores each way of finding a pattern for a line that has no triangle of its own.</summary>
internal static class FallbackValidation
{
    public static Command Create() =>
        ValidationCommand.Create(
            "score-fallbacks",
            "Score the patterns that stand in for a company's own triangle.",
            filings => [("fallbacks", new(["situation", "method", "cases", "mean", "weighted"], Scores(filings)))]
        );

    private static IEnumerable<object?[]> Scores(FilingSet filings) =>
        from trial in filings
            .Companies.AsParallel()
            .AsOrdered()
            .SelectMany(company => new FallbackTrials(filings, company).All())
            .ToList()
        group trial by (trial.Situation, trial.Method) into trials
        orderby trials.Key.Situation
        select (object?[])
            [
                trials.Key.Situation,
                trials.Key.Method,
                trials.Count(),
                Figure.Decimals(trials.Average(trial => trial.Error), 3),
                Figure.Decimals(trials.Sum(trial => trial.Error * trial.Paid) / trials.Sum(trial => trial.Paid), 3),
            ];
}
