using System.Text.RegularExpressions;

namespace Keepscore.Ingest.Cells;

/// <summary>Company and group codes, which are text.</summary>
internal static partial class Codes
{
    private const int Longest = 100;

    /// <summary>Numeric codes by value, then the others by their text.</summary>
    public static Comparer<string> Order { get; } =
        Comparer<string>.Create(
            (a, b) =>
                (IsNumeric(a), IsNumeric(b)) switch
                {
                    (true, false) => -1,
                    (false, true) => 1,
                    (true, true) when a.Length != b.Length => a.Length - b.Length,
                    _ => string.CompareOrdinal(a, b),
                }
        );

    /// <summary>00086, 86 and 86.0 are all 86. Null for what cannot be a code, such as NA, #REF! or a total's label.</summary>
    public static string? Company(string text)
    {
        if (!IsNumeric(text) && FormattedWhole().Match(text) is { Success: true } match)
        {
            text = string.Concat(match.Groups[1].Value.Where(char.IsAsciiDigit));
        }

        if (text.Length > Longest)
        {
            return null;
        }

        if (IsNumeric(text))
        {
            string digits = text.TrimStart('0');
            return digits.Length > 0 ? digits : "0";
        }

        bool unusable =
            !text.Any(char.IsLetterOrDigit)
            || text.Any(char.IsControl)
            || text[0] == '#'
            || RoundedAway().IsMatch(text);
        return unusable || CellText.IsNotAvailable(text) || CellText.IsTotal(text) || CellText.IsSubtotal(text)
            ? null
            : text;
    }

    /// <summary>Empty, zero and NA are no group.</summary>
    public static string? Group(string text) => Company(text) is { } code and not "0" ? code : null;

    /// <summary>Whether the text looks like a code rather than the start of a sentence.</summary>
    public static bool IsCodeLike(string text) =>
        text.Any(char.IsAsciiDigit) && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_');

    public static bool IsNumeric(string text) => text.Length > 0 && !text.AsSpan().ContainsAnyExceptInRange('0', '9');

    [GeneratedRegex(@"^([1-9][0-9]{0,2}(?:[, \u00A0\u202F][0-9]{3})+|[0-9]+)(?:\.0+|,00?)?$")]
    private static partial Regex FormattedWhole();

    // A spreadsheet that shows a long code as 1.23457E+11 has lost its last digits.
    [GeneratedRegex(@"^[0-9][.,][0-9]+[eE]\+?[0-9]+$")]
    private static partial Regex RoundedAway();
}
