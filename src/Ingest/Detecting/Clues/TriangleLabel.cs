using System.Text.RegularExpressions;
using Keepscore.Domain;
using Keepscore.Ingest.Kinds;
using static Keepscore.Ingest.RegexOption;

namespace Keepscore.Ingest.Detecting.Clues;

/// <summary>What the cells of a triangle may be.</summary>
internal enum Measure
{
    Paid,
    Incurred,
    Bulk,

    /// <summary>Paid and case reserves, without the bulk and IBNR reserves that Schedule P's incurred has.</summary>
    CaseIncurred,
    Counts,

    /// <summary>Factors, ratios, case reserves and the like.</summary>
    Other,
}

/// <summary>What one title, heading or name says that a triangle holds.</summary>
/// <param name="Measure">Null if it does not say, or says two things.</param>
/// <param name="Words">The words that say so. Without a measure, words that suggest something other than paid; or null.</param>
/// <param name="IsIncremental">Null if it says neither incremental nor cumulative.</param>
internal sealed partial record TriangleLabel(Measure? Measure, string? Words, bool? IsIncremental)
{
    /// <summary>Whether it speaks of money, as "Paid losses" does and "Paid" does not.</summary>
    public bool SaysAmounts { get; private init; }

    /// <summary>The amount of Schedule P that it names, if any.</summary>
    public TriangleColumn? Column => ColumnOf(Measure, IsIncremental == true);

    public static TriangleColumn? ColumnOf(Measure? measure, bool isIncremental) =>
        measure switch
        {
            Clues.Measure.Paid => isIncremental ? TriangleColumn.IncrementalPaid : TriangleColumn.Paid,
            Clues.Measure.Incurred => isIncremental ? null : TriangleColumn.Incurred,
            Clues.Measure.Bulk => isIncremental ? null : TriangleColumn.Bulk,
            Clues.Measure.CaseIncurred or Clues.Measure.Counts or Clues.Measure.Other or null => null,
        };

    public static TriangleLabel Of(string text)
    {
        text = BlanksWording().Replace(text.Replace('_', ' '), "");
        bool saysAmounts = Amounts().IsMatch(text);
        var (measure, words) = MeasureIn(text, saysAmounts);
        return new(measure, words, Accumulation(text)) { SaysAmounts = saysAmounts };
    }

    /// <summary>Whether it is the title of the table with which a 10-K follows its triangles.</summary>
    public static bool IsAveragePayout(string text) =>
        text.Contains("payout", StringComparison.OrdinalIgnoreCase)
        && text.Contains("percent", StringComparison.OrdinalIgnoreCase);

    private static bool? Accumulation(string text)
    {
        if (Incremental().IsMatch(text))
        {
            return true;
        }

        return Cumulative().IsMatch(text) ? false : null;
    }

    private static (Measure?, string?) MeasureIn(string text, bool saysAmounts)
    {
        bool Says(string word) => text.Contains(word, StringComparison.OrdinalIgnoreCase);
        bool paid = (Says("paid") && !Says("unpaid")) || Says("payments");
        if (Counts().Match(text) is { Success: true } counts && (!saysAmounts || Says("count")))
        {
            return (Clues.Measure.Counts, counts.Value);
        }

        if (Other().Match(text) is { Success: true } other)
        {
            return (Clues.Measure.Other, other.Value);
        }

        if (PartOfLoss().Match(text) is { Success: true } part && !Says("loss") && !Says("claim") && !Says(" of "))
        {
            return (Clues.Measure.Other, part.Value);
        }

        if (CaseIncurred().Match(text) is { Success: true } reported && (!paid || reported.Groups["sum"].Success))
        {
            return (Clues.Measure.CaseIncurred, reported.Value);
        }

        Measure? measure = (paid, Says("incurred"), Says("bulk") || Says("IBNR")) switch
        {
            (true, false, false) => Clues.Measure.Paid,
            (false, true, _) => Clues.Measure.Incurred,
            (false, false, true) => Clues.Measure.Bulk,
            _ => OfPart(text),
        };
        return measure is { } known
            ? (known, Names.Of(known))
            : (null, NotPaid().Match(text) is { Success: true } hint ? hint.Value : null);
    }

    private static Measure? OfPart(string text) =>
        Part().Match(text).Groups[1].Value switch
        {
            "2" => Clues.Measure.Incurred,
            "3" => Clues.Measure.Paid,
            "4" => Clues.Measure.Bulk,
            _ => null,
        };

    [GeneratedRegex(
        @"(?:losses\s+were\s+incurred|premiums\s+were\s+earned|\bexcept (?:for )?(?:the )?(?:cumulative )?(?:number of|claim|reported)[^)]*)",
        AnyCase
    )]
    private static partial Regex BlanksWording();

    [GeneratedRegex(@"loss|amount|dollar|\$|DCC|ALAE", AnyCase)]
    private static partial Regex Amounts();

    [GeneratedRegex(@"\b(?:salvage|subrogation|recoveries|[AU]?LAE|DCCE?)\b", AnyCase)]
    private static partial Regex PartOfLoss();

    [GeneratedRegex(
        @"(?<![a-z])(?:(?:claim)?counts?|cnts?|(?:number|no\.?|#) of(?: \w+)? claims|claim numbers|(?<=\()(?:numbers?|no\.?|#)(?=\))|frequency|(?:closed|open) claims|claims closed)(?![a-z])",
        AnyCase
    )]
    private static partial Regex Counts();

    [GeneratedRegex(
        @"(?<![a-z])(?:factors?|ratios?|severity|severities|per claim|LDFs?|percent(?:age)?s?|age.to.age|(?<!(?:\+|plus|and) ?)case (?:reserves?|outstanding))(?![a-z])|(?<![0-9] ?)%",
        AnyCase
    )]
    private static partial Regex Other();

    [GeneratedRegex(
        @"case.?(?:basis )?incurred|incurred\W+case|(?<sum>paid(?: loss(?:es)?)? ?(?:\+|plus|and) ?(?:case|outstanding|O/S))|\b(?:ex(?:cl\w*)?|without|w/o|before|net of|no|less)\W+(?:bulk|IBNR)|\breported\b(?! (?:at|as|by|to|in|on)\b)(?<!as reported)",
        AnyCase
    )]
    private static partial Regex CaseIncurred();

    [GeneratedRegex(
        @"incurred|reserve|unpaid|outstanding|ultimate|premium|number of|(?<![a-z])(?:case|part ?[5-7])(?![a-z])",
        AnyCase
    )]
    private static partial Regex NotPaid();

    [GeneratedRegex(
        @"incremental|(?<![a-z])(?:incr|non.?cumulative)(?![a-z])|(?<!cum.*)(?:paid|payments) (?:in|during) (?:the |each )?(?:calendar )?(?:year|period)",
        AnyCase
    )]
    private static partial Regex Incremental();

    [GeneratedRegex(@"(?<![a-z])cum", AnyCase)]
    private static partial Regex Cumulative();

    [GeneratedRegex(@"(?<![a-z])part ?([2-4])(?![0-9])", AnyCase)]
    private static partial Regex Part();
}
