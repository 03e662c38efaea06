namespace Keepscore.Report.Text;

/// <summary>Prints rows as a table for people, or as CSV or JSON for programs.</summary>
internal static class RowPrinter
{
    public static void Print(TextWriter output, RowFormat format, RowSet rows)
    {
        Action<TextWriter, RowSet> print = format switch
        {
            RowFormat.Table => TablePrinter.Print,
            RowFormat.Csv => CsvPrinter.Print,
            RowFormat.Json => JsonPrinter.Print,
        };
        print(output, rows);
    }

    /// <summary>
    /// Several sets of rows. In JSON they make an object with an array under each name. Otherwise they follow one
    /// another, with an empty line between.
    /// </summary>
    public static void Print(
        TextWriter output,
        RowFormat format,
        params IReadOnlyList<(string Name, RowSet Rows)> sections
    )
    {
        if (format == RowFormat.Json)
        {
            JsonPrinter.Print(output, sections);
            return;
        }

        foreach (var (place, section) in sections.Index())
        {
            if (place > 0)
            {
                output.WriteLine();
            }

            Print(output, format, section.Rows);
        }
    }
}
