using System.Text.RegularExpressions;
using static Keepscore.Ingest.RegexOption;

namespace Keepscore.Ingest.Cells;

/// <summary>The units of amounts, as cells and titles state them.</summary>
internal static partial class Units
{
    public static int Dollars(this Unit unit) =>
        unit switch
        {
            Unit.Thousands => 1_000,
            Unit.Millions => 1_000_000,
            Unit.Billions => 1_000_000_000,
            Unit.Dollars => 1,
        };

    /// <summary>An amount in dollars, without the binary residue that 1.005 × 1,000 leaves.</summary>
    public static double Scale(double amount, int dollars)
    {
        double scaled = amount * dollars;
        double cents = Math.Round(scaled * 100) / 100;
        return dollars != 1 && Math.Abs(scaled - cents) <= Math.Abs(scaled) * 1e-15 ? cents : scaled;
    }

    /// <summary>The unit that a cell of a unit column names.</summary>
    public static Unit? Parse(string text) =>
        CellText.Squash(text).Replace("usd", "") switch
        {
            "dollars" or "dollar" or "1" or "ones" or "units" or "actual" or "actuals" => Unit.Dollars,
            "thousands" or "thousand" or "000" or "000s" or "1000" or "1000s" or "k" => Unit.Thousands,
            "millions" or "million" or "000000" or "1000000" or "mm" or "mn" => Unit.Millions,
            "billions" or "billion" or "bn" => Unit.Billions,
            _ => InTitle(text),
        };

    /// <summary>The unit that a title, a footnote or a caption states.</summary>
    public static Unit? InTitle(string text) => Stated(text.Replace('_', ' '));

    /// <summary>The unit that a cell of a header gives its column. A number there counts the column.</summary>
    public static Unit? InHeading(string cell) => cell.Any(char.IsLetter) ? Parse(cell) : InTitle(cell);

    /// <summary>Words that look like a unit, and are none that is known: "($ lakhs)", "in hundreds".</summary>
    public static string? Unknown(string text) =>
        Stated(text) is null && OtherScale().Match(text) is { Success: true } match ? match.Value : null;

    /// <summary>The unit that a name or a note mentions, without quite stating it. A bare 000 there is more likely a serial number.</summary>
    public static Unit? Mentioned(string text)
    {
        bool Says(string words) => text.Contains(words, StringComparison.OrdinalIgnoreCase);
        if (Says("thousand") || Says("$000") || Says("(000") || Says("000s"))
        {
            return Unit.Thousands;
        }

        return Says("millions") || Says("nearest million") ? Unit.Millions : null;
    }

    /// <summary>Whether the text names the currency alone, and so says nothing of the scale.</summary>
    public static bool IsCurrency(string text) => text.ToUpperInvariant() is "$" or "USD" or "US$";

    private static Unit? Stated(string text) =>
        text switch
        {
            _ when Billions().IsMatch(text) => Unit.Billions,
            _ when Millions().IsMatch(text) => Unit.Millions,
            _ when Thousands().IsMatch(text) => Unit.Thousands,
            _ when WholeDollars().IsMatch(text) => Unit.Dollars,
            _ => null,
        };

    [GeneratedRegex(
        @"(?:\bin|[($]|USD) ?(?:\$|USD)? ?billions?\b|\bbillions of (?:(?:US |U\.S\. )?dollars|USD|(?:US)?\$)|[($]BN\b|(?:\$|USD) ?(?:in )?(?:B|BN|bil|bill|bln)\b",
        AnyCase | RegexOptions.Multiline
    )]
    private static partial Regex Billions();

    [GeneratedRegex(
        @"(?:\bin|[($]|USD) ?(?:\$|USD)? ?millions?\b|\bmillions(?: omitted| of (?:(?:US |U\.S\. )?dollars|USD|(?:US)?\$)|$)|(?<![0-9,.])000,000(?:'?s| omitted|\))|(?:[($]|USD|\bin ) ?(?:in )?(?:MMs?|MNs?|mils?|mill|mln|mio)\b|(?:\$|USD) ?(?:in )?M\b|\b(?:M{1,2}|mil|mio\.?|millions?) ?(?:USD\b|\$)|\bx ?\$?1[, .]?000[, .]?000\b(?![, .]?0)",
        AnyCase | RegexOptions.Multiline
    )]
    private static partial Regex Millions();

    [GeneratedRegex(
        @"(?:\bin|[($]|USD) ?(?:\$|USD)? ?thousands?\b|\bthousands(?: omitted| of (?:(?:US |U\.S\. )?dollars|USD|(?:US)?\$)|$)|(?<![0-9,.])000(?:['\u2019]?s\b|\)? omitted|\)|$)|[$'\u2019] ?000\b|\bin \$?1,?000s?\b|(?:\$|USD|\bin ) ?(?:in )?(?:K|ths|thsd|thous?)\b|\b(?:thousands?) (?:USD\b|\$)|\b(?:units?|scale) ?[:=]? ?\$?1[, .]?000\b(?![, .]?[0-9])|\(K\)|\b[KT] ?USD\b|\bK\$|(?:\bx|[\u00D7*]) ?\$?1[, .]?000\b(?![, .]?[0-9])|\(\$? ?1[, .]?000'?s?\)|(?:\bin |USD ?)000\b",
        AnyCase | RegexOptions.Multiline
    )]
    private static partial Regex Thousands();

    [GeneratedRegex(@"\b(?:in|whole) (?:US |U\.S\. )?dollars\b", AnyCase | RegexOptions.Multiline)]
    private static partial Regex WholeDollars();

    [GeneratedRegex(
        @"\((?:US)?(?:\$|USD) ?[a-z]{1,8}\.?\)(?<!USD?\)|dollars\)|actuals?\))|\bin (?:tens|hundreds|lakhs|crores)\b|\b0+ omitted|\b(?:mils?|mio|mln|thsd|thous)\b",
        AnyCase | RegexOptions.Multiline
    )]
    private static partial Regex OtherScale();
}
