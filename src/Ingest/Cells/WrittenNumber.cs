using System.Globalization;
using System.Runtime.CompilerServices;

namespace Keepscore.Ingest.Cells;

internal enum NumberForm
{
    Invalid,

    /// <summary>An empty cell, or the XXX with which the blanks fill a cell that does not apply.</summary>
    Empty,
    NotAvailable,
    Number,
}

/// <summary>A number as people write it, read both ways: with a decimal point and with a decimal comma. A way that does not fit is NaN.</summary>
internal readonly record struct WrittenNumber(
    NumberForm Form,
    double ByPoint = double.NaN,
    double ByComma = double.NaN,
    bool IsPercent = false
)
{
    public const int LongestWhole = 12;
    public const long NotWhole = long.MinValue;

    private const int Longest = 80;
    private const string Dashes = "-\u2010\u2011\u2012\u2013\u2014\u2212";
    private const string Spacers = " '\u00A0\u2009\u202F\u2019";

    /// <summary>A rate or a share has no thousands to group, so either mark is its decimal mark.</summary>
    public double AsRatio => double.MinMagnitudeNumber(ByPoint, ByComma);

    /// <summary>The fast path: an optional minus and up to 12 digits. Anything else is <see cref="NotWhole"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Whole(ReadOnlySpan<byte> cell)
    {
        bool negative = cell.Length > 1 && cell[0] == '-';
        long sum = 0;
        foreach (byte letter in negative ? cell[1..] : cell)
        {
            uint digit = (uint)(letter - '0');
            if (digit > 9)
            {
                return NotWhole;
            }

            sum = (sum * 10) + digit;
        }

        if (cell.Length is 0 or > LongestWhole)
        {
            return NotWhole;
        }

        return negative ? -sum : sum;
    }

    public static WrittenNumber Parse(ReadOnlySpan<byte> cell)
    {
        cell = cell.Trim((byte)' ');
        Span<char> text = stackalloc char[Longest];
        return cell.Length > Longest ? default : Parse(text[..CellText.EncodingOf(cell).GetChars(cell, text)]);
    }

    public static WrittenNumber Parse(ReadOnlySpan<char> text)
    {
        text = CellText.Trim(text);
        if (text.IsEmpty || (text.Length > 1 && !text.ContainsAnyExcept('X', 'x', ' ')))
        {
            return new(NumberForm.Empty);
        }

        if (CellText.IsNotAvailable(text))
        {
            return new(NumberForm.NotAvailable);
        }

        int first = text.IndexOfAnyInRange('0', '9');
        if (first < 0 || text.Length > Longest)
        {
            ReadOnlySpan<char> bare = text.Trim('$').Trim();
            return !bare.IsEmpty && bare.Trim(Dashes).IsEmpty ? new(NumberForm.Number, 0, 0) : default;
        }

        int end = text.LastIndexOfAnyInRange('0', '9') + 1;
        first -= first > 0 && text[first - 1] is '.' or ',' ? 1 : 0;
        end += end < text.Length && text[end] == '.' ? 1 : 0;
        if (SignOf(text[..first], text[end..]) is not { } sign)
        {
            return default;
        }

        // Adding zero turns a negative zero into zero.
        double byPoint = (sign * Digits(text[first..end], '.', ',')) + 0.0;
        double byComma =
            text[..first].Contains('$') && text.Contains(',') && !double.IsNaN(byPoint)
                ? double.NaN
                : (sign * Digits(text[first..end], ',', '.')) + 0.0;
        return double.IsNaN(byPoint) && double.IsNaN(byComma)
            ? default
            : new(NumberForm.Number, byPoint, byComma, text[end..].Contains('%'));
    }

    /// <summary>The sign that the marks around the digits give, or null if they make no sense.</summary>
    private static int? SignOf(ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        int opened = before.Count('(');
        int minuses = opened;
        return
            opened == after.Count(')')
            && AreMarks(before, "$+(", ref minuses)
            && AreMarks(after, "$%)", ref minuses)
            && minuses <= 1
            ? 1 - (2 * minuses)
            : null;
    }

    private static bool AreMarks(ReadOnlySpan<char> text, string allowed, ref int minuses)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (Dashes.Contains(text[i]))
            {
                minuses++;
            }
            else if (text[i..] is ['U', 'S', 'D' or '$', ..])
            {
                i += 2;
            }
            else if (!char.IsWhiteSpace(text[i]) && !allowed.Contains(text[i]))
            {
                return false;
            }
        }

        return true;
    }

    private static double Digits(ReadOnlySpan<char> text, char decimalMark, char groupMark)
    {
        int mark = text.IndexOfAny(decimalMark, 'e', 'E');
        int wholeLength = mark >= 0 ? mark : text.Length;
        Span<char> plain = stackalloc char[Longest];
        int length = 0;
        int groups = 0;
        int run = 0;
        foreach (char letter in text[..wholeLength])
        {
            if (char.IsAsciiDigit(letter))
            {
                plain[length++] = letter;
                run++;
            }
            else if (
                (letter == groupMark || Spacers.Contains(letter))
                && (groups == 0 ? run is >= 1 and <= 3 && text[0] != '0' : run == 3)
            )
            {
                groups++;
                run = 0;
            }
            else
            {
                return double.NaN;
            }
        }

        ReadOnlySpan<char> rest = text[wholeLength..];
        if (rest.Contains(groupMark) || (groups > 0 && (run != 3 || rest.ContainsAny('e', 'E'))))
        {
            return double.NaN;
        }

        rest.Replace(plain[length..], decimalMark, '.');
        const NumberStyles Styles = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return
            double.TryParse(plain[..(length + rest.Length)], Styles, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value)
            ? value
            : double.NaN;
    }
}
