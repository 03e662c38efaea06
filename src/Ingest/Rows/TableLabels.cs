using System.Text.RegularExpressions;
using Keepscore.Ingest.Headers;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest.Rows;

/// <summary>What a table's titles, and the name of its sheet or file, say of its amounts.</summary>
internal static partial class TableLabels
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Whether an IEE table without a basis column is Part III.</summary>
    public static bool IsDirect(TableContext table) =>
        table.Layout.IsDirect
        || (table.Titles.Length > 0 && PartThree().IsMatch(table.Titles))
        || (table.Sheet is WorkbookSheet && PartThree().IsMatch(OwnName(table)));

    /// <summary>Whether a column that is headed just "paid" is incremental by its table's title or name.</summary>
    public static bool IsIncremental(TableContext table) =>
        table.Layout.Columns.Exists(column =>
            column.Amount == (int)TriangleColumn.Paid
            && !table.Layout.Headers[column.Index].Contains("cum", StringComparison.OrdinalIgnoreCase)
        )
        && !table.Layout.HasAmount((int)TriangleColumn.IncrementalPaid)
        && Incremental().IsMatch($"{table.Titles} {OwnName(table)}");

    /// <summary>What a wide triangle holds: by its titles, then its header, then its name. Null if none of them says.</summary>
    public static TriangleColumn? Figure(TableContext table) =>
        Figure(table.Titles) ?? Figure(string.Join(' ', table.Layout.Headers)) ?? Figure(OwnName(table));

    public static bool IsStatePage(TableContext table) => table.Titles.Length > 0 && StatePage().IsMatch(table.Titles);

    /// <summary>Why a wide triangle must not be taken for cumulative paid, or null.</summary>
    public static string? TriangleObjection(TableContext table)
    {
        if (!NeedsFigure(table) || table.Rule.Figure is not null)
        {
            return null;
        }

        string? other = OtherMeasure(table)
            ?? (
                Figure(table) is null
                && NotPaid().Match(LossesWereIncurred().Replace($"{table.Titles} {OwnName(table)}", ""))
                    is { Success: true } doubtful
                    ? doubtful.Value
                    : null
            );
        return other is null
            ? null
            : $"the triangle is labelled {Messages.Quote(other)}, so it was not taken for cumulative paid. Say what it holds with figure in input.files, or take it out.";
    }

    /// <summary>The word that shows a wide triangle to hold no amount of Schedule P, as "counts" does in "Paid claim counts"; or null.</summary>
    public static string? OtherMeasure(TableContext table) =>
        NeedsFigure(table)
        && table.Rule.Figure is null
        && NotAnAmount().Match(table.Titles.Length > 0 ? table.Titles.Split('\n')[^1] : OwnName(table))
            is { Success: true } match
            ? match.Value
            : null;

    /// <summary>The word that shows a triangle's amounts not to be net of reinsurance; or null.</summary>
    public static string? NotNet(TableContext table) =>
        table.Titles.Length > 0
        && !Net().IsMatch(table.Titles)
        && Gross().Match(table.Titles) is { Success: true } match
            ? match.Value
            : null;

    /// <summary>Whether nothing in a wide triangle's columns says which figure its cells hold.</summary>
    public static bool NeedsFigure(TableContext table) =>
        table.Layout.Has(Key.AccidentYear)
        && !table.Layout.Has(Key.Figure)
        && table.Layout.Columns.Exists(column => column.Amount is null);

    private static TriangleColumn? Figure(string label)
    {
        label = LossesWereIncurred().Replace(label, "");
        bool Says(string word) => label.Contains(word, StringComparison.OrdinalIgnoreCase);
        return (
            Paid: Says("paid") && !Says("unpaid"),
            Incurred: Says("incurred"),
            Bulk: Says("bulk") || Says("IBNR"),
            Incremental: Incremental().IsMatch(label)
        ) switch
        {
            { Incurred: false, Bulk: false, Incremental: true } => TriangleColumn.IncrementalPaid,
            { Paid: true, Incurred: false, Bulk: false } => TriangleColumn.Paid,
            { Paid: false, Incurred: true, Incremental: false } => TriangleColumn.Incurred,
            { Paid: false, Bulk: true, Incremental: false } => TriangleColumn.Bulk,
            _ => Part().Match(label).Groups[1].Value switch
            {
                "2" => TriangleColumn.Incurred,
                "3" => TriangleColumn.Paid,
                "4" => TriangleColumn.Bulk,
                _ => null,
            },
        };
    }

    private static string OwnName(TableContext table) => table.Sheet.Name.Split('/', '\\', '!')[^1];

    [GeneratedRegex(@"\bpart[ _]?(?:III|3)\b|\bdirect business\b|^(?:IEE[ _-]*)?direct$", AnyCase)]
    private static partial Regex PartThree();

    [GeneratedRegex(@"\bpage 1[45]\b|exhibit of premiums and losses|business in the state", AnyCase)]
    private static partial Regex StatePage();

    [GeneratedRegex(
        @"(?<![a-z])(?:counts?|factors?|ratios?|severity|LDFs?|percent(?:age)?s?|age.to.age|case[ _]reserves?|paid ?(?:\+|plus|and) ?case)(?![a-z])|(?<![0-9] ?)%",
        AnyCase
    )]
    private static partial Regex NotAnAmount();

    [GeneratedRegex(
        @"incurred|reported|reserve|unpaid|outstanding|ultimate|premium|number of|(?<![a-z])(?:case|counts?|part[ _]?[5-7])(?![a-z])",
        AnyCase
    )]
    private static partial Regex NotPaid();

    [GeneratedRegex(
        @"incremental|(?<![a-z])(?:incr|non.?cumulative)(?![a-z])|(?<!cum[^\n]*)(?:paid|payments)[ _](?:in|during)[ _](?:the |each )?(?:calendar )?(?:year|period)",
        AnyCase
    )]
    private static partial Regex Incremental();

    [GeneratedRegex(
        @"\b(?:gross|ceded|direct(?= and assumed| paid| incurred| loss| business))\b(?! of (?:salvage|discount))",
        AnyCase
    )]
    private static partial Regex Gross();

    [GeneratedRegex(@"\bnet\b", AnyCase)]
    private static partial Regex Net();

    [GeneratedRegex(@"losses\s+were\s+incurred", AnyCase)]
    private static partial Regex LossesWereIncurred();

    [GeneratedRegex(@"(?<![a-z])part[ _]?([2-4])(?![0-9])", AnyCase)]
    private static partial Regex Part();
}
