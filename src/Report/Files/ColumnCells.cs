using System.Runtime.CompilerServices;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Files;

/// <summary>Reads one column's cells from some rows into its buffer.</summary>
internal static class ColumnCells
{
    public static void Append<TRow>(Column<TRow> column, ReadOnlySpan<TRow> rows, ColumnBuffer buffer)
    {
        switch (column)
        {
            case NumberColumn<TRow> { Value: var number }:
                var numbers = (ColumnBuffer<double>)buffer;
                foreach (ref readonly TRow row in rows)
                {
                    AddNumber(number(row), numbers);
                }

                break;
            case TextColumn<TRow> { Value: var text }:
                var texts = (ColumnBuffer<ReadOnlyMemory<char>>)buffer;
                foreach (ref readonly TRow row in rows)
                {
                    texts.Add(text(row)?.AsMemory());
                }

                break;
            case IntegerColumn<TRow> { Value: var integer }:
                var integers = (ColumnBuffer<int>)buffer;
                foreach (ref readonly TRow row in rows)
                {
                    integers.Add(integer(row));
                }

                break;
            case FlagColumn<TRow> { Value: var flag }:
                var flags = (ColumnBuffer<bool>)buffer;
                foreach (ref readonly TRow row in rows)
                {
                    flags.Add(flag(row));
                }

                break;
            default:
                throw new NotSupportedException($"Column {column.Name} is of a kind that has no Parquet form.");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddNumber(double? value, ColumnBuffer<double> numbers)
    {
        if (!double.IsFinite(value.GetValueOrDefault()))
        {
            numbers.NotFinite++;
            value = null;
        }

        // Adding zero turns minus zero into zero.
        numbers.Add(value + 0.0);
    }
}
