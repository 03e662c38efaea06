using System.Globalization;
using System.Text.RegularExpressions;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Kinds;
using static Keepscore.Ingest.RegexOption;

namespace Keepscore.Ingest.Detecting.Headers;

/// <summary>A header cell, taken apart into the name that it may have and what else it says about its column.</summary>
internal sealed partial class Caption(string text)
{
    public string Text => text;

    public string Squashed { get; } = CellText.Squash(text);

    /// <summary>Whether it heads one of the blank's percent columns.</summary>
    public bool IsPercent =>
        text.Contains('%') || Squashed.Contains("percent") || Squashed.EndsWith("pct", StringComparison.Ordinal);

    public Unit? Unit =>
        text.AsSpan().ContainsAny("($0 ") || Squashed.Contains("illions") || Squashed.Contains("thousands")
            ? Units.InTitle(text)
            : null;

    /// <summary>The squashed name without column numbers, page references, units, the word "amount", or a CAS file's suffix.</summary>
    public string Bare => field ??= text.Length > Limits.CaptionLength ? Squashed : CellText.Squash(Trimmed);

    /// <summary>The bare name with its abbreviations in full. Null for a single word, which is too easily another's plural.</summary>
    public string? Stem =>
        text.Length <= Limits.CaptionLength && Wording.Words(Trimmed) is { Length: > 1 } words
            ? string.Concat(words)
            : null;

    /// <summary>The Schedule P letter that ends a CAS column's name, as in CumPaidLoss_F2.</summary>
    public string? CasLine => CasColumn().Match(Squashed) is { Success: true } match ? match.Groups[2].Value : null;

    public string? CasName => CasColumn().Match(Squashed) is { Success: true } match ? match.Groups[1].Value : null;

    /// <summary>The age or calendar year that heads a column of a wide triangle, and the words before it: 12, "Age 1", "paid_24", 2024.</summary>
    public (int Number, string Prefix)? Across
    {
        get
        {
            if (text.Length > Limits.CaptionLength / 4 || !text.Any(char.IsDigit))
            {
                return null;
            }

            string key = CellText.AsKey(text);
            if (Dates.YearEnd(key) is { } year)
            {
                return (year, "");
            }

            Match match = AcrossText().Match(key);
            return match.Success
                ? (
                    int.Parse(match.Groups["number"].ValueSpan, CultureInfo.InvariantCulture),
                    match.Groups["prefix"].Value
                )
                : null;
        }
    }

    /// <summary>Whether it heads a column of development factors: 12-24, "24 to 36", "120:Ult".</summary>
    public bool IsInterval => Interval().IsMatch(text);

    private string Trimmed => field ??= Trimmings().Replace(Wording.WithoutFootnoteMark(text), "");

    /// <summary>The caption without a period at either end or a state in front, and those keys; null if it has none.</summary>
    public (Caption Caption, ColumnKeys Keys)? WithoutKeys(Schema schema)
    {
        string rest = text;
        ColumnKeys keys = default;
        if (
            text.Length <= Limits.CaptionLength
            && text.Any(char.IsAsciiDigit)
            && Period().Match(text) is { Success: true } period
        )
        {
            keys = ColumnKeys.PeriodIn(period.Groups["period"].Value, schema);
            rest = keys.IsEmpty ? text : text.Remove(period.Index, period.Length).Trim(' ', '_', '-', ',', ':');
        }

        if (schema.Has(Key.State) && !rest.All(char.IsLetter) && States.InFront(rest) is var (state, after))
        {
            keys = keys with { State = state };
            rest = after;
        }

        return keys.IsEmpty ? null : (new Caption(rest), keys);
    }

    /// <summary>A squashed name without a leading or trailing "net" or "direct", and which of them it was.</summary>
    public static (string Name, Basis? Basis) WithoutBasis(string squashed) =>
        squashed switch
        {
            ['n', 'e', 't', .. var name] => (name, Basis.Net),
            [.. var name, 'n', 'e', 't'] => (name, Basis.Net),
            ['d', 'i', 'r', 'e', 'c', 't', .. var name] => (name, Basis.Direct),
            [.. var name, 'd', 'i', 'r', 'e', 'c', 't'] => (name, Basis.Direct),
            _ => (squashed, null),
        };

    [GeneratedRegex(@"^[0-9]{1,3} ?(?:[-:/\u2013]|to) ?(?:[0-9]{1,3}|ult[a-z]*)$", AnyCase)]
    private static partial Regex Interval();

    [GeneratedRegex(
        @"[(\[]?(?<![a-z0-9])(?:(?:as of|at) )?(?<period>[0-9]{1,2}/[0-9]{1,2}/[0-9]{4}|[0-9]{4}-[0-9]{2}-[0-9]{2}|(?:Q[1-4] ?|[FC]Y ?|YE ?)?(?:19|20)[0-9]{2}(?:Y| ?Q[1-4])?)(?![a-z0-9])[)\]]?",
        AnyCase
    )]
    private static partial Regex Period();

    [GeneratedRegex(
        @"^\(?[0-9]{1,2}[.)]?\s+|[(\[](?:(?:pg|page|cols?|columns?|lines?|pt|part|sch)\b[^)\]]*|[0-9]{1,2}|\$|USD)[)\]]|"
            + @"[\s_(\[,-]*(?:in[ _])?(?:\$|USD)? ?(?:'?000'?s?(?: omitted)?|thousands|millions|billions|dollars|USD|\$ ?(?:[KM]*|mil|mn|bn)|(?<=\()(?:K|MM|(?:\$|USD)? ?(?:x ?1,?000|[KM]|mm|mil|mn|bn))(?=\)))[)\]]?\s*$|(?<=.)[\s_-]+(?:amount|amt)\b",
        AnyCase
    )]
    private static partial Regex Trimmings();

    [GeneratedRegex(
        "^(incurloss|incurredlosses|cumpaidloss|bulkloss|earnedprem(?:net|dir|ceded)|postedreserves?[0-9]+)([a-u][12]?)?$"
    )]
    private static partial Regex CasColumn();

    [GeneratedRegex(
        @"^(?<prefix>[a-z_ ]*?)[\s_.-]*(?:(?:age|lag|dev|development|year|yr|dy|months?|quarter|qtr|q|at|x|m|y)[\s_.-]*)*(?<number>[0-9]{1,4})(?:[.,]0+)?[\s_-]*(?:months?|mos?|mths?|m|years?|yrs?|y)?\.?$",
        AnyCase
    )]
    private static partial Regex AcrossText();
}
