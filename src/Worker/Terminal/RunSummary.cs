using System.Globalization;
using Keepscore.Domain;
using Keepscore.Report.Html;
using Keepscore.Report.Runs;
using Keepscore.Report.Text;
using Keepscore.Worker.Running;

namespace Keepscore.Worker.Terminal;

/// <summary>The short account with which a run ends. Its length does not grow with the input.</summary>
internal static class RunSummary
{
    public static void Print(TextWriter output, RunOutcome outcome, string outputFolder)
    {
        PrintInputs(output, outcome.Manifest);
        output.WriteLine();
        FindingSummary.Print(output, outcome.Findings);
        output.WriteLine();
        if (outcome.Published is not { } run)
        {
            output.WriteLine("Nothing was published.");
            if (outcome.Findings.Kinds.Any())
            {
                output.WriteLine("To list every finding: keepscore check INPUT...");
            }

            return;
        }

        if (outcome.Industry is { } industry)
        {
            IndustrySummary.Print(output, industry);
            WatchSummary.Print(output, industry, outcome.WatchList);
        }

        string seconds = run.Manifest.Timings["total"].ToString("0.0", CultureInfo.InvariantCulture);
        string rows = Words.Count(run.Manifest.RowCounts.Values.Sum(), "row");
        string companies = Words.Count(run.Manifest.Companies, "company", "companies");
        output.WriteLine($"Published {rows} for {companies} to {run.Folder} in {seconds} s.");
        output.WriteLine($"  Report:    {run.PathTo(ReportPage.FileName)}");
        string folder = outputFolder.Any(char.IsWhiteSpace) ? $"\"{outputFolder}\"" : outputFolder;
        output.WriteLine($"  Tables:    keepscore query \"show tables\" --out {folder}");
        if (outcome.WatchList.Count > 0)
        {
            output.WriteLine($"  Watch:     keepscore query \"from latest_watch_list order by rank\" --out {folder}");
        }

        if (outcome.Findings.Count(Severity.Error) + outcome.Findings.Count(Severity.Warning) > 0)
        {
            output.WriteLine(
                $"  Findings:  keepscore query \"select * from findings where severity <> 'note'\" --out {folder}"
            );
        }
    }

    private static void PrintInputs(TextWriter output, RunManifest run)
    {
        long rejected = run.Inputs.Sum(input => input.RowsRejected);
        string rowsRead = Words.Count(run.Inputs.Sum(input => input.RowsRead), "row");
        string rowsRejected = rejected == 0 ? "no row" : Words.Number(rejected);
        output.WriteLine($"Read {rowsRead} from {Words.Count(run.Inputs.Count, "file")}; {rowsRejected} rejected.");
        IEnumerable<object?[]> kinds =
            from input in run.Inputs
            group input by input.Kinds.Count switch
            {
                0 => "not used",
                1 => input.Kinds[0],
                _ => "several kinds",
            } into kind
            orderby kind.Key
            select new object?[]
            {
                kind.Key,
                Figure.Decimals(kind.Count(), 0),
                Figure.Decimals(kind.Sum(input => input.RowsRead), 0),
                Figure.Decimals(kind.Sum(input => input.RowsRejected), 0),
            };
        if (run.Inputs.Count > 0)
        {
            RowPrinter.Print(output, RowFormat.Table, new RowSet(["kind", "files", "rows", "rejected"], kinds));
        }
    }
}
