using System.CommandLine;
using Keepscore.Compute.Explaining;
using Keepscore.Compute.Pricing;
using Keepscore.Domain;
using Keepscore.Ingest.Settings;
using Keepscore.Ingest.Store;
using Keepscore.Report;
using Keepscore.Report.Explain;
using Keepscore.Report.Peers;
using Keepscore.Report.Runs;
using Keepscore.Report.Sql;
using Keepscore.Report.Tables;
using static Keepscore.Worker.Commands.CommonOptions;

namespace Keepscore.Worker.Commands;

internal static class ExplainCommand
{
    private static readonly Argument<string> Figure = new("TABLE.COLUMN")
    {
        Description = "The figure, such as eva.insurance_profit or profit_provisions.provision.",
    };

    private static readonly Option<string> Whose = new("--entity")
    {
        Description = "A company's or group's code or name, or INDUSTRY.",
        HelpName = "ENTITY",
        Required = true,
    };

    private static readonly Option<int> Year = new("--year")
    {
        Description = "The statement year.",
        HelpName = "YEAR",
        Required = true,
    };

    private static readonly Option<string> Line = new("--line")
    {
        Description = "The line, by code or name, or TOTAL.",
        HelpName = "LINE",
        Required = true,
    };

    private static readonly Option<string> Model = new Option<string>("--model")
    {
        Description = $"For profit_provisions: {Choices.Of<ProfitModel>()}.",
        HelpName = "MODEL",
        DefaultValueFactory = _ => Names.Of(ProfitModel.Irr),
    }.AcceptOnlyFromAmong([.. Names.All<ProfitModel>()]);

    private static readonly Option<int?> AccidentYear = new("--accident-year")
    {
        Description = "For a table with a row for each accident year.",
        HelpName = "YEAR",
    };

    private static readonly Option<int?> Ratio = new("--ratio")
    {
        Description = "For iris_ratios: the ratio's number, from 1 to 13. Give TOTAL as the line.",
        HelpName = "NUMBER",
    };

    public static Command Create() =>
        new Command("explain", "Show where a figure came from: its formula, operands, assumptions and source rows.")
        {
            Figure,
            Whose,
            Year,
            Line,
            Model,
            AccidentYear,
            Ratio,
            Out,
            Format,
        }.Hosting(Explain);

    private static ExitCode Explain(Invocation call)
    {
        ParseResult given = call.Arguments;
        var moreKeys = new Dictionary<string, object?>
        {
            ["model"] = given.GetRequiredValue(Model),
            ["accident_year"] = given.GetValue(AccidentYear),
            ["ratio"] = given.GetValue(Ratio),
        };
        var (run, figure, published, filings) = new OutputFolder(given.GetRequiredValue(Out)).ReadCurrent(run =>
        {
            using var tables = RunDatabase.Open(run.OfFilings());
            string entity = new EntityDirectory(tables).Find(given.GetRequiredValue(Whose)).Id;
            var figure = FigureKey.Of(
                given.GetRequiredValue(Figure),
                entity,
                given.GetValue(Year),
                LineNamed(given.GetRequiredValue(Line)),
                moreKeys
            );
            return (
                run.Manifest,
                figure,
                figure.Published(tables),
                FilingSnapshot.Open(run.PathTo(StoredRun.FilingsFile))
            );
        });

        var explainer = new Explainer(
            filings,
            RunSettings.Read(run.Assumptions).Assumptions,
            Environment.ProcessorCount,
            call.Cancellation
        );
        Explanation? explanation = figure.Explain(explainer, explainer.Trace(figure.Entity));

        // Workings that lead to another figure than the published one would mislead.
        if (explanation is null || !Agree(ExplanationPrinter.Cell(explanation.Steps[0].Value), published))
        {
            string today = explanation is null
                ? "has no such row"
                : $"gives {ExplanationPrinter.Shown(explanation.Steps[0].Value)}";
            throw new QueryException(
                $"{figure} was published as {ExplanationPrinter.Shown(published)} by keepscore {run.ProductVersion}. "
                    + $"This version ({RunManifest.CurrentVersion}) does not arrive at it: from the same filings and "
                    + $"assumptions it {today}. Run again to get today's figure, or explain with that version."
            );
        }

        ExplanationPrinter.Print(call.Output, given.GetValue(Format), figure, explanation);
        return ExitCode.Done;
    }

    // Another machine's powers and logarithms may differ in the last digits.
    private static bool Agree(object? ours, object? published)
    {
        if (ours is double one && published is double other)
        {
            return Math.Abs(one - other) <= 1e-9 * Math.Max(1, Math.Abs(other));
        }

        return Equals(ours, published);
    }
}
