using System.CommandLine;
using System.CommandLine.Parsing;
using Keepscore.Domain;
using Keepscore.Ingest;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Settings;
using Keepscore.Report.Text;
using Keepscore.Worker.Running;

namespace Keepscore.Worker.Commands;

/// <summary>The arguments and options that several commands take.</summary>
internal static class CommonOptions
{
    private const int MostThreads = 1024;

    public static Argument<string[]> Inputs { get; } =
        new("INPUT")
        {
            Description = "Files, or folders to search. A file is known by its header.",
            Arity = ArgumentArity.OneOrMore,
            Validators = { RefuseUnknownOptions },
        };

    public static Option<string> Out { get; } =
        new("--out", "-o")
        {
            Description = "The output folder.",
            HelpName = "DIR",
            Required = true,
            Validators = { RefuseBlankFolder },
        };

    public static Option<string?> AssumptionsFile { get; } =
        new("--assumptions")
        {
            Description = "A JSON file of assumptions. Every one has a default.",
            HelpName = "FILE",
        };

    public static Option<string[]> Set { get; } =
        new("--set")
        {
            Description = "Overrides one setting, such as target_return=0.12. May be repeated.",
            HelpName = "KEY=VALUE",
        };

    public static Option<RowFormat> Format { get; } =
        new("--format")
        {
            Description = "How to print rows. The default, table, rounds; csv and json give full precision.",
            HelpName = "table|csv|json",
            CustomParser = result =>
            {
                RowFormat? format = Names.Find<RowFormat>(result.Tokens[0].Value.ToLowerInvariant());
                if (format is null)
                {
                    result.AddError($"--format must be table, csv or json, not '{result.Tokens[0].Value}'.");
                }

                return format.GetValueOrDefault();
            },
        };

    public static Option<string?> Postgres { get; } =
        new("--postgres")
        {
            Description =
                $"Also publish to schema keepscore of this PostgreSQL database. {Database.Variable} does the same, and keeps a password off the command line.",
            HelpName = "CONNECTION",
        };

    public static Option<bool> MoveDatabase { get; } =
        new("--move-database")
        {
            Description = "With a good run, take the PostgreSQL database from the worker of another output folder.",
        };

    public static Option<int> Threads { get; } =
        Number(
            "--threads",
            "How many threads compute. The results do not depend on it.",
            Environment.ProcessorCount,
            MostThreads
        );

    /// <summary>An option that takes a whole number from 1 up.</summary>
    public static Option<int> Number(string name, string description, int byDefault, int most) =>
        new(name)
        {
            Description = description,
            HelpName = "N",
            DefaultValueFactory = _ => byDefault,
            CustomParser = result =>
            {
                if (!int.TryParse(result.Tokens[0].Value, out int number) || number < 1 || number > most)
                {
                    result.AddError($"{name} must be a whole number from 1 to {most}, not '{result.Tokens[0].Value}'.");
                }

                return number;
            },
        };

    public static Option<string?> Xlsx(string description) =>
        new("--xlsx")
        {
            Description = description,
            HelpName = "FILE",
            Validators = { RefuseOtherEnding },
        };

    /// <exception cref="InputException">The text is neither a line's code nor its name.</exception>
    public static LineCode LineNamed(string text) =>
        LineNames.Parse(text) ?? throw new InputException($"'{text}' is not a line. The lines table lists the codes.");

    /// <summary>What <see cref="AssumptionsFile"/> and <see cref="Set"/> say together.</summary>
    public static RunSettings Settings(this ParseResult arguments) =>
        RunSettings.Load(arguments.GetValue(AssumptionsFile), arguments.GetValue(Set) ?? []);

    // Anything would do as a file's name, a mistyped option too.
    private static void RefuseUnknownOptions(ArgumentResult result)
    {
        Token? option = result.Tokens.FirstOrDefault(token => token.Value.StartsWith('-') && !Path.Exists(token.Value));
        if (option is not null)
        {
            result.AddError($"Unrecognized option '{option.Value}'.");
        }
    }

    private static void RefuseOtherEnding(OptionResult result)
    {
        if (result.Tokens is [{ Value: var name }] && !name.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            result.AddError($"--xlsx needs a file name that ends in .xlsx, not '{name}'.");
        }
    }

    private static void RefuseBlankFolder(OptionResult result)
    {
        if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
        {
            result.AddError("--out needs the name of a folder.");
        }
    }
}
