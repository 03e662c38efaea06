using System.Collections;
using System.Globalization;
using System.Numerics;

namespace Keepscore.Report.Text;

/// <summary>The text of a cell, which is the same in every locale.</summary>
internal static class Cells
{
    public static bool IsNumber(object? cell) =>
        cell
            is Figure
                or double
                or float
                or decimal
                or BigInteger
                or long
                or ulong
                or int
                or uint
                or short
                or ushort
                or byte
                or sbyte;

    /// <summary>In full precision, and empty for null.</summary>
    public static string Exact(object? cell) =>
        cell switch
        {
            null or DBNull => "",
            string text => text,
            Figure figure => Exact(figure.Value),
            bool flag => flag ? "true" : "false",
            DateTime or DateTimeOffset or DateOnly or TimeOnly => ((IFormattable)cell).ToString(
                "O",
                CultureInfo.InvariantCulture
            ),
            IFormattable value => value.ToString(null, CultureInfo.InvariantCulture),
            IDictionary fields => Fields(fields),
            IEnumerable list => $"[{string.Join(", ", list.Cast<object?>().Select(Exact))}]",
            Stream bytes => Hex(bytes),
            _ => cell.ToString() ?? "",
        };

    /// <summary>Rounded for the eye, and on one line.</summary>
    public static string Readable(object? cell) =>
        cell switch
        {
            Figure figure => figure.Value.ToString(figure.Format, CultureInfo.InvariantCulture),
            double number => number.ToString(ReadableFormat(number), CultureInfo.InvariantCulture),
            _ => OneLine(Exact(cell)),
        };

    /// <summary>Users' text without the control characters that would break a line or command a terminal.</summary>
    public static string OneLine(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)) : text;

    private static string ReadableFormat(double number) =>
        Math.Abs(number) switch
        {
            >= 1e18 => "G6",
            >= 10_000 => "N0",
            >= 0.001 or 0 => "0.0000",
            _ => "G3",
        };

    private static string Fields(IDictionary fields)
    {
        IEnumerable<string> pairs = fields.Keys.Cast<object>().Select(key => $"{Exact(key)}: {Exact(fields[key])}");
        return "{" + string.Join(", ", pairs) + "}";
    }

    private static string Hex(Stream stream)
    {
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return Convert.ToHexString(bytes);
    }
}
