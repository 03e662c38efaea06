using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Rows;

/// <summary>Notices a column of amounts that is empty in every row, which says nothing of them, and reads it as absent if its plan says so.</summary>
/// <param name="amounts">The amount of each column; none where rows name their figures.</param>
internal sealed class EmptyColumns(TableContext table, FilingSchema schema, int[] amounts)
{
    private readonly long[] _emptyRows = new long[table.Layout.Columns.Count];
    private readonly ulong _readAsAbsent = table.Plan.EmptyAmounts;

    private long _rows;

    public void BeginRow() => _rows++;

    /// <summary>Counts an empty cell, and returns what it means.</summary>
    public double Count(int column, int amount)
    {
        _emptyRows[column]++;
        return (_readAsAbsent & Bit(amount)) != 0 ? double.NaN : schema.EmptyAmounts[amount];
    }

    public void Finish()
    {
        if (_readAsAbsent == 0 && !Array.Exists(_emptyRows, rows => rows >= _rows))
        {
            return;
        }

        // In a table of one row an empty cell is just an empty cell, unless no profit can be worked out without it.
        bool IsTelling(int amount) =>
            _rows > 1 || (schema.Costs.Contains(amount) && schema.Without(amount) is not null);
        bool IsEmpty(int amount) =>
            amounts.Index().All(column => column.Item != amount || _emptyRows[column.Index] >= _rows);
        int[] empty = [.. amounts.Distinct().Where(amount => _rows > 0 && IsEmpty(amount) && IsTelling(amount))];
        int[] zeroed = Array.FindAll(empty, amount =>
            schema.EmptyAmounts[amount] == 0 && (schema.Required.Contains(amount) || schema.Without(amount) is not null)
        );
        table.Evidence.EmptyAmounts = zeroed.Aggregate(0UL, (bits, amount) => bits | Bit(amount));
        string[] names =
        [
            .. empty
                .Where(amount => schema.IsGrid || schema.Addends.Contains(amount) || schema.Required.Contains(amount))
                .Select(Describe),
        ];
        if (names.Length > 0)
        {
            table.Report(
                InputFindings.EmptyColumn,
                $"empty in every row, and read as absent: {string.Join(", ", names)}. Export the amounts, give 0 where they are nil, or map the column to {Captions.Ignore} with input.headers."
            );
        }
    }

    private static ulong Bit(int amount) => 1UL << amount;

    private string Describe(int amount) =>
        schema.Without(amount) is { } consequence
            ? $"{schema.Amounts[amount]} (so {consequence})"
            : schema.Amounts[amount];
}
