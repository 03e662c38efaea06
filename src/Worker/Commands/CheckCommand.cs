using System.CommandLine;
using System.Text.Json.Nodes;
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
    private static readonly Option<string?> WriteSettings = new("--write-settings")
    {
        Description =
            "Saves what was inferred as a file for --assumptions, with the unknown captions and line names ready to map.",
        HelpName = "FILE",
    };

    public static Command Create() =>
        new Command(
            "check",
            "Read and cross-check the filings. Prints each cause of an error or warning, how each table was read and the notes, and publishes nothing."
        )
        {
            Inputs,
            AssumptionsFile,
            Set,
            WriteSettings,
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

        if (format == RowFormat.Table)
        {
            CheckSummary.Print(call.Output, findings, reading.Files);
        }
        else
        {
            // Programs that ask for CSV or JSON get the findings alone.
            ReadingSummary.Print(Console.Error, reading.Files);
            RowPrinter.Print(call.Output, format, RowSet.Of(ReferenceTables.Findings, findings));
        }

        call.Output.Flush();
        string rows = Words.Count(reading.Files.Sum(file => file.RowsRead), "row");
        string companies = Words.Count(reading.Filings.Companies.Count, "company", "companies");
        string files = Words.Count(reading.Files.Count, "file");
        Console.Error.WriteLine($"Checked {rows} of {companies} in {files}: {FindingSummary.Counts(tally)}.");
        if (call.Arguments.GetValue(WriteSettings) is { } path && !TrySaveSettings(path, call, reading))
        {
            return ExitCode.NotWritten;
        }

        if (findings.Count(finding => finding.Code == Analysis.NoExhibits.Code) == reading.Filings.Companies.Count)
        {
            throw new InputException(Pipeline.NothingUsable);
        }

        return tally.Count(Severity.Error) > 0 ? ExitCode.Rejected : ExitCode.Done;
    }

    /// <summary>A file that is there already may have been edited by hand, so it is kept under another name.</summary>
    private static bool TrySaveSettings(string path, Invocation call, Reading reading)
    {
        JsonObject given = SettingsDocument.Read(
            call.Arguments.GetValue(AssumptionsFile),
            call.Arguments.GetValue(Set) ?? [],
            json => json
        );
        string draft = SettingsDraft.Of(given, reading.Files);
        try
        {
            if (File.Exists(path) && new FileInfo(path).Length > 0 && File.ReadAllText(path) != draft)
            {
                string kept = Enumerable
                    .Range(1, int.MaxValue - 1)
                    .Select(number => $"{path}.{number}.bak")
                    .First(name => !Path.Exists(name));
                File.Copy(path, kept);
                Console.Error.WriteLine($"Kept the earlier {path} as {kept}.");
            }

            File.WriteAllText(path, draft);
            Console.Error.WriteLine($"Saved the settings as {path}. Check them, and use them with --assumptions.");
            return true;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
        {
            Console.Error.WriteLine($"The settings could not be saved as '{path}'. {problem.Message}");
            return false;
        }
    }
}
