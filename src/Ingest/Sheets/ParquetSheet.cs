using System.Reflection;
using Parquet;
using Parquet.Schema;

namespace Keepscore.Ingest.Parsing;

/// <summary>A Parquet file, with its column names as row 1. A column of a row group is decoded when it is first asked for.</summary>
internal sealed class ParquetSheet : TypedSheet, IDisposable
{
    private readonly ParquetReader _file;
    private readonly DataField[] _fields;
    private readonly Func<int, object?>?[] _columns;
    private ParquetRowGroupReader? _group;
    private int _groupsOpened, _rowInGroup;

    public ParquetSheet(string name, Stream stream)
        : base(name)
    {
        _file = FileRefusal.Guard(() => ParquetReader.CreateAsync(stream, leaveStreamOpen: true).GetAwaiter().GetResult());
        _fields = FileRefusal.Guard(() => _file.Schema.Fields.OfType<DataField>().Where(field => !field.IsArray).ToArray());
        _columns = new Func<int, object?>?[Width = _fields.Length];
        var groups = _file.Metadata?.RowGroups ?? [];
        if (Width > Limits.Columns)
        {
            throw FileRefusal.TooWide(this);
        }

        if (groups.Any(group => group.NumRows > Limits.RowGroupCells / Math.Max(Width, 1)))
        {
            throw FileRefusal.OverLimit($"a row group has more than {CappedFindings.Number(Limits.RowGroupCells)} cells");
        }

        if (groups.Sum(group => (double)group.TotalByteSize) > Limits.UnpackedBytes)
        {
            throw FileRefusal.UnpacksTooFar();
        }
    }

    public override bool Next()
    {
        if (++Row == 1)
        {
            return true;
        }

        for (_rowInGroup++; _group is null || _rowInGroup >= _group.RowCount; _rowInGroup = 0)
        {
            if (_groupsOpened == _file.RowGroupCount)
            {
                return false;
            }

            _group = FileRefusal.Guard(() => _file.OpenRowGroupReader(_groupsOpened++));
            Array.Clear(_columns);
        }

        return true;
    }

    public void Dispose() => _file.DisposeAsync().AsTask().GetAwaiter().GetResult();

    protected override object? Value(int column) => Row == 1 ? _fields[column].Name : (_columns[column] ??= Decode(_fields[column]))(_rowInGroup);

    private static Func<int, object?> Values<T>(ParquetRowGroupReader group, DataField field)
        where T : struct
    {
        if (field.IsNullable)
        {
            var optional = new T?[group.RowCount];
            group.ReadAsync(field, optional.AsMemory()).AsTask().GetAwaiter().GetResult();
            return row => optional[row];
        }

        var required = new T[group.RowCount];
        group.ReadAsync(field, required.AsMemory()).AsTask().GetAwaiter().GetResult();
        return row => required[row];
    }

    private Func<int, object?> Decode(DataField field) => FileRefusal.Guard(() =>
    {
        ParquetRowGroupReader group = _group!;
        if (field.ClrType == typeof(string) || field.ClrType == typeof(ReadOnlyMemory<char>))
        {
            string?[] texts = new string?[group.RowCount];
            group.ReadAsync(field, texts.AsMemory()).AsTask().GetAwaiter().GetResult();
            return row => texts[row];
        }

        if (field.ClrType == typeof(byte[]) || field.ClrType == typeof(ReadOnlyMemory<byte>))
        {
            byte[]?[] bytes = new byte[]?[group.RowCount];
            group.ReadAsync(field, bytes.AsMemory()).AsTask().GetAwaiter().GetResult();
            return row => CellText.Of(bytes[row]);
        }

        MethodInfo values = typeof(ParquetSheet).GetMethod(nameof(Values), BindingFlags.NonPublic | BindingFlags.Static)!;
        return values.MakeGenericMethod(field.ClrType).CreateDelegate<Func<ParquetRowGroupReader, DataField, Func<int, object?>>>()(group, field);
    });
}
