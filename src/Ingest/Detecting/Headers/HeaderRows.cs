using Keepscore.Ingest.Cells;

namespace Keepscore.Ingest.Detecting.Headers;

/// <summary>Tells the rows that may be part of a header from titles and from data.</summary>
internal static class HeaderRows
{
    // The IEE, the widest of the blanks, numbers its columns up to this.
    private const int MostNumbered = 42;

    // NAIC company codes have at most five digits, so a longer number in their place is something else.
    private const int LongestCompanyCode = 5;

    // A lone word may be the first half of a caption, as "Accident" is above "Year".
    public static bool IsTitle(string[] row) =>
        Filled(row).Length <= 1 && row.Any(cell => !cell.All(char.IsLetter)) && !IsHeading(row);

    /// <summary>Whether the row gives the columns below it their periods, units or the like.</summary>
    public static bool IsHeading(string[] row)
    {
        string[] cells = Filled(row);
        int qualifiers = cells.Count(cell => cell.Split(' ').Length <= 3 && HeaderCells.IsQualifier(cell));
        if (qualifiers > 0 && qualifiers == cells.Length && row[0].Length == 0)
        {
            return true;
        }

        return qualifiers > 1 || cells.Count(cell => Units.InTitle(cell) is not null) > 1;
    }

    public static bool HasFigures(string[] row)
    {
        int[] numbers = Numbers(row.Where(cell => !HeaderCells.IsPeriod(cell)));
        bool isTwoAges = numbers is [12, 24] or [1, 2];
        return numbers.Length > 1 && !isTwoAges && !Counts(numbers) && !AreFieldNumbers(row);
    }

    /// <summary>Whether the row has just the numbers 1, 2, 3 and so on, with which the blanks head their columns.</summary>
    public static bool NumbersTheColumns(string[] row)
    {
        string[] cells = Filled(row);
        return cells is ["1", "2", "3", ..] && Numbers(cells).Length == cells.Length && Counts(Numbers(cells));
    }

    /// <summary>Whether the row has just the numbers by which a vendor knows its fields, all of one length.</summary>
    public static bool AreFieldNumbers(string[] row)
    {
        string[] cells = Filled(row);
        return cells is [{ Length: >= LongestCompanyCode }, _, ..]
            && cells.All(cell => Codes.IsNumeric(cell) && cell.Length == cells[0].Length);
    }

    /// <summary>Whether every cell is digits alone, as in a row of field numbers of any length.</summary>
    public static bool HasOnlyCodes(string[] row) => Filled(row).All(Codes.IsNumeric);

    /// <summary>Whether the row has a period over each of the layout's amounts that it says anything of.</summary>
    private static bool GivesPeriods(Layout layout, string[] row) =>
        AmountCells(layout, row) is { Length: > 0 } cells && cells.All(HeaderCells.IsPeriod);

    /// <summary>Whether a row below the first row of numbers gives their periods, so that both are part of the header.</summary>
    public static bool AddsPeriods(Layout layout, string[] row) => GivesPeriods(layout, row) && Continues(layout, row);

    public static int CountNumbers(IEnumerable<string> cells) => Numbers(cells).Length;

    /// <summary>Whether a row below a header that fits is more of that header, and not the first row of data.</summary>
    public static bool Continues(Layout layout, string[] row)
    {
        string In(Key key) => row.ElementAtOrDefault(layout[key]) ?? "";
        Key[] keys = [.. layout.Schema.RequiredKeys.Append(Key.Figure).Where(layout.Has)];
        if (Codes.IsNumeric(In(Key.CompanyName)) && HasOnlyCodes(row))
        {
            return true;
        }

        if (AreFieldNumbers(row))
        {
            bool fillsOtherKey = keys.Append(Key.CompanyName).Any(key => key != Key.CompanyCode && In(key).Length > 0);
            return fillsOtherKey || In(Key.CompanyCode).Length > LongestCompanyCode;
        }

        bool keysHaveDigits = keys.Any(key => In(key).Any(char.IsAsciiDigit) && !In(key).Contains('_'));
        bool hasKeys = keys.Any(key => In(key).Any(char.IsLetterOrDigit));
        string[] amounts = AmountCells(layout, row);
        if (GivesPeriods(layout, row) && !layout.HasColumnKeys && !layout.IsWide)
        {
            // Amounts can look like years, but then the row has its keys.
            bool lacksKeys =
                keys.Length > 0
                && !keys.Any(key => Codes.IsCodeLike(In(key)))
                && (!hasKeys || layout.Has(Key.CompanyCode));
            if (lacksKeys || !amounts.Any(Codes.IsNumeric))
            {
                return true;
            }
        }

        int[] numbers = Numbers(
            hasKeys ? row : row.Where(cell => cell.Any(char.IsAsciiDigit) && Units.InTitle(cell) is null)
        );
        if (hasKeys ? NumbersTheColumns(row) && !layout.IsWide : Counts(numbers))
        {
            return true;
        }

        bool isLoneHeading = !hasKeys && amounts.Length == 1 && row[0].Length == 0;
        return numbers.Length == 0 && !keysHaveDigits && (Filled(row).Length > 1 || isLoneHeading);
    }

    private static string[] AmountCells(Layout layout, string[] row) =>
        Filled([.. layout.Columns.Select(column => row.ElementAtOrDefault(column.Index) ?? "")]);

    private static string[] Filled(string[] row) => Array.FindAll(row, cell => cell.Length > 0);

    private static int[] Numbers(IEnumerable<string> cells) =>
        [
            .. cells
                .Select(cell => WrittenNumber.Parse(cell))
                .Where(cell => cell.Form == NumberForm.Number)
                .Select(cell => (int)Math.Abs(cell.AsRatio)),
        ];

    /// <summary>Whether the numbers are those of columns, years or months. Blocks side by side begin again.</summary>
    private static bool Counts(int[] numbers)
    {
        bool Follows(int last, int next) =>
            next - last is 1 or 12 || (next > last && next <= MostNumbered) || (next < last && next == numbers[0]);
        return numbers.Length >= 3 && numbers.Zip(numbers.Skip(1), Follows).All(follows => follows);
    }
}
