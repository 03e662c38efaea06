using System.Buffers;
using Keepscore.Report.Tables;
using Parquet;
using Parquet.Schema;

namespace Keepscore.Report.Files;

/// <summary>The cells of one column, gathered until they fill a row group.</summary>
internal abstract class ColumnBuffer<TRow>
{
    public abstract DataField Field { get; }

    /// <summary>How many figures were NaN or infinite, and were written as null.</summary>
    public long NotFinite { get; protected set; }

    public static ColumnBuffer<TRow> Of(Column<TRow> column, int capacity) =>
        column switch
        {
            TextColumn<TRow> text => new Texts(text, capacity),
            NumberColumn<TRow> number => new Numbers(number, capacity),
            IntegerColumn<TRow> integer => new Values<int>(integer.Name, integer.Value, capacity),
            FlagColumn<TRow> flag => new Values<bool>(flag.Name, flag.Value, capacity),
            _ => throw new NotSupportedException(
                $"Column {column.Name} is of type {column.Type}, which has no Parquet form."
            ),
        };

    public abstract void Append(ReadOnlySpan<TRow> rows);

    /// <summary>Empties the buffer, and returns what writes its cells. That may run on another thread.</summary>
    public abstract Func<ParquetRowGroupWriter, Task> Take();

    // As in the file itself, the values stand without their nulls, and each row has a level of 1 if it has a value.
    private abstract class Cells<T>(DataField field, int capacity) : ColumnBuffer<TRow>
    {
        private T[] _values = [];
        private int[] _levels = [];
        private int _valueCount;
        private int _rowCount;

        public override DataField Field { get; } = field;

        public override void Append(ReadOnlySpan<TRow> rows)
        {
            if (_rowCount == 0)
            {
                _values = ArrayPool<T>.Shared.Rent(capacity);
                _levels = ArrayPool<int>.Shared.Rent(capacity);
            }

            _valueCount += Extract(rows, _values.AsSpan(_valueCount), _levels.AsSpan(_rowCount, rows.Length));
            _rowCount += rows.Length;
        }

        public override Func<ParquetRowGroupWriter, Task> Take()
        {
            T[] values = _values;
            int[] levels = _levels;
            int valueCount = _valueCount;
            int rowCount = _rowCount;
            _values = [];
            _levels = [];
            _valueCount = 0;
            _rowCount = 0;
            return async group =>
            {
                await WriteAsync(group, values.AsMemory(0, valueCount), levels.AsMemory(0, rowCount));
                ArrayPool<T>.Shared.Return(values);
                ArrayPool<int>.Shared.Return(levels);
            };
        }

        /// <summary>Fills in a level for every row, and returns how many values there were.</summary>
        protected abstract int Extract(ReadOnlySpan<TRow> rows, Span<T> values, Span<int> levels);

        protected abstract Task WriteAsync(
            ParquetRowGroupWriter group,
            ReadOnlyMemory<T> values,
            ReadOnlyMemory<int> levels
        );
    }

    private class Values<T>(string name, Func<TRow, T?> valueOf, int capacity)
        : Cells<T>(new DataField(name, typeof(T), isNullable: true), capacity)
        where T : struct
    {
        protected override int Extract(ReadOnlySpan<TRow> rows, Span<T> values, Span<int> levels)
        {
            int count = 0;
            for (int i = 0; i < rows.Length; i++)
            {
                T? value = valueOf(rows[i]);
                values[count] = value.GetValueOrDefault();
                levels[i] = value.HasValue ? 1 : 0;
                count += levels[i];
            }

            return count;
        }

        protected override Task WriteAsync(
            ParquetRowGroupWriter group,
            ReadOnlyMemory<T> values,
            ReadOnlyMemory<int> levels
        ) => group.WriteAllPartsAsync(Field, values, levels, null, CancellationToken.None);
    }

    private sealed class Numbers(NumberColumn<TRow> column, int capacity)
        : Values<double>(column.Name, column.Value, capacity)
    {
        protected override int Extract(ReadOnlySpan<TRow> rows, Span<double> values, Span<int> levels)
        {
            Func<TRow, double?> valueOf = column.Value;
            int count = 0;
            for (int i = 0; i < rows.Length; i++)
            {
                double? value = valueOf(rows[i]);
                bool finite = double.IsFinite(value.GetValueOrDefault());
                NotFinite += finite ? 0 : 1;

                // Adding zero turns minus zero into zero.
                values[count] = value.GetValueOrDefault() + 0.0;
                levels[i] = value.HasValue && finite ? 1 : 0;
                count += levels[i];
            }

            return count;
        }
    }

    private sealed class Texts(TextColumn<TRow> column, int capacity)
        : Cells<ReadOnlyMemory<char>>(new DataField(column.Name, typeof(string), isNullable: true), capacity)
    {
        protected override int Extract(ReadOnlySpan<TRow> rows, Span<ReadOnlyMemory<char>> values, Span<int> levels)
        {
            Func<TRow, string?> valueOf = column.Value;
            int count = 0;
            for (int i = 0; i < rows.Length; i++)
            {
                string? value = valueOf(rows[i]);
                values[count] = value.AsMemory();
                levels[i] = value is null ? 0 : 1;
                count += levels[i];
            }

            return count;
        }

        protected override Task WriteAsync(
            ParquetRowGroupWriter group,
            ReadOnlyMemory<ReadOnlyMemory<char>> values,
            ReadOnlyMemory<int> levels
        ) => group.WriteAllPartsAsync(Field, values, levels, null, CancellationToken.None);
    }
}
