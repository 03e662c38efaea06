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
    private const string Payout = "payout";
    private const string Losses = "losses";
    private const string InThousands = "If the amounts are in thousands, add --set input.unit=thousands.";

    private static readonly Option<int> YearsBack = Number(
        "--years-back",
        "Value every triangle this many years earlier, and predict its last diagonals. For triangles that have no later cells.",
        0,
        8
    );

    private static readonly Option<string?> Score = new Option<string?>("--score")
    {
        Description =
            "What to score: the payout patterns, or the estimated losses. By default a table shows both, and csv and json give the payout.",
    }.AcceptOnlyFromAmong(Payout, Losses);

    private static readonly Option<string?> Triangles = new("--triangles")
    {
        Description =
            "A CSV file of company_code and line. The losses of just these triangles are scored, whatever their size.",
        HelpName = "FILE",
    };

    public static Command Create() =>
        new Command(
            "backtest",
            "Set predicted against actual payout and losses, by line and by size, where Schedule P holds later cells."
        )
        {
            Inputs,
            Score,
            YearsBack,
            Triangles,
            AssumptionsFile,
            Set,
            Format,
            Threads,
        }.Hosting(Run);

    private static ExitCode Run(Invocation call)
    {
        string? list = call.Arguments.GetValue(Triangles);
        string? score = call.Arguments.GetValue(Score) ?? (list is null ? null : Losses);
        if (score == Payout && list is not null)
        {
            throw new InputException("--triangles chooses the cases of --score losses, and not those of the payout.");
        }

        HashSet<(string, LineCode)>? listed = list is null ? null : TriangleList.Read(list);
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

        int yearsBack = call.Arguments.GetValue(YearsBack);
        var hindsight = new Hindsight(filings, settings.Assumptions, yearsBack, threads, call.Cancellation);
        RowFormat format = call.Arguments.GetValue(Format);
        if (score == Losses)
        {
            PrintLosses(call.Output, format, WithCases(LossBacktest.Of(hindsight, listed), listed?.Count));
        }
        else
        {
            PrintPayout(call.Output, format, Backtest.Of(hindsight));
        }

        if (score is null && format == RowFormat.Table && LossBacktest.Of(hindsight) is { Cases.Count: > 0 } losses)
        {
            call.Output.WriteLine();
            PrintLosses(call.Output, format, losses);
        }

        return errors.Kinds.Any() ? ExitCode.Rejected : ExitCode.Done;
    }

    private static void PrintPayout(TextWriter output, RowFormat format, Backtest backtest)
    {
        if (backtest.Ages < 2)
        {
            throw NoHindsight("cells");
        }

        if (backtest.Cases.Count == 0)
        {
            string least = Words.Number((long)Backtest.LeastPaid);
            throw new InputException($"No latest accident year paid ${least} by age {backtest.Ages}. {InThousands}");
        }

        RowPrinter.Print(output, format, BacktestRows.Payout(backtest));
        output.Flush();
        Console.Error.WriteLine($"Errors are in years, of the average date of the payments up to age {backtest.Ages}.");
    }

    private static LossBacktest WithCases(LossBacktest backtest, int? listed)
    {
        const string Whole = "every cell, positive premium in every year and positive reserves";
        if (backtest.Ages < 2)
        {
            throw NoHindsight("incurred losses");
        }

        if (backtest.Cases.Count == 0)
        {
            string least = Words.Number((long)LossBacktest.LeastPremium);
            throw new InputException(
                listed is null
                    ? $"No triangle with {Whole} earned ${least} in its latest accident year. {InThousands}"
                    : $"None of the listed triangles is in the input with {Whole}."
            );
        }

        int scored = backtest.Cases.DistinctBy(one => (one.Company, one.Line)).Count();
        if (scored < listed)
        {
            Console.Error.WriteLine($"Only {scored} of the {listed} listed triangles are in the input with {Whole}.");
        }

        return backtest;
    }

    // A table is split in two, to fit a terminal.
    private static void PrintLosses(TextWriter output, RowFormat format, LossBacktest backtest)
    {
        if (format == RowFormat.Table)
        {
            RowPrinter.Print(
                output,
                format,
                ("errors", BacktestRows.Errors(backtest)),
                ("ranges", BacktestRows.Ranges(backtest))
            );
        }
        else
        {
            RowPrinter.Print(output, format, BacktestRows.Losses(backtest));
        }

        output.Flush();
        Console.Error.WriteLine(
            $"Loss ratio errors are shares of the latest accident year's premium, against its incurred losses at age {backtest.Ages}. "
                + "Reserve errors and interval scores are shares of booked reserves."
        );
    }

    private static InputException NoHindsight(string what) =>
        new(
            $"No Schedule P triangle has {what} both before and after its valuation year. To predict a triangle's own last diagonals, try --years-back 4."
        );
}
