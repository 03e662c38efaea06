using System.Globalization;
using System.Text;
using System.Text.Unicode;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest.Cells;

/// <summary>A cell's bytes as text.</summary>
internal static class CellText
{
    /// <summary>Bytes that are not UTF-8 are Windows-1252. Both agree on separators and digits, so each cell can decide for itself.</summary>
    public static Encoding EncodingOf(ReadOnlySpan<byte> cell) =>
        Utf8.IsValid(cell) ? Encoding.UTF8 : TextEncodings.Windows1252;

    public static string Of(ReadOnlySpan<byte> cell) => Trim(EncodingOf(cell).GetString(cell)).ToString();

    /// <summary>Without padding, invisible marks, or the wrapping by which a spreadsheet keeps a number as text.</summary>
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        text = text.Trim().Trim("\uFEFF\u200B\u200E\u200F\u001A").Trim();
        return text switch
        {
            ['=', '"', .. var inner, '"'] => inner.Trim(),
            ['\'', >= '0' and <= '9' or '-', ..] => text[1..],
            _ => text,
        };
    }

    /// <summary>
    /// A key's text, with full-width characters made plain, and 6.69E+02 as 669. A spreadsheet that shows a long code
    /// as 1.23457E+11 has lost its last digits, so that stays as it is.
    /// </summary>
    public static string OfKey(ReadOnlySpan<byte> cell) => AsKey(Of(cell));

    /// <inheritdoc cref="OfKey"/>
    public static string AsKey(string text)
    {
        if (text.AsSpan().ContainsAnyInRange('\uFF01', '\uFF5E'))
        {
            text = string.Concat(
                text.Select(letter => letter is >= '\uFF01' and <= '\uFF5E' ? (char)(letter - '\uFF01' + '!') : letter)
            );
        }

        return
            text is [_, .. var decimals, 'E' or 'e', '+', '0', >= '0' and <= '9' and var exponent]
            && (decimals.Length > exponent - '0' || exponent == '0')
            && double.TryParse(text, CultureInfo.InvariantCulture, out double number)
            ? number.ToString(CultureInfo.InvariantCulture)
            : text;
    }

    /// <summary>Letters and digits alone, in lower case, so that case, spacing and punctuation do not tell names apart.</summary>
    public static string Squash(ReadOnlySpan<char> text)
    {
        var squashed = new StringBuilder(text.Length);
        foreach (char letter in text)
        {
            if (char.IsLetterOrDigit(letter))
            {
                squashed.Append(char.ToLowerInvariant(letter));
            }
            else if (letter == '&')
            {
                squashed.Append("and");
            }
        }

        return squashed.ToString();
    }

    /// <summary>Whether the text marks a figure as not available, as vendors, R and databases do.</summary>
    public static bool IsNotAvailable(ReadOnlySpan<char> text)
    {
        Span<char> upper = stackalloc char[4];
        return text.Length <= 4
            && upper[..text.ToUpperInvariant(upper)]
                is "NA"
                    or "N/A"
                    or "N.A."
                    or "<NA>"
                    or "NAN"
                    or "ND"
                    or "NULL"
                    or "NONE"
                    or "\\N"
                    or ".";
    }

    public static bool IsTotal(string text) =>
        Squash(text).Replace("totals", "total") is "total" or "grandtotal" or "subtotal" or "sum" or "all"
        || IsWholeMarket(text);

    /// <summary>Whether it labels the total of all companies, listed or not.</summary>
    public static bool IsWholeMarket(string text) =>
        Squash(text).Replace("totals", "").Replace("total", "")
            is "allcompanies"
                or "ofallcompanies"
                or "industry"
                or "pandcindustry"
                or "pcindustry"
                or "market"
                or "statewide";

    /// <summary>Whether it is the label that a spreadsheet gives the total of one key's rows: "86 Total".</summary>
    public static bool IsSubtotal(string text) =>
        text.Split(' ') is [_, var last] && Squash(last) is "total" or "totals" or "subtotal";
}
