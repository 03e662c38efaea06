using System.Buffers;
using System.Runtime.CompilerServices;
using Keepscore.Report.Tables;
using Parquet;
using Parquet.Schema;

namespace Keepscore.Report.Files;

/// <summary>
/// The cells of one column, gathered until they fill a row group. It knows nothing of the row's type, since code that
/// does is compiled anew for each table, which a small run would spend most of its time on.
/// </summary>
internal abstract class ColumnBuffer(DataField field)
{
    public DataField Field { get; } = field;

    /// <summary>How many figures were NaN or infinite, and were written as null.</summary>
    public long NotFinite { get; set; }

    public static ColumnBuffer Of(Column column, int capacity)
    {
        DataField FieldOf(Type type) => new(column.Name, type, isNullable: true);
        return column.Type switch
        {
            ColumnType.String => new ColumnBuffer<ReadOnlyMemory<char>>(FieldOf(typeof(string)), capacity),
            ColumnType.Double => new ColumnBuffer<double>(FieldOf(typeof(double)), capacity),
            ColumnType.Int32 => new ColumnBuffer<int>(FieldOf(typeof(int)), capacity),
            ColumnType.Boolean => new ColumnBuffer<bool>(FieldOf(typeof(bool)), capacity),
        };
    }

    /// <summary>Empties the buffer, and returns what writes its cells. That may run on another thread.</summary>
    public abstract Func<ParquetRowGroupWriter, Task> Take();
}

/// <summary>As in the file itself, the values stand without their nulls, and a row with a value has a level of 1.</summary>
internal sealed class ColumnBuffer<T>(DataField field, int capacity) : ColumnBuffer(field)
    where T : struct
{
    // Most tables of a small run never fill a row group, so the first one grows as it is needed.
    private const int FirstSize = 256;
    private const int Growth = 4;

    private int _lastSize;
    private T[] _values = [];
    private int[] _levels = [];
    private int _valueCount;
    private int _rowCount;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T? value)
    {
        if (_rowCount == _levels.Length)
        {
            Grow();
        }

        int level = value.HasValue ? 1 : 0;
        _values[_valueCount] = value.GetValueOrDefault();
        _levels[_rowCount] = level;
        _valueCount += level;
        _rowCount++;
    }

    public override Func<ParquetRowGroupWriter, Task> Take()
    {
        T[] values = _values;
        int[] levels = _levels;
        ReadOnlyMemory<T> filledValues = values.AsMemory(0, _valueCount);
        ReadOnlyMemory<int> filledLevels = levels.AsMemory(0, _rowCount);
        _values = [];
        _levels = [];
        _valueCount = 0;
        _rowCount = 0;
        return async group =>
        {
            await group.WriteAllPartsAsync(Field, filledValues, filledLevels, null, CancellationToken.None);
            ArrayPool<T>.Shared.Return(values);
            ArrayPool<int>.Shared.Return(levels);
        };
    }

    private void Grow()
    {
        int size = Math.Min(capacity, Math.Max(_lastSize * Growth, FirstSize));
        _values = Larger(_values, size);
        _levels = Larger(_levels, size);
        _lastSize = _levels.Length;
    }

    private static TItem[] Larger<TItem>(TItem[] items, int size)
    {
        TItem[] larger = ArrayPool<TItem>.Shared.Rent(size);
        items.CopyTo(larger, 0);
        ArrayPool<TItem>.Shared.Return(items);
        return larger;
    }
}
