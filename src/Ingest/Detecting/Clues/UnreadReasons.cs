using System.Text.RegularExpressions;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;
using static Keepscore.Ingest.RegexOption;

namespace Keepscore.Ingest.Detecting.Clues;

/// <summary>The reasons for which numbers may be passed over without a warning.</summary>
internal static partial class UnreadReasons
{
    public const string Label = "a label, and no amount";

    public static bool MentionsDcc(string caption) => Dcc().IsMatch(Spaced(caption));

    public static bool IsDccAlone(string caption) => MentionsDcc(caption) && !Losses().IsMatch(Spaced(caption));

    /// <summary>Null if no reason is known.</summary>
    public static string? Of(HeaderColumn column, Layout layout)
    {
        if (layout.IsIgnored(column.Index))
        {
            return "by input.headers";
        }

        if (layout.Schema.Has(Key.AccidentYear) && layout.Header.Part?.Number == 1)
        {
            return Of(column.Whole.Text, layout) ?? SchedulePart.RestOfPartOne;
        }

        if (layout.Cas is not null && column.Whole.CasName is not null)
        {
            return "gross beside net, or a total";
        }

        if (
            layout.Known.Exists(reading =>
                reading.Column == column && layout.Schema.Amounts.Contains(reading.Meaning!.Column)
            )
        )
        {
            return "another column gives its figure";
        }

        if (column.IsEmpty)
        {
            return layout.Columns.TrueForAll(amount => amount.Index > column.Index) ? Label : null;
        }

        bool isCumulative =
            !layout.HasAmount((int)TriangleColumn.IncrementalPaid)
            && !layout.Header.Titles.Any(title => TriangleLabel.Of(title).IsIncremental == true);
        if (layout.IsWide && Dates.IsInterim(column.Cells[^1]))
        {
            return isCumulative ? "between year-ends" : null;
        }

        return Of(column.Whole.Text, layout)
            ?? column.Spanning.Select(heading => Of(heading, layout)).FirstOrDefault(reason => reason is not null);
    }

    /// <param name="caption">That of a column, or the name of a figure in a long extract.</param>
    public static string? Of(string caption, Layout layout)
    {
        string words = Spaced(caption);
        bool isTriangle = layout.Schema.Has(Key.AccidentYear);
        return words switch
        {
            _ when new Caption(caption).IsPercent || new Caption(caption).IsInterval || Ratio().IsMatch(words) =>
                "a ratio",
            _ when Count().IsMatch(words) => "counts",
            _ when OtherBasis().IsMatch(words) => "another basis of reinsurance than the table's",
            _ when isTriangle && IsDccAlone(caption) => null,
            _ when HeaderCells.IsQualifier(words) && !HeaderCells.IsPeriod(words) => "another period's, or a plan",
            _ when Total().IsMatch(words) || (isTriangle && Derived().IsMatch(words)) =>
                "a total, or worked out from other figures",
            _ when Identifier().IsMatch(words) && !Money().IsMatch(words) => Label,
            _ when layout.Header.Captions.IsRead(caption) => "a column that this table has no use for",
            _ => null,
        };
    }

    // PaidDCC and paid_dcc are two words.
    private static string Spaced(string caption) => WordBreak().Replace(caption, " ");

    [GeneratedRegex("_|(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordBreak();

    [GeneratedRegex(@"\b(?:DCCE?|ALAE|defen[sc]e|allocated)\b|(?<!unallocated )\b(?:LAE|loss adjustment)\b", AnyCase)]
    private static partial Regex Dcc();

    [GeneratedRegex(@"\b(?:loss(?:es)?|claims?|indemnity)\b(?! adjustment)", AnyCase)]
    private static partial Regex Losses();

    [GeneratedRegex(
        @"\b(?:ratios?|share|factors?|[LC]DFs?|rate|yield|margin|return|severity|frequency|RO[EA])\b",
        AnyCase
    )]
    private static partial Regex Ratio();

    [GeneratedRegex(
        @"\b(?:counts?|cnt|(?:number|no\.?) of|(?:closed|open|reported) claims|policies|exposures?|employees)\b|#",
        AnyCase
    )]
    private static partial Regex Count();

    [GeneratedRegex(
        @"\b(?:gross|ceded|assumed|direct|D[WE]P|DP[WE]|G[WE]P|N[WE]P|NP[WE]|net (?:premiums?|losses|written|earned))\b",
        AnyCase
    )]
    private static partial Regex OtherBasis();

    [GeneratedRegex(@"\b(?:(?:sub)?totals?|sum|profit|net income|underwriting (?:gain|result|income))\b", AnyCase)]
    private static partial Regex Total();

    [GeneratedRegex(
        @"\b(?:latest|current|ultimate|ult|diagonal|reserves?|unpaid|outstanding|case|IBNR|(?:one|two)[ -]year)\b",
        AnyCase
    )]
    private static partial Regex Derived();

    [GeneratedRegex(
        @"\b(?:id|code|key|number|no|num|row|index|rank|unnamed|zip|FEIN|CIK|version|date|year|quarter|month|period|page|seq|sequence|order)\b",
        AnyCase
    )]
    private static partial Regex Identifier();

    [GeneratedRegex(@"\b(?:paid|incurred|premiums?|loss(?:es)?|reserves?|expenses?|surplus|income|amount)\b", AnyCase)]
    private static partial Regex Money();
}
