using System.Text.RegularExpressions;
using Keepscore.Domain;

namespace Keepscore.Ingest.Cells;

/// <summary>What a cell in a column of lines says.</summary>
/// <param name="Line">Null if it names none, or could be two.</param>
/// <param name="IsSubtotal">Whether it is labelled as the sum of other rows.</param>
/// <param name="Rival">The other line that a code could be, if the column's codes were written the other way.</param>
internal sealed partial record LineLabel(LineCode? Line, bool IsSubtotal = false, LineCode? Rival = null)
{
    private static readonly LineLabel[] PlainLabels = [.. LineCode.All.Select(line => new LineLabel(line))];

    /// <summary>Whether it is one of the statistical codes, which count in tenths: 010 is line 1 and 192 is line 19.2.</summary>
    public bool IsInTenths { get; init; }

    /// <summary>Whether a setting says to pass its rows over.</summary>
    public bool IsIgnored { get; init; }

    /// <summary>Why it is refused, as the end of a sentence that begins with the cell's text.</summary>
    public string? Doubt { get; init; }

    public static LineLabel Plain(LineCode line) => PlainLabels[line.Index];

    /// <param name="isScheduleP">Whether the lines are Schedule P's, in which auto means auto liability.</param>
    public static LineLabel Of(string text, bool isScheduleP)
    {
        if (Codes.IsNumeric(text) && text.Length is >= 2 and <= 4)
        {
            return OfDigits(text);
        }

        LineCode? line = LineNames.Parse(text);
        if (
            line is { IsTotal: true }
            && CellText.IsSubtotal(text)
            && text is not ['3', >= '0' and <= '9', ..] and [>= '0' and <= '9', ..]
        )
        {
            // A pivot table's "16 Total" is the sum of one line's rows, and "35 Total" that of all lines.
            return new(null, IsSubtotal: true);
        }

        if (line is not null || text.Length > Limits.CaptionLength)
        {
            return new(line);
        }

        if (Subtotal().Match(text) is { Success: true } subtotal)
        {
            string name = subtotal.Groups["name"].Value;
            return new(LineNames.Broad(name)?.Whole ?? LineNames.Parse(name), IsSubtotal: true);
        }

        if (LineNames.Broad(text) is not var (liability, whole))
        {
            return new(Line: null);
        }

        return isScheduleP
            ? new(liability)
            : new(Line: null)
            {
                Doubt =
                    $"could be liability alone, {liability}, or with physical damage, {whole}. Say which with input.lines",
            };
    }

    private static LineLabel OfDigits(string digits)
    {
        LineCode? whole = LineNames.Parse(digits.TrimStart('0'));
        LineCode? tenths = LineNames.Parse($"{digits[..^1]}.{digits[^1]}");
        bool isStatistical = digits.Length == 3 || digits is ['0', _, _, _];
        if (isStatistical && tenths is not null)
        {
            return new(tenths, Rival: whole) { IsInTenths = true };
        }

        // A spreadsheet drops the zero of 040, and 40 alone is as likely a slip of the finger.
        return whole is null
            ? new(Line: null) { IsInTenths = tenths is not null }
            : new(whole, Rival: digits[0] == '0' ? null : tenths);
    }

    [GeneratedRegex(
        @"^(?:sub-?)?totals?\b[-:, ]*(?<name>.*)$|^(?<name>.*?)[-:, ]+(?:sub-?)?totals?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Subtotal();
}
