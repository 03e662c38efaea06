using System.CommandLine;
using Keepscore.Compute;
using Keepscore.Compute.Backtesting;
using Keepscore.Domain;
using Keepscore.Ingest;
using Keepscore.Ingest.Settings;
using Keepscore.Report.Runs;
using Keepscore.Report.Text;
using Keepscore.Worker.Terminal;
using static Keepscore.Worker.Commands.CommonOptions;

namespace Keepscore.Worker.Commands;

internal static class BacktestCommand
{
    private static readonly Option<int> YearsBack = Number(
        "--years-back",
        "Value every triangle this many years earlier, and predict its last diagonals. For triangles that have no later cells.",
        0,
        8
    );

    public static Command Create() =>
        new Command(
            "backtest",
            "Set predicted against actual payout, by line and by size, where Schedule P holds later cells."
        )
        {
            Inputs,
            YearsBack,
            AssumptionsFile,
            Set,
            Format,
            Threads,
        }.Hosting(Score);

    private static ExitCode Score(Invocation call)
    {
        RunSettings settings = call.Arguments.Settings();
        int threads = call.Arguments.GetValue(Threads);
        FilingSet filings = FilingReader
            .Read(
                call.Arguments.GetRequiredValue(Inputs),
                settings.Input,
                threads: threads,
                cancellation: call.Cancellation
            )
            .Filings;
        var errors = new FindingTally();
        errors.Add(
            Analysis
                .Check(filings, settings.Assumptions, threads, call.Cancellation)
                .Where(finding => finding.Severity == Severity.Error)
        );
        if (errors.Kinds.Any())
        {
            FindingSummary.Print(Console.Error, errors);
        }

        var backtest = Backtest.Of(
            filings,
            settings.Assumptions,
            call.Arguments.GetValue(YearsBack),
            threads,
            call.Cancellation
        );
        if (backtest.Cases.Count == 0)
        {
            throw new InputException(
                backtest.Ages < 2
                    ? "No Schedule P triangle has cells both before and after its valuation year. To predict a triangle's own last diagonals, try --years-back 4."
                    : $"No latest accident year paid ${Words.Number((long)Backtest.LeastPaid)} by age {backtest.Ages}. If the amounts are in thousands, add --set input.unit=thousands."
            );
        }

        RowPrinter.Print(call.Output, call.Arguments.GetValue(Format), Rows(backtest));
        call.Output.Flush();
        Console.Error.WriteLine($"Errors are in years, of the average date of the payments up to age {backtest.Ages}.");
        return errors.Kinds.Any() ? ExitCode.Rejected : ExitCode.Done;
    }

    private static RowSet Rows(Backtest backtest) =>
        new(
            ["line", "size", "pattern", "cases", "ages", "mean_error", "weighted_error", "bias"],
            BacktestScore.Of(backtest.Cases).Select(score => Row(score, backtest.Ages))
        );

    private static object?[] Row(BacktestScore score, int ages) =>
        [
            score.Line.Code,
            score.Size is { } size ? Names.Of(size) : "all",
            Names.Of(score.Predictor),
            score.Cases,
            ages,
            Figure.Decimals(score.MeanError, 3),
            Figure.Decimals(score.WeightedError, 3),
            Figure.Decimals(score.Bias, 3),
        ];
}
