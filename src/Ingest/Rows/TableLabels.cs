using System.Text.RegularExpressions;

namespace Keepscore.Ingest.Parsing;

/// <summary>What a table's titles, and the name of its sheet or file, say of its amounts.</summary>
internal static partial class TableLabels
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Whether an IEE table without a basis column is Part III.</summary>
    public static bool IsDirect(TableContext table) =>
        table.Layout.IsDirect || (table.Titles.Length > 0 && PartThree().IsMatch(table.Titles))
        || (table.Sheet is WorkbookSheet && PartThree().IsMatch(OwnName(table)));

    /// <summary>Whether a column that is headed just "paid" is incremental by its table's title or name.</summary>
    public static bool IsIncremental(TableContext table) =>
        table.Layout.Columns.Exists(column => column.Amount == (int)TriangleColumn.Paid && !table.Layout.Headers[column.Index].Contains("cum", StringComparison.OrdinalIgnoreCase))
        && !table.Layout.HasAmount((int)TriangleColumn.IncrementalPaid)
        && $"{table.Titles} {OwnName(table)}".Contains("incremental", StringComparison.OrdinalIgnoreCase);

    /// <summary>What a wide triangle holds: by its titles, then its header, then its name. Null if none of them says.</summary>
    public static TriangleColumn? Figure(TableContext table) =>
        Figure(table.Titles) ?? Figure(string.Join(' ', table.Layout.Headers)) ?? Figure(OwnName(table));

    private static TriangleColumn? Figure(string label)
    {
        label = AccidentYears().Replace(label, "");
        bool Says(string word) => label.Contains(word, StringComparison.OrdinalIgnoreCase);
        return (Paid: Says("paid") && !Says("unpaid"), Incurred: Says("incurred"), Bulk: Says("bulk") || Says("IBNR"), Incremental: Says("incremental")) switch
        {
            { Incurred: false, Bulk: false, Incremental: true } => TriangleColumn.IncrementalPaid,
            { Paid: true, Incurred: false, Bulk: false } => TriangleColumn.Paid,
            { Paid: false, Incurred: true, Incremental: false } => TriangleColumn.Incurred,
            { Paid: false, Bulk: true, Incremental: false } => TriangleColumn.Bulk,
            _ => Part().Match(label).Groups[1].Value switch { "2" => TriangleColumn.Incurred, "3" => TriangleColumn.Paid, "4" => TriangleColumn.Bulk, _ => null },
        };
    }

    private static string OwnName(TableContext table) => table.Sheet.Name.Split('/', '\\', '!')[^1];

    [GeneratedRegex(@"\bpart[ _]?(?:III|3)\b|\bdirect business\b|^(?:IEE[ _-]*)?direct$", AnyCase)]
    private static partial Regex PartThree();

    [GeneratedRegex(@"losses\s+were\s+incurred", AnyCase)]
    private static partial Regex AccidentYears();

    [GeneratedRegex(@"(?<![a-z])part[ _]?([2-4])(?![0-9])", AnyCase)]
    private static partial Regex Part();
}
