using System.CommandLine;
using System.Globalization;
using Keepscore.Benchmarks;
using Keepscore.Benchmarks.Speed;
using Keepscore.Generator;
using Keepscore.Ingest;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

var folder = new Argument<string>("folder") { Description = "Where to write the CSV files." };
var companies = new Option<int?>("--companies")
{
    Description = "A full-size industry of this many companies, instead of the sample.",
};
var generate = new Command("generate", "Write a made-up industry as input files.") { folder, companies };
generate.SetAction(given =>
    CsvExtract.Write(
        given.GetValue(companies) is { } size ? new MadeUpIndustry(size) : MadeUpIndustry.Sample,
        given.GetRequiredValue(folder)
    )
);

var benchmarks = new RootCommand("Measures keepscore's speed and accuracy.")
{
    generate,
    SpeedCommand.Create(),
    LoadCommand.Create(),
    CrossValidation.Create(),
    LossCrossValidation.Create(),
    FallbackValidation.Create(),
};
try
{
    return benchmarks.Parse(args).Invoke(new() { EnableDefaultExceptionHandler = false });
}
catch (Exception problem)
    when (problem is InputException or InvalidOperationException or IOException or System.ComponentModel.Win32Exception)
{
    Console.Error.WriteLine(problem.Message);
    return 1;
}
