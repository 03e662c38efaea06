using System.Collections;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Keepscore.Report.Text;

/// <summary>Prints rows as a table for people, or as CSV or JSON for programs.</summary>
internal static class RowPrinter
{
    // A table's columns take their widths from this many rows, so that any number can be printed in bounded memory.
    private const int MeasuredRows = 10_000;
    private const int LongestRule = 80;

    public static void Print(TextWriter output, RowFormat format, RowSet rows)
    {
        Action<TextWriter, RowSet> print = format switch
        {
            RowFormat.Csv => Csv,
            RowFormat.Json => Json,
            _ => Table,
        };
        print(output, rows);
    }

    /// <summary>Several sets of rows: in JSON an object with an array under each name, and otherwise one after another with an empty line between.</summary>
    public static void Print(
        TextWriter output,
        RowFormat format,
        params IReadOnlyList<(string Name, RowSet Rows)> sections
    )
    {
        foreach (var (place, (name, rows)) in sections.Index())
        {
            output.Write(
                format == RowFormat.Json ? $"{(place == 0 ? '{' : ',')}{JsonValue(name)}: "
                : place == 0 ? ""
                : output.NewLine
            );
            Print(output, format, rows);
        }

        output.Write(format == RowFormat.Json ? "}" + output.NewLine : "");
    }

    private static void Table(TextWriter output, RowSet set)
    {
        int[] widths = [.. set.Columns.Select(name => name.Length)];
        bool[] numeric = new bool[widths.Length];
        void Line(IEnumerable<string> cells) =>
            output.WriteLine(
                string.Join(
                        "  ",
                        cells.Select((cell, i) => numeric[i] ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]))
                    )
                    .TrimEnd()
            );

        using IEnumerator<object?[]> rows = set.Rows.GetEnumerator();
        var measured = new List<string[]>();
        while (measured.Count < MeasuredRows && rows.MoveNext())
        {
            measured.Add(Array.ConvertAll(rows.Current, Cells.Readable));
            for (int i = 0; i < widths.Length; i++)
            {
                widths[i] = Math.Max(widths[i], measured[^1][i].Length);
                numeric[i] |= Cells.IsNumber(rows.Current[i]);
            }
        }

        Line(set.Columns.Select(Cells.OneLine));
        Line(widths.Select(width => new string('-', Math.Min(width, LongestRule))));
        measured.ForEach(Line);
        while (measured.Count == MeasuredRows && rows.MoveNext())
        {
            Line(rows.Current.Select(Cells.Readable));
        }
    }

    private static void Csv(TextWriter output, RowSet set)
    {
        static string Field(object? cell) =>
            Cells.Exact(cell) is var text && (cell is "" || text.AsSpan().ContainsAny(",\"\r\n"))
                ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                : text;

        foreach (object?[] row in set.Rows.Prepend([.. set.Columns]))
        {
            output.WriteLine(string.Join(',', row.Select(Field)));
        }
    }

    private static void Json(TextWriter output, RowSet set)
    {
        string[] keys = [.. set.Columns.Select(JsonValue)];
        bool any = false;
        output.Write('[');
        foreach (object?[] row in set.Rows)
        {
            output.WriteLine(any ? "," : "");
            output.Write($"  {{{string.Join(", ", row.Select((cell, i) => $"{keys[i]}: {JsonValue(cell)}"))}}}");
            any = true;
        }

        output.WriteLine(any ? output.NewLine + "]" : "]");
    }

    private static string JsonValue(object? cell) =>
        cell switch
        {
            Figure figure => JsonValue(figure.Value),
            null
            or DBNull
            or double.NaN
            or double.PositiveInfinity
            or double.NegativeInfinity
            or float.NaN
            or float.PositiveInfinity
            or float.NegativeInfinity => "null",
            _ when cell is bool || Cells.IsNumber(cell) => Cells.Exact(cell),
            IDictionary fields =>
                $"{{{string.Join(", ", fields.Keys.Cast<object>().Select(key => $"{JsonValue(Cells.Exact(key))}: {JsonValue(fields[key])}"))}}}",
            IEnumerable list and not string => $"[{string.Join(", ", list.Cast<object?>().Select(JsonValue))}]",
            _ => $"\"{JsonEncodedText.Encode(Cells.Exact(cell), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"",
        };
}
