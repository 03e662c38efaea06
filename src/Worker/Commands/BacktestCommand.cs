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
    private const string Watch = "watch";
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
            "What to score: the payout patterns, the estimated losses or the watch list. By default a table shows the first two, and csv and json give the payout.",
    }.AcceptOnlyFromAmong(Payout, Losses, Watch);

    private static readonly Option<string?> Triangles = new("--triangles")
    {
        Description =
            "A CSV file of company_code and line. The losses of just these triangles are scored, whatever their size.",
        HelpName = "FILE",
    };

    public static Command Create() =>
        new Command(
            "backtest",
            "Set the predicted payout, losses or watch list against what came of them, where Schedule P holds later cells."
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
        if (score != Losses && list is not null)
        {
            throw new InputException(
                $"--triangles chooses the cases of --score losses, and not those of --score {score}."
            );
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
        Hindsight TurnedBack(int more) =>
            new(filings, settings.Assumptions, yearsBack + more, threads, call.Cancellation);

        RowFormat format = call.Arguments.GetValue(Format);
        ExitCode exit = errors.Kinds.Any() ? ExitCode.Rejected : ExitCode.Done;
        if (score == Watch)
        {
            PrintWatch(call.Output, format, WatchBacktest.Of(TurnedBack));
            return exit;
        }

        Hindsight hindsight = TurnedBack(0);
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

        return exit;
    }

    private static void PrintWatch(TextWriter output, RowFormat format, List<WatchCase> cases)
    {
        if (cases.Count == 0)
        {
            string least = Words.Number((long)WatchBacktest.LeastSize);
            throw new InputException(
                $"No company with ${least} of reserves and premium has later cells that take its accident years to age 10. {InThousands}"
            );
        }

        RowPrinter.Print(output, format, BacktestRows.Watch(cases));
        output.Flush();
        Console.Error.WriteLine(
            "top_10 and top_30 are the shares of each year's first companies that proved over 10% short of reserves. "
                + "dollars_top_30 is their share of the shortfall of all that did."
        );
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
        const string Whole = "every cell, positive reserves and no year of nil or negative premium";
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
