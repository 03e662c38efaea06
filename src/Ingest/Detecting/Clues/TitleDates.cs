using System.Text.RegularExpressions;
using Keepscore.Ingest.Cells;
using static Keepscore.Ingest.RegexOption;

namespace Keepscore.Ingest.Detecting.Clues;

/// <summary>Finds a date in a title that is no year-end.</summary>
internal static partial class TitleDates
{
    private const string Month =
        "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?";

    /// <summary>Null if it has none, or says that the date is when the file was made.</summary>
    public static string? NotYearEnd(string title)
    {
        string text = FirstDayOfYear().Replace(WhenMade().Replace(title, ""), "");
        IEnumerable<string> inDigits = InDigits()
            .Matches(text)
            .Select(match => match.Value)
            .Where(date =>
                (Dates.Date(date) ?? Dates.Date(date, dayFirst: true)) is { } and not { Month: 12, Day: 31 }
            );
        return inDigits.FirstOrDefault() ?? (InWords().Match(text) is { Success: true } words ? words.Value : null);
    }

    [GeneratedRegex(
        @"\b(?:print|download|export|generat|creat|retriev|extract|prepar|fil|updat|access|sav|publish|issu)ed\b.*|\b(?:run|print|download|report|export) (?:date|on)\b.*",
        AnyCase
    )]
    private static partial Regex WhenMade();

    // A year is often given by both its ends.
    [GeneratedRegex(
        @"(?:\b0?1/0?1/[0-9]{2,4}|[0-9]{4}-01-01|\bjan(?:uary)?\.? 1(?:, [0-9]{4})?|\b1 jan(?:uary)?(?: [0-9]{4})?) ?(?:-|to|through)",
        AnyCase
    )]
    private static partial Regex FirstDayOfYear();

    [GeneratedRegex(
        @"(?<![0-9./-])(?:[0-9]{1,2}([/.-])[0-9]{1,2}\1(?:[0-9]{4}|[0-9]{2})|[0-9]{4}([/.-])[0-9]{1,2}\2[0-9]{1,2})(?![0-9])"
    )]
    private static partial Regex InDigits();

    [GeneratedRegex(
        @"\b"
            + Month
            + @"\.?[ -][0-9]{1,4}\b|\b[0-9]{1,2}(?:st|th)?[ -]"
            + Month
            + @"\b|(?<![a-z])(?:Q[1-3](?![0-9a-z])|(?<![0-9])[1-3]Q(?![a-z]))"
            + @"|\b(?:first|second|third|1st|2nd|3rd) quarter\b|\b(?:three|six|nine) months end(?:ed|ing)\b|\b(?:mid|half).?year\b",
        AnyCase
    )]
    private static partial Regex InWords();
}
