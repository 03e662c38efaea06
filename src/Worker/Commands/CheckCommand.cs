using System.CommandLine;
using Keepscore.Compute;
using Keepscore.Domain;
using Keepscore.Ingest;
using Keepscore.Ingest.Settings;
using Keepscore.Report.Runs;
using Keepscore.Report.Tables;
using Keepscore.Report.Text;
using Keepscore.Worker.Running;
using Keepscore.Worker.Terminal;
using static Keepscore.Worker.Commands.CommonOptions;

namespace Keepscore.Worker.Commands;

internal static class CheckCommand
{
    private const int ShownOfEachKind = 20;

    public static Command Create() =>
        new Command("check", "Read and cross-check the filings, and print the findings, worst first. Writes nothing.")
        {
            Inputs,
            AssumptionsFile,
            Set,
            Format,
            Threads,
        }.Hosting(Check);

    private static ExitCode Check(Invocation call)
    {
        RunSettings settings = call.Arguments.Settings();
        int threads = call.Arguments.GetValue(Threads);
        Reading reading = FilingReader.Read(
            call.Arguments.GetRequiredValue(Inputs),
            settings.Input,
            threads: threads,
            cancellation: call.Cancellation
        );
        List<Finding> findings =
        [
            .. Analysis
                .Check(reading.Filings, settings.Assumptions, threads, call.Cancellation)
                .OrderBy(finding => finding.Severity.Rank()),
        ];
        var tally = new FindingTally();
        tally.Add(findings);

        RowFormat format = call.Arguments.GetValue(Format);
        if (format != RowFormat.Table || findings.Count > 0)
        {
            RowPrinter.Print(
                call.Output,
                format,
                format == RowFormat.Table ? ForPeople(findings) : RowSet.Of(ReferenceTables.Findings, findings)
            );
        }

        call.Output.Flush();
        string rows = Words.Count(reading.Files.Sum(file => file.RowsRead), "row");
        string companies = Words.Count(reading.Filings.Companies.Count, "company", "companies");
        string files = Words.Count(reading.Files.Count, "file");
        Console.Error.WriteLine($"Checked {rows} of {companies} in {files}: {FindingSummary.Counts(tally)}.");
        if (findings.Count(finding => finding.Code == Analysis.NoExhibits.Code) == reading.Filings.Companies.Count)
        {
            throw new InputException(Pipeline.NothingUsable);
        }

        return tally.Count(Severity.Error) > 0 ? ExitCode.Rejected : ExitCode.Done;
    }

    private static RowSet ForPeople(List<Finding> findings)
    {
        var rows = new List<object?[]>();
        foreach (var kind in findings.GroupBy(finding => (finding.Severity, finding.Code)))
        {
            string severity = Names.Of(kind.Key.Severity);
            foreach (Finding finding in kind.Take(ShownOfEachKind))
            {
                rows.Add([severity, kind.Key.Code, FindingSummary.Located(finding)]);
            }

            int unlisted = kind.Count() - ShownOfEachKind;
            if (unlisted > 0)
            {
                rows.Add([severity, kind.Key.Code, $"And {Words.Number(unlisted)} more; --format csv lists them all."]);
            }
        }

        return new(["severity", "code", "finding"], rows);
    }
}
