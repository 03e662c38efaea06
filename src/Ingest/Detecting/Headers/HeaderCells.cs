using System.Text.RegularExpressions;
using Keepscore.Ingest.Cells;
using static Keepscore.Ingest.RegexOption;

namespace Keepscore.Ingest.Detecting.Headers;

/// <summary>Tells apart the cells of a header that are not captions.</summary>
internal static partial class HeaderCells
{
    /// <summary>Whether it names a year, a quarter or a date.</summary>
    public static bool IsPeriod(string cell)
    {
        if (cell.Length < 2 || !cell.Any(char.IsAsciiDigit))
        {
            return false;
        }

        string text = Dates.WithoutPreamble(cell);
        bool isQuarter = text.Contains('Q', StringComparison.OrdinalIgnoreCase) && Dates.Quarter(text) is not null;
        return isQuarter || Dates.Year(text) is not null || (text.Length > 5 && Dates.Date(text) is not null);
    }

    /// <summary>Whether it has a quarter by its number, as against by its last day.</summary>
    public static bool NamesQuarter(string cell) => NumberedQuarter().IsMatch(cell);

    /// <summary>Whether it makes the caption beside it another figure, as "Ceded" or "Budget" does.</summary>
    public static bool IsQualifier(string cell) => IsPeriod(cell) || Qualifier().IsMatch(cell);

    /// <summary>Whether it cannot change what a column holds: a column's number, a vendor's field code, or one of the blanks' group headings.</summary>
    public static bool IsHarmless(string cell) =>
        !cell.Any(char.IsLetter) || Units.IsCurrency(cell) || Harmless().IsMatch(cell);

    [GeneratedRegex(
        @"\b(?:ceded|assumed|gross|prior|previous|last year|budget(?:ed)?|plan|forecast|projected|estimated?|change|variance|growth|ratio|average|per \w+|MRQ|LTM|YTD|[FC]Y ?-[0-9])\b",
        AnyCase
    )]
    private static partial Regex Qualifier();

    [GeneratedRegex(
        @"^(?:\S*_\S*|[a-z]{1,4}[-.]?[0-9]{3,}|\(?(?:pg|page|cols?|columns?|pt|part)\b.*|amounts?|values?|totals?|actuals?|current year|(?:unpaid )?loss adjustment expenses?|(?:other )?underwriting expenses|income statement|balance sheet)$",
        AnyCase
    )]
    private static partial Regex Harmless();

    [GeneratedRegex("Q[1-4]|[1-4]Q", AnyCase)]
    private static partial Regex NumberedQuarter();
}
