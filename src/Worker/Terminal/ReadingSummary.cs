using Keepscore.Domain;
using Keepscore.Ingest;
using Keepscore.Ingest.Plans;
using Keepscore.Report.Text;

namespace Keepscore.Worker.Terminal;

/// <summary>The plan of each table of the input: what it was read as, with what was inferred marked, and what was not read.</summary>
internal static class ReadingSummary
{
    private const int MostNamed = 8;
    private const int MostFigures = 4;

    public static void Print(TextWriter output, IReadOnlyList<FileSummary> files)
    {
        foreach (FileSummary file in files)
        {
            IEnumerable<(SourceRow Source, string[] Lines)> tables =
            [
                .. file.Tables.Select(table => (table.Header, Lines(table))),
                .. file.PassedOver.Select(table => (table.Source, (string[])[$"passed over {table.Reason}"])),
                .. file
                    .Unknown.Where(table => table.IsNear || table.HoldsNumbers)
                    .Select(table => (table.Source, (string[])["not read; see its finding"])),
            ];
            foreach (
                var (source, lines) in tables
                    .GroupBy(table => table.Source.File)
                    .SelectMany(sheet => sheet.OrderBy(table => table.Source.Row))
            )
            {
                output.WriteLine(Cells.OneLine($"{Messages.Place(source)}: {lines[0]}"));
                Array.ForEach(lines[1..], line => output.WriteLine($"  {Cells.OneLine(line)}"));
            }
        }
    }

    // What the table was read as, and then what became of its other columns of numbers.
    private static string[] Lines(TableReading table)
    {
        if (!table.IsUsed)
        {
            return
            [
                $"{table.Schema.Title}; {(table.PassedOverAs is { } reason ? $"passed over {reason}" : "not used")}",
            ];
        }

        return
        [
            string.Join("; ", Parts(table).OfType<string>()),
            .. table.Figures.Count > MostFigures ? (string[])[$"read: {string.Join(", ", table.Figures)}"] : [],
            .. from column in table.Unread
            group Messages.Quote(column.Caption) by column.Reason into alike
            select alike.Key is null
                ? $"not read, with a warning: {string.Join(", ", alike)}"
                : $"passed over: {string.Join(", ", alike)} ({alike.Key})",
        ];
    }

    private static IEnumerable<string?> Parts(TableReading table)
    {
        List<Inference> unshown = [.. table.Inferences];
        string? Marked(string setting, string text)
        {
            Inference? inference = unshown.Find(each => each.Setting == setting);
            unshown.RemoveAll(each => each == inference);
            return text.Length == 0 ? null : text + Mark(inference);
        }

        string units = string.Join(" and ", table.Units.Select(Names.Of));
        bool isDefault = table.IsUnitAssumed && !table.Inferences.Exists(inference => inference.Setting == "unit");
        string[] lines = [.. table.Lines.OrderBy(line => line.Index).Select(line => line.Code)];
        yield return table.Schema.Title;
        yield return Marked(
            "figure",
            table.Figures.Count > MostFigures
                ? Words.Count(table.Figures.Count, "figure")
                : string.Join(", ", table.Figures)
        );
        yield return Marked("unit", isDefault ? $"{units} [by default]" : units);
        yield return Marked("basis", string.Join(" and ", table.Bases.Select(Names.Of)));
        yield return Some(table.Companies, "company", "companies", mostNamed: 1);
        yield return table.AccidentYears.IsEmpty ? null : $"accident years {table.AccidentYears}";
        yield return table.Years.IsEmpty ? null : $"{(table.AccidentYears.IsEmpty ? "" : "valued ")}{table.Years}";
        yield return Marked("line", Some(lines, "line", "lines", MostNamed) ?? "");
        yield return Some([.. table.States.Order(StringComparer.Ordinal)], "state", "states", MostNamed);
        foreach (Inference inference in unshown)
        {
            yield return inference.Text + Mark(inference);
        }
    }

    private static string Mark(Inference? inference) =>
        inference is null ? "" : $" [inferred{(inference.IsDoubtful ? ", in doubt," : "")} from {inference.From}]";

    /// <summary>The names where they are few, and else their number.</summary>
    private static string? Some(IReadOnlyCollection<string> names, string one, string many, int mostNamed)
    {
        if (names.Count == 0)
        {
            return null;
        }

        return names.Count > mostNamed
            ? Words.Count(names.Count, one, many)
            : $"{(names.Count == 1 ? one : many)} {string.Join(", ", names)}";
    }
}
