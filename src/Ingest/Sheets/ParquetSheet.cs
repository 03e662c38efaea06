using System.Reflection;
using Keepscore.Domain;
using Keepscore.Ingest.Files;
using Parquet;
using Parquet.Schema;

namespace Keepscore.Ingest.Sheets;

/// <summary>A Parquet file, with its column names as row 1. A column of a row group is decoded when it is first asked for.</summary>
internal sealed class ParquetSheet : TypedSheet, IDisposable
{
    private readonly ParquetReader _file;
    private readonly DataField[] _fields;
    private readonly Cells?[] _columns;
    private ParquetRowGroupReader? _group;
    private int _groupsOpened;
    private int _rowInGroup;

    public ParquetSheet(string name, Stream stream)
        : base(name)
    {
        _file = FileRefusal.Guard(() =>
            ParquetReader
                .CreateAsync(new ParquetStream(stream).WithSoundFooter(), leaveStreamOpen: true)
                .GetAwaiter()
                .GetResult()
        );
        _fields = FileRefusal.Guard(() =>
            _file.Schema.Fields.OfType<DataField>().Where(field => !field.IsArray).ToArray()
        );
        _columns = new Cells?[Width = _fields.Length];
        var groups = _file.Metadata?.RowGroups ?? [];
        if (Width > Limits.Columns)
        {
            throw FileRefusal.TooWide(this);
        }

        if (groups.Any(group => group.NumRows < 0 || group.NumRows > Limits.BlockCells / Math.Max(Width, 1)))
        {
            throw FileRefusal.OverLimit($"a row group has more than {Messages.Number(Limits.BlockCells)} cells");
        }

        if (groups.Sum(group => Math.Max(group.TotalByteSize, (double)group.NumRows * Width)) > Limits.UnpackedBytes)
        {
            throw FileRefusal.UnpacksTooFar();
        }
    }

    private delegate ReadOnlySpan<byte> Cells(int row);

    public override ReadOnlySpan<byte> this[int column] =>
        column >= Width ? []
        : Row == 1 ? Written(_fields[column].Name, column)
        : (_columns[column] ??= Decode(column))(_rowInGroup);

    public override bool IsNumber(int column) =>
        column < Width
        && Type.GetTypeCode(_fields[column].ClrType) is TypeCode.Double or TypeCode.Single or TypeCode.Decimal;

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

    private Cells Values<T>(ParquetRowGroupReader group, int column)
        where T : struct
    {
        DataField field = _fields[column];
        if (field.IsNullable)
        {
            var optional = new T?[group.RowCount];
            group.ReadAsync(field, optional.AsMemory()).AsTask().GetAwaiter().GetResult();
            return row => optional[row] is { } value ? WrittenValue(value, column) : [];
        }

        var required = new T[group.RowCount];
        group.ReadAsync(field, required.AsMemory()).AsTask().GetAwaiter().GetResult();
        return row => WrittenValue(required[row], column);
    }

    private Cells Decode(int column) =>
        FileRefusal.Guard(() =>
        {
            (ParquetRowGroupReader group, DataField field) = (_group!, _fields[column]);
            if (field.ClrType == typeof(string) || field.ClrType == typeof(ReadOnlyMemory<char>))
            {
                string?[] texts = new string?[group.RowCount];
                group.ReadAsync(field, texts.AsMemory()).AsTask().GetAwaiter().GetResult();
                return row => Written(texts[row], column);
            }

            if (field.ClrType == typeof(byte[]) || field.ClrType == typeof(ReadOnlyMemory<byte>))
            {
                byte[]?[] bytes = new byte[]?[group.RowCount];
                group.ReadAsync(field, bytes.AsMemory()).AsTask().GetAwaiter().GetResult();
                return row =>
                    bytes[row]?.Length > Limits.CellBytes ? throw FileRefusal.LongCell(this, column) : bytes[row];
            }

            MethodInfo values = typeof(ParquetSheet).GetMethod(
                nameof(Values),
                BindingFlags.NonPublic | BindingFlags.Instance
            )!;
            return values
                .MakeGenericMethod(field.ClrType)
                .CreateDelegate<Func<ParquetRowGroupReader, int, Cells>>(this)(group, column);
        });
}
