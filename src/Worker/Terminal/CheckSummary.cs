using System.Text.RegularExpressions;
using Keepscore.Domain;
using Keepscore.Ingest;
using Keepscore.Report.Text;

namespace Keepscore.Worker.Terminal;

/// <summary>What check shows a person: each distinct cause of an error or warning once, then the tables, and then the notes.</summary>
internal static partial class CheckSummary
{
    private const int MostCausesOfOneKind = 20;

    /// <param name="findings">The worst first.</param>
    public static void Print(TextWriter output, List<Finding> findings, IReadOnlyList<FileSummary> files)
    {
        if (PrintCauses(output, findings.FindAll(finding => finding.Severity != Severity.Note)))
        {
            output.WriteLine();
        }

        ReadingSummary.Print(output, files);
        List<Finding> notes = findings.FindAll(finding => finding.Severity == Severity.Note);
        if (notes.Count > 0)
        {
            output.WriteLine();
            PrintCauses(output, notes);
        }
    }

    // Every kind's first cause comes before any kind's second, so that one kind cannot fill the screen.
    private static bool PrintCauses(TextWriter output, List<Finding> findings)
    {
        List<(int Turn, object?[] Row)> rows = [];
        foreach (var kind in findings.GroupBy(finding => (finding.Severity, finding.Code)))
        {
            object?[] Row(string text) => [Names.Of(kind.Key.Severity), kind.Key.Code, text];

            Finding[][] causes = [.. kind.GroupBy(CauseOf).Select(alike => alike.ToArray())];
            rows.AddRange(causes.Take(MostCausesOfOneKind).Select((alike, turn) => (turn, Row(Describe(alike)))));
            if (causes.Skip(MostCausesOfOneKind).Sum(alike => alike.Length) is > 0 and int unlisted)
            {
                rows.Add(
                    (MostCausesOfOneKind, Row($"And {Words.Number(unlisted)} more; --format csv lists them all."))
                );
            }
        }

        if (rows.Count > 0)
        {
            RowPrinter.Print(
                output,
                RowFormat.Table,
                new RowSet(["severity", "code", "finding"], rows.OrderBy(row => row.Turn).Select(row => row.Row))
            );
        }

        return rows.Count > 0;
    }

    private static string Describe(Finding[] alike) =>
        FindingSummary.Located(alike[0])
        + (alike.Length > 1 ? $" And {Words.Number(alike.Length - 1)} more like it." : "");

    // Findings have one cause if they differ only in their places and figures. An unknown name is a cause of its own.
    private static string CauseOf(Finding finding)
    {
        string place = Messages.Place(finding.Source);
        string text = finding.Message.StartsWith(place, StringComparison.Ordinal)
            ? finding.Message[place.Length..]
            : finding.Message;
        return finding.Code == InputFindings.BadKey.Code ? text : Figures().Replace(text, "");
    }

    [GeneratedRegex("-?[$]?[0-9][0-9,.]*")]
    private static partial Regex Figures();
}
