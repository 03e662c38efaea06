using Keepscore.Domain;
using Keepscore.Ingest.Assembly;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Checks;

/// <summary>Checks the rows that are labelled as subtotals, such as "Total Private Passenger Auto", against their lines.</summary>
internal static class SubtotalRows
{
    public static readonly FindingKind Mismatch = new(
        "subtotal_mismatch",
        Severity.Warning,
        "A row that is labelled as a subtotal differs from the sum of its lines. The lines were used, and the subtotal was not."
    );

    /// <summary>Whether a subtotal has any of its lines beside it. One that has none stands for them, as a line of its own.</summary>
    public static bool CheckAgainstLines(FilingSchema schema, MergedRows rows, int subtotal, CompanyReport report)
    {
        RowKey key = rows.Key(subtotal);
        int start = subtotal;
        while (start > 0 && rows.Key(start - 1).Year == key.Year)
        {
            start--;
        }

        List<int> within = [];
        for (int row = start; row < rows.Count && rows.Key(row).Year == key.Year; row++)
        {
            if (row != subtotal && rows.Key(row).Page == key.Page && key.Line.Contains(rows.Key(row).Line))
            {
                within.Add(row);
            }
        }

        bool HasFiner(int row) => within.Exists(other => other != row && IsFiner(rows.Key(other), rows.Key(row)));
        List<int> parts = within.FindAll(row => !HasFiner(row));
        for (int amount = 0; parts.Count > 0 && amount < schema.Amounts.Length; amount++)
        {
            double filed = rows.Amounts(subtotal)[amount];
            double sum = parts.Sum(row => rows.Amounts(row)[amount]);

            // Each figure may have been rounded to the nearest thousand.
            double rounding = filed % 1000 == 0 ? 500 * (parts.Count + 1) : parts.Count;
            if (Math.Abs(filed - sum) > rounding)
            {
                string lines = string.Join(", ", parts.Select(row => rows.Key(row).Line));
                string message =
                    $"the subtotal's {schema.Amounts[amount]} is {Messages.Number(filed)}, but lines {lines} add up to {Messages.Number(sum)}. The lines were used; look for one that is missing.";
                report.Add(Mismatch, rows.Source(subtotal), key.Year, key.Line, message, schema.Amounts[amount]);
                break;
            }
        }

        return parts.Count > 0;
    }

    private static bool IsFiner(RowKey part, RowKey whole) =>
        whole.Line.Contains(part.Line) && (part.Line != whole.Line || whole.IsSubtotal);
}
