using Keepscore.Domain;
using Keepscore.Ingest;
using Keepscore.Report.Text;

namespace Keepscore.Worker.Terminal;

/// <summary>A line for each table of the input, which says what it was read as and marks what was inferred.</summary>
internal static class ReadingSummary
{
    private const int MostNamed = 8;

    public static void Print(TextWriter output, IReadOnlyList<FileSummary> files)
    {
        foreach (TableReading table in files.SelectMany(file => file.Tables))
        {
            string reading = table.IsUsed
                ? string.Join("; ", Parts(table).OfType<string>())
                : $"{table.Schema.Title}; not used";
            output.WriteLine(Cells.OneLine($"{Messages.Place(table.Header)}: {reading}"));
        }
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
            table.Figures.Count > 4 ? Words.Count(table.Figures.Count, "figure") : string.Join(", ", table.Figures)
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
