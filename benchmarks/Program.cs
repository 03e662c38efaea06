using System.CommandLine;
using Keepscore.Generator;

var folder = new Argument<string>("folder") { Description = "Where to write the CSV files." };
var companies = new Option<int?>("--companies") { Description = "A full-size industry of this many companies, instead of the sample." };
var generate = new Command("generate", "Write a made-up industry as input files.") { folder, companies };
generate.SetAction(given => CsvExtract.Write(given.GetValue(companies) is { } size ? new MadeUpIndustry(size) : MadeUpIndustry.Sample, given.GetRequiredValue(folder)));
return new RootCommand("Generates made-up filings for keepscore.") { generate }.Parse(args).Invoke();
