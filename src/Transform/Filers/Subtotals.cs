using Keepscore.Transform.Audit;

namespace Keepscore.Transform.Filers;

/// <summary>
/// Takes out the rows that would count a line's business twice, where a page has both a coarse code and its finer ones.
/// </summary>
internal static class Subtotals
{
    public static readonly FindingKind SubtotalRow = new(
        "subtotal_row",
        Severity.Note,
        "A broad line, such as 21, equals the sum of the finer lines filed beside it, so it was taken as their subtotal and not added."
    );

    public static readonly FindingKind OverlappingLines = new(
        "overlapping_lines",
        Severity.Warning,
        "A broad line, such as 21, is filed beside finer lines that it contains, and is not their sum. All were counted."
    );

    /// <summary>
    /// One year's rows, in their order, without subtotals and without empty rows under a code that another row fills.
    /// </summary>
    /// <param name="describe">
    /// Gives a row's page (a state, a quarter, or nothing) and the amounts that a subtotal must match.
    /// </param>
    public static T[] Without<T>(T[] rows, Func<T, LineCode> line, Func<T, PageRow> describe, FindingLog log)
    {
        if (!LineCode.AnyOverlap(rows, line))
        {
            return rows;
        }

        PageRow[] described = Array.ConvertAll(rows, row => describe(row));
        var pages = described.ToLookup(row => row.Page);
        bool IsUnused(PageRow row) =>
            row.IsEmpty && pages[row.Page].Any(other => !other.IsEmpty && other.Line.Overlaps(row.Line));
        var used = described.Where(row => !IsUnused(row)).ToLookup(row => row.Page);
        return
        [
            .. rows.Where(
                (_, i) => !IsUnused(described[i]) && !IsSubtotal(described[i], [.. used[described[i].Page]], log)
            ),
        ];
    }

    // Two codes may cover the same business, as 16 and D do; then the later one is the subtotal.
    private static bool Within(PageRow part, PageRow whole) =>
        part.Line != whole.Line
        && whole.Line.Contains(part.Line)
        && (!part.Line.Contains(whole.Line) || part.Line.Index < whole.Line.Index);

    private static bool IsSubtotal(PageRow row, PageRow[] page, FindingLog log)
    {
        PageRow[] parts = Array.FindAll(page, part =>
            Within(part, row) && !Array.Exists(page, finer => Within(finer, part))
        );
        if (parts.Length == 0)
        {
            return false;
        }

        bool subtotal = row
            .Amounts.Index()
            .All(amount =>
                CrossCheck.Agree(amount.Item, parts.Sum(part => part.Amounts[amount.Index]), parts.Length + 1)
            );
        string codes = string.Join(", ", parts.Select(part => part.Line));
        if (subtotal)
        {
            log.AddRecurring(
                SubtotalRow,
                row.Year,
                row.Line,
                $"Line {row.Line} is the sum of lines {codes}, so it was not added to them."
            );
        }
        else
        {
            log.Add(
                OverlappingLines,
                row.Year,
                row.Line,
                $"Line {row.Line} contains lines {codes}, but is not their sum. All were counted: remove one side if they are the same business.",
                row.Source
            );
        }

        return subtotal;
    }

    internal sealed record PageRow(int Year, object? Page, LineCode Line, double[] Amounts, SourceRow Source)
    {
        public bool IsEmpty => Array.TrueForAll(Amounts, amount => amount == 0);
    }
}
