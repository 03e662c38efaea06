using CsvHelper;

namespace Keepscore.Report.Text;

/// <summary>Prints rows as CSV in full precision. Null is an empty cell, and empty text is a pair of quotes.</summary>
internal static class CsvPrinter
{
    public static void Print(TextWriter output, RowSet set)
    {
        using var csv = CsvWriter.Create(output, new CsvWriterOptions { NewLine = output.NewLine }, leaveOpen: true);
        foreach (object?[] row in set.Rows.Prepend([.. set.Columns]))
        {
            if (row is [null or DBNull])
            {
                // CsvHelper would quote a row's only cell, which would turn the null into empty text.
                csv.Flush();
                output.WriteLine();
                continue;
            }

            foreach (object? cell in row)
            {
                csv.WriteField(Cells.Exact(cell), cell is "" ? CsvQuoting.Always : CsvQuoting.WhenNeeded);
            }

            csv.EndRecord();
        }
    }
}
