using Keepscore.Domain;
using Keepscore.Ingest;
using Keepscore.Report.Runs;
using Keepscore.Report.Text;

namespace Keepscore.Worker.Terminal;

/// <summary>Findings by kind, worst first, with examples.</summary>
internal static class FindingSummary
{
    private const int KindsShown = 8;
    private const int LongestMessage = 500;

    public static string Counts(FindingTally findings) =>
        string.Join(
            ", ",
            Severities.WorstFirst.Select(severity => Words.Count(findings.Occurrences(severity), Names.Of(severity)))
        );

    /// <summary>A finding's message, after its file, row and column and whom it concerns, as far as those are known.</summary>
    public static string Located(Finding finding)
    {
        // The reader's messages name the place themselves.
        if (finding.Source.File is { } file && finding.Message.StartsWith(file, StringComparison.Ordinal))
        {
            return finding.Message;
        }

        string?[] parts =
        [
            finding.Source.File,
            finding.Source.Row > 0 ? $"row {finding.Source.Row}" : null,
            finding.Column is null ? null : $"column {finding.Column}",
            finding.Entity is null ? null : $"entity {finding.Entity}",
            finding.Year is null ? null : $"year {finding.Year}",
            finding.Line is null ? null : $"line {finding.Line}",
        ];
        string place = string.Join(", ", parts.OfType<string>());
        return place.Length > 0 ? $"{place}: {finding.Message}" : finding.Message;
    }

    public static void Print(TextWriter output, FindingTally findings)
    {
        output.WriteLine($"Findings: {Counts(findings)}.");
        List<FindingTally.Kind> kinds = [.. findings.Kinds.Where(kind => kind.Severity != Severity.Note)];
        foreach (FindingTally.Kind kind in kinds.Take(KindsShown))
        {
            string unlisted = kind.Occurrences > kind.Count ? ", not all listed" : "";
            output.WriteLine($"  {Names.Of(kind.Severity)} {kind.Code} ({Words.Number(kind.Occurrences)}{unlisted})");
            int examples = kind.Severity == Severity.Error ? kind.First.Count : 1;
            foreach (Finding finding in kind.First.Take(examples))
            {
                output.WriteLine("    " + Words.Shortened(Cells.OneLine(Located(finding)), LongestMessage));
            }
        }

        if (kinds.Count > KindsShown)
        {
            output.WriteLine($"  and {Words.Count(kinds.Count - KindsShown, "more kind")}");
        }

        PrintInferences(output, findings);
    }

    private static void PrintInferences(TextWriter output, FindingTally findings)
    {
        if (findings.Kinds.FirstOrDefault(kind => kind.Code == InputFindings.InferredReading.Code) is not { } inferred)
        {
            return;
        }

        output.WriteLine(
            $"The reading rests on {Words.Count(inferred.Occurrences, "inference")}; keepscore check shows them all, and --write-settings saves them."
        );
        foreach (Finding finding in inferred.First)
        {
            output.WriteLine("    " + Words.Shortened(Cells.OneLine(Located(finding)), LongestMessage));
        }
    }
}
