using System.Globalization;
using System.Text.RegularExpressions;

namespace Keepscore.Ingest.Cells;

/// <summary>Years, quarters and dates as extracts write them.</summary>
internal static partial class Dates
{
    public const int FirstYear = 1910;
    public const int LastYear = 2099;

    private static readonly string[] Unambiguous =
    [
        "yyyy-M-d",
        "yyyy/M/d",
        "yyyy.M.d",
        "yyyyMMdd",
        "d.M.yyyy",
        "d.M.yy",
        "d-MMM-yyyy",
        "d-MMM-yy",
        "d MMM yyyy",
        "d MMMM yyyy",
        "ddMMMyyyy",
        "MMM d, yyyy",
        "MMMM d, yyyy",
        "MMM. d, yyyy",
        "MMM d yyyy",
        "MMMM d yyyy",
        "yyyy-MM",
        "MMM yyyy",
        "MMMM yyyy",
        "MMM-yyyy",
    ];

    private static readonly string[] MonthFirst = ["M/d/yyyy", "M/d/yy", "M-d-yyyy", "M-d-yy"];
    private static readonly string[] DayFirst = ["d/M/yyyy", "d/M/yy", "d-M-yyyy", "d-M-yy"];

    /// <summary>2024, 2024Y, FY2024, 2024.0 or a date of 31 December.</summary>
    public static int? Year(string text)
    {
        if (YearText().Match(Wording.WithoutFootnoteMark(text)) is { Success: true } match)
        {
            return InRange(int.Parse(match.Groups[1].Value + match.Groups[2].Value, CultureInfo.InvariantCulture));
        }

        return PeriodEnd(text) is { Month: 12 } date ? InRange(date.Year) : null;
    }

    /// <summary>A year in a place where only a date can stand, so that it may also be 2020Q4, or Excel's 44196 for its last day.</summary>
    public static int? YearEnd(string text) =>
        Year(text) ?? (OfSerial(text) is { Month: 12, Day: 31 } day ? day.Year : (int?)null) ?? YearOfLastQuarter(text);

    /// <summary>Whether it names a quarter or a month that ends no year.</summary>
    public static bool IsInterim(string text) =>
        Quarter(text) is (not null, < 4)
        || PeriodEnd(text) is { Month: < 12 }
        || OfSerial(text)?.AddDays(1) is { Day: 1, Month: > 1 };

    /// <summary>The year of a date of 1 January, which is how pandas writes a year of origin.</summary>
    public static int? YearBeginning(string text) =>
        (text.Length >= 6 ? Date(text) : OfSerial(text)) is { DayOfYear: 1 } date ? InRange(date.Year) : null;

    /// <summary>A period without the "As of" or "Year ended" that a heading puts before it.</summary>
    public static string WithoutPreamble(string text) => text.Contains(' ') ? Preamble().Replace(text, "") : text;

    /// <summary>3, Q3, 2024Q3, 3Q24 or the quarter's last day, with the year where the text has one.</summary>
    public static (int? Year, int Quarter)? Quarter(string text)
    {
        if (QuarterText().Match(text) is { Success: true } match)
        {
            int? year = match.Groups["year"].Success
                ? CultureInfo.InvariantCulture.Calendar.ToFourDigitYear(
                    int.Parse(match.Groups["year"].ValueSpan, CultureInfo.InvariantCulture)
                )
                : null;
            return year is < FirstYear or > LastYear ? null : (year, match.Groups["quarter"].ValueSpan[0] - '0');
        }

        return PeriodEnd(text) is { Month: 3 or 6 or 9 or 12, Year: >= FirstYear and <= LastYear } date
            ? (date.Year, date.Month / 3)
            : null;
    }

    /// <summary>A date, without any time of day that follows it.</summary>
    public static DateOnly? Date(string text, bool dayFirst = false)
    {
        if (Exact(text, ["yyyy-MM-dd"]) is { } iso)
        {
            return iso;
        }

        text = TimeOfDay().Replace(text, "");
        return Exact(text, dayFirst ? DayFirst : MonthFirst) ?? Exact(text, Unambiguous);
    }

    private static int? YearOfLastQuarter(string text) => Quarter(text) is (var year, 4) ? year : null;

    // Five digits reach from 1927 to beyond the last year.
    private static DateOnly? OfSerial(string text) =>
        text.Length == 5
        && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int days)
        && DateTime.FromOADate(days) is { Year: <= LastYear } day
            ? DateOnly.FromDateTime(day)
            : null;

    private static DateOnly? Exact(string text, string[] formats) =>
        DateOnly.TryParseExact(
            text,
            formats,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AllowWhiteSpaces,
            out DateOnly date
        )
            ? date
            : null;

    private static DateOnly? PeriodEnd(string text) =>
        text.Length is >= 6 and <= 40
        && (Date(text) ?? Date(text, dayFirst: true)) is { } date
        && date.Day == DateTime.DaysInMonth(date.Year, date.Month)
            ? date
            : null;

    private static int? InRange(int year) => year is >= FirstYear and <= LastYear ? year : null;

    [GeneratedRegex(
        @"^(?:[FCA]Y|YE?)? ?([12])[,. \u00A0\u202F']?([0-9]{3})(?:[.,]0+| ?YE?| ?FY)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex YearText();

    [GeneratedRegex(
        @"^(?:(?<year>[12][0-9]{3})[-/ ]?Q(?<quarter>[1-4])|(?:Q(?<quarter>[1-4])|(?<quarter>[1-4])Q)(?:[-/ ']{0,2}(?<year>[12][0-9]{3}|[0-9]{2}))?|0?(?<quarter>[1-4])(?:[.,]0+)?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex QuarterText();

    [GeneratedRegex(@"[T ][0-9]{1,2}:[0-9]{2}.*$")]
    private static partial Regex TimeOfDay();

    [GeneratedRegex(
        @"^(?:as (?:of|at)|at|(?:calendar |fiscal )?year(?:[- ]end(?:ed|ing)?)?) ",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Preamble();
}
