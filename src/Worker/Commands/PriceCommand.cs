using System.CommandLine;
using Keepscore.Compute.Pricing;
using Keepscore.Domain;
using Keepscore.Ingest;
using Keepscore.Ingest.Settings;
using Keepscore.Report.Explain;
using Keepscore.Report.Text;
using static Keepscore.Worker.Commands.CommonOptions;

namespace Keepscore.Worker.Commands;

internal static class PriceCommand
{
    private static readonly Argument<string?> PolicyFile = new("FILE")
    {
        Description = "A JSON file that describes one policy. Only loss and loss_pattern are required.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<string?> Folder = new("--out", "-o")
    {
        Description = "In place of the file, the output folder of a run, from which to take a line.",
        HelpName = "DIR",
    };

    private static readonly Option<string?> Whose = new("--entity")
    {
        Description = "With --out: a company's or group's code or name, or INDUSTRY.",
        HelpName = "ENTITY",
    };

    private static readonly Option<int?> Year = new("--year")
    {
        Description = "With --out: the statement year.",
        HelpName = "YEAR",
    };

    private static readonly Option<string?> Line = new("--line")
    {
        Description = "With --out: the line, by code or name.",
        HelpName = "LINE",
    };

    private static readonly Option<bool> Exhibits = new("--exhibits")
    {
        Description = "Add each model's present values, and the quarterly statements of the cash-flow models.",
    };

    public static Command Create() =>
        new Command("price", "Price one policy, or one line of a run, by each of the profit models.")
        {
            PolicyFile,
            Folder,
            Whose,
            Year,
            Line,
            Exhibits,
            Set,
            Format,
        }.Hosting(Price);

    private static ExitCode Price(Invocation call)
    {
        ParseResult given = call.Arguments;
        string[] changes = given.GetValue(Set) ?? [];
        string? path = given.GetValue(PolicyFile);
        Policy policy = (
            path,
            given.GetValue(Folder),
            given.GetValue(Whose),
            given.GetValue(Year),
            given.GetValue(Line)
        ) switch
        {
            ({ } file, null, null, null, null) => SettingsDocument.Read(file, changes, json =>
                SettingsReader.Read<Policy>(json)
            ),
            (null, { } folder, { } whose, { } year, { } line) => WhatIf.PolicyOf(
                Provision(folder, whose, year, LineNamed(line)),
                changes,
                call.Cancellation
            ),
            _ => throw new InputException("Give either a policy FILE, or all of --out, --entity, --year and --line."),
        };
        if (policy.Loss + policy.FixedExpense <= 0)
        {
            throw new InputException(
                $"{path ?? "--set"}: there is nothing to price, as 'loss' and 'fixed_expense' are both zero."
            );
        }

        ModelPrice[] prices = ProfitModels.Price(new TracedPolicy(policy));
        PriceExhibits.Print(call.Output, given.GetValue(Format), policy, prices, given.GetValue(Exhibits));
        call.Output.Flush();
        foreach (ModelPrice price in prices.Where(price => !price.Premium.IsKnown))
        {
            Console.Error.WriteLine($"warning: no positive premium satisfies {Names.Of(price.Model)}.");
        }

        return ExitCode.Done;
    }

    private static PublishedFigure Provision(string folder, string whose, int year, LineCode line)
    {
        if (line.IsTotal)
        {
            throw new InputException("Give one line. TOTAL adds up the lines' prices, and has no policy of its own.");
        }

        var model = new Dictionary<string, object?> { ["model"] = Names.Of(ProfitModel.Irr) };
        return PublishedFigure.Read(folder, whose, entity =>
            FigureKey.Of("profit_provisions.provision", entity, year, line, model)
        );
    }
}
