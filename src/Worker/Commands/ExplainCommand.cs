using System.CommandLine;
using Keepscore.Compute;
using Keepscore.Compute.Explaining;
using Keepscore.Compute.PremiumFunds;
using Keepscore.Compute.Pricing;
using Keepscore.Domain;
using Keepscore.Ingest.Settings;
using Keepscore.Report.Explain;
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

    private static readonly Option<string?> Method = new Option<string?>("--method")
    {
        Description = $"For premium_funds: {Choices.Of<PremiumFundsMethod>()}.",
        HelpName = "METHOD",
        DefaultValueFactory = _ => Names.Of(PremiumFundsMethod.Salzmann),
    }.AcceptOnlyFromAmong([.. Names.All<PremiumFundsMethod>()]);

    private static readonly Option<int?> FutureYear = new("--future-year")
    {
        Description = "For reserve_run_off: from 1 to 11.",
        HelpName = "NUMBER",
    };

    private static readonly Option<int?> Age = new("--age")
    {
        Description = "For payment_stability: from 2 to 10.",
        HelpName = "NUMBER",
    };

    private static readonly Option<string?> Workbook = Xlsx("Also save the steps as a workbook with live formulas.");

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
            Method,
            FutureYear,
            Age,
            Workbook,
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
            ["method"] = given.GetValue(Method),
            ["future_year"] = given.GetValue(FutureYear),
            ["age"] = given.GetValue(Age),
        };
        var published = PublishedFigure.Read(given.GetRequiredValue(Out), given.GetRequiredValue(Whose), entity =>
            FigureKey.Of(
                given.GetRequiredValue(Figure),
                entity,
                given.GetValue(Year),
                LineNamed(given.GetRequiredValue(Line)),
                moreKeys
            )
        );

        FigureKey figure = published.Key;
        Assumptions assumptions = RunSettings.Read(published.Run.Assumptions).Assumptions;
        var explainer = new Explainer(published.Filings, assumptions, Environment.ProcessorCount, call.Cancellation);
        Results traced = explainer.Trace(figure.Entity);
        Explanation explanation = figure.Explain(explainer, traced) ?? throw published.NoSuchRow();
        published.RequireSame(explanation.Steps[0].Value);
        if (given.GetValue(Workbook) is { } path)
        {
            ExplanationWorkbook.SaveAsync(figure, figure.Workings(explainer, traced)!, path).GetAwaiter().GetResult();
        }

        ExplanationPrinter.Print(call.Output, given.GetValue(Format), figure, explanation);
        return ExitCode.Done;
    }
}
