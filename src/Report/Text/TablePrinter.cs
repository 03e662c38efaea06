namespace Keepscore.Report.Text;

/// <summary>Prints rows in aligned columns, rounded for the eye.</summary>
internal static class TablePrinter
{
    // The columns take their widths from this many rows, so that any number can be printed in bounded memory.
    private const int MeasuredRows = 10_000;
    private const int LongestRule = 80;

    public static void Print(TextWriter output, RowSet set)
    {
        int[] widths = [.. set.Columns.Select(name => name.Length)];
        bool[] isNumeric = new bool[widths.Length];
        string Padded(string cell, int column) =>
            isNumeric[column] ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column]);
        void PrintLine(IEnumerable<string> cells) =>
            output.WriteLine(string.Join("  ", cells.Select(Padded)).TrimEnd());

        using IEnumerator<object?[]> rows = set.Rows.GetEnumerator();
        var measured = new List<string[]>();
        while (measured.Count < MeasuredRows && rows.MoveNext())
        {
            string[] cells = Array.ConvertAll(rows.Current, Cells.Readable);
            measured.Add(cells);
            for (int i = 0; i < widths.Length; i++)
            {
                widths[i] = Math.Max(widths[i], cells[i].Length);
                isNumeric[i] |= Cells.IsNumber(rows.Current[i]);
            }
        }

        PrintLine(set.Columns.Select(Cells.OneLine));
        PrintLine(widths.Select(width => new string('-', Math.Min(width, LongestRule))));
        measured.ForEach(PrintLine);
        while (measured.Count == MeasuredRows && rows.MoveNext())
        {
            PrintLine(rows.Current.Select(Cells.Readable));
        }
    }
}
