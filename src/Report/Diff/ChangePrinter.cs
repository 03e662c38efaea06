using Keepscore.Domain;
using Keepscore.Report.Text;

namespace Keepscore.Report.Diff;

/// <summary>Prints the differences between two runs: in sections for people, and as one list for programs.</summary>
internal static class ChangePrinter
{
    private const int LongestSection = 60;

    private static readonly string[] Columns =
    [
        "name",
        "entity",
        "year",
        "line",
        "detail",
        "before",
        "after",
        "difference",
    ];

    private static readonly (ChangeKind Kind, string Title, string? IfNone)[] Sections =
    [
        (ChangeKind.Run, "Runs", null),
        (ChangeKind.Input, "Inputs, with their rows", "The inputs are the same."),
        (ChangeKind.Assumption, "Assumptions (an empty one takes its default)", "The assumptions are the same."),
        (ChangeKind.Company, "Companies with results", "The companies are the same."),
        (ChangeKind.WatchList, "Companies that joined or left the watch list", null),
        (ChangeKind.Table, "Tables, with their rows", "Every table is the same."),
        (ChangeKind.IndustryMove, "The industry's largest moves", null),
        (ChangeKind.CompanyMove, "Companies' largest moves", null),
    ];

    public static void Print(TextWriter output, RowFormat format, IReadOnlyList<Change> changes)
    {
        if (format != RowFormat.Table)
        {
            IEnumerable<object?[]> all =
                from section in Sections
                from change in changes
                where change.Kind == section.Kind
                select Row(change).Prepend(Names.Of(change.Kind)).ToArray();
            RowPrinter.Print(output, format, new RowSet(["kind", .. Columns], all));
            return;
        }

        foreach (var (kind, title, ifNone) in Sections)
        {
            List<Change> section = [.. changes.Where(change => change.Kind == kind)];
            string? heading = section.Count > 0 ? title : ifNone;
            if (heading is not null)
            {
                output.WriteLine(kind == ChangeKind.Run ? heading : output.NewLine + heading);
            }

            if (kind == ChangeKind.WatchList)
            {
                PrintWatched(output, section);
            }
            else if (section.Count > 0)
            {
                PrintSection(output, section.ConvertAll(Row), kind == ChangeKind.Assumption);
            }

            if (section.Count > LongestSection)
            {
                output.WriteLine($"And {section.Count - LongestSection} more; --format csv lists them all.");
            }
        }
    }

    // The reasons are whole sentences, too long for a column.
    private static void PrintWatched(TextWriter output, List<Change> changes)
    {
        foreach (Change change in changes.Take(LongestSection))
        {
            string rank = change.After is null ? $"was number {change.Before}" : $"number {change.After}";
            output.WriteLine(Cells.OneLine($"{change.Year}  {change.Name} ({change.Entity}), {rank}"));
            Paragraph.Print(output, change.Detail!, indent: 6);
        }
    }

    private static void PrintSection(TextWriter output, List<object?[]> rows, bool exact)
    {
        bool IsShown(int column) =>
            rows.Exists(row => row[column] is not null) || (exact && Columns[column] is "before" or "after");
        object? Shown(object? cell) => exact ? Cells.Exact(cell) : cell;

        int[] columns = [.. Enumerable.Range(0, Columns.Length).Where(IsShown)];
        string[] names = Array.ConvertAll(columns, column => Columns[column]);
        IEnumerable<object?[]> listed = rows.Take(LongestSection)
            .Select(row => Array.ConvertAll(columns, column => Shown(row[column])));
        RowPrinter.Print(output, RowFormat.Table, new RowSet(names, listed));
    }

    private static object?[] Row(Change change) =>
        [
            change.Name,
            change.Entity,
            change.Year,
            change.Line,
            change.Detail,
            change.Before,
            change.After,
            change.Difference,
        ];
}
