using System.Globalization;
using System.Text.RegularExpressions;

namespace Keepscore.Ingest.Plans;

/// <summary>A rectangle of a sheet, as a spreadsheet names it. Columns count from 0, and rows from 1.</summary>
internal sealed partial record SheetRange(int FirstColumn, int LastColumn, int FirstRow, int LastRow)
{
    private const int Letters = 26;

    public static SheetRange Whole { get; } = new(0, int.MaxValue, 1, int.MaxValue);

    /// <summary>H2:M12, H:M, 5:20, or H2: for all from there on. Null if it is none of these.</summary>
    public static SheetRange? Parse(string text)
    {
        if (Form().Match(text.Trim().ToUpperInvariant()) is not { Success: true, Groups: var parts })
        {
            return null;
        }

        var range = new SheetRange(
            Column(parts[1].Value) ?? 0,
            Column(parts[3].Value) ?? int.MaxValue,
            Row(parts[2].Value) ?? 1,
            Row(parts[4].Value) ?? int.MaxValue
        );
        return range.FirstColumn <= range.LastColumn && range.FirstRow <= range.LastRow ? range : null;
    }

    /// <summary>The name of whole columns, to the sheet's edge if there is no last.</summary>
    public static string OfColumns(int first, int? last) =>
        $"{NameOf(first)}:{(last is null ? "" : NameOf(last.Value))}";

    public bool Contains(int row, int column) =>
        row >= FirstRow && row <= LastRow && column >= FirstColumn && column <= LastColumn;

    private static string NameOf(int column) =>
        (column < Letters ? "" : NameOf((column / Letters) - 1)) + (char)('A' + (column % Letters));

    private static int? Column(string letters) =>
        letters.Length == 0 ? null : letters.Aggregate(0, (sum, letter) => (sum * Letters) + letter - 'A' + 1) - 1;

    private static int? Row(string digits) =>
        digits.Length == 0 ? null : int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex("^(?=..)([A-Z]{0,3})([0-9]{0,9}):([A-Z]{0,3})([0-9]{0,9})$")]
    private static partial Regex Form();
}
