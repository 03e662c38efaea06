using System.CommandLine;
using Keepscore.Domain;
using Keepscore.Ingest;
using Keepscore.Report.Text;

namespace Keepscore.Benchmarks;

/// <summary>A command that reads Schedule P once into memory, and prints the tables of a cross-validation on it.</summary>
internal static class ValidationCommand
{
    public static Command Create(string name, string description, Func<FilingSet, (string, RowSet)[]> validate)
    {
        var inputs = new Argument<string[]>("input")
        {
            Description = "Schedule P files with later cells, of two or more lines.",
            Arity = ArgumentArity.OneOrMore,
        };
        var command = new Command(name, description) { inputs };
        command.SetAction(given =>
        {
            FilingSet read = FilingReader.Read(given.GetRequiredValue(inputs), new()).Filings;
            RowPrinter.Print(Console.Out, RowFormat.Table, validate(FilingSet.Of(read.Companies.Select(read.Load))));
        });
        return command;
    }
}
