using System.Numerics;
using System.Runtime.InteropServices;
using Keepscore.Compute;
using Keepscore.Report.Tables;
using Parquet;
using Parquet.Schema;

namespace Keepscore.Report.Files;

/// <summary>One table on its way into a Parquet file.</summary>
internal abstract class ParquetFile : IDisposable
{
    public abstract Table Table { get; }

    public long Rows { get; protected set; }

    /// <summary>The columns in which figures were NaN or infinite, with how many.</summary>
    public abstract IEnumerable<(string Column, long Count)> NotFinite { get; }

    public static string NameOf(string table) => table + ".parquet";

    public static ParquetFile Create(Table table, string folder) =>
        table.Accept(new Factory(Path.Combine(folder, NameOf(table.Name))));

    public abstract void Add(Results results);

    public abstract Task CompleteAsync();

    public abstract void Dispose();

    private sealed class Factory(string path) : ITableVisitor<ParquetFile>
    {
        public ParquetFile Visit<TRow>(Table<TRow> table) => new Typed<TRow>(table, path);
    }

    // Row groups are cut by row count alone, so the bytes do not depend on how the rows arrived.
    // One group is encoded in the background while the next fills, which bounds the memory.
    private sealed class Typed<TRow> : ParquetFile
    {
        private const int CellsInRowGroup = 1 << 19;

        private readonly Table<TRow> _table;
        private readonly ColumnBuffer<TRow>[] _columns;
        private readonly int _groupRows;
        private readonly FileStream _stream;
        private Task<ParquetWriter> _writer;

        public Typed(Table<TRow> table, string path)
        {
            _table = table;
            _groupRows = 1 << BitOperations.Log2((uint)(CellsInRowGroup / table.Columns.Count));
            _columns = [.. table.Columns.Select(column => ColumnBuffer<TRow>.Of(column, _groupRows))];
            _stream = new(path, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0);
            _writer = Task.Run(OpenAsync);
        }

        public override Table Table => _table;

        public override IEnumerable<(string Column, long Count)> NotFinite =>
            _columns.Where(column => column.NotFinite > 0).Select(column => (column.Field.Name, column.NotFinite));

        private int Buffered => (int)(Rows % _groupRows);

        public override void Add(Results results)
        {
            IReadOnlyList<TRow> list = _table.RowsOf(results);
            ReadOnlySpan<TRow> rows = list is List<TRow> held ? CollectionsMarshal.AsSpan(held) : list.ToArray();
            while (!rows.IsEmpty)
            {
                int count = Math.Min(rows.Length, _groupRows - Buffered);
                foreach (ColumnBuffer<TRow> column in _columns)
                {
                    column.Append(rows[..count]);
                }

                rows = rows[count..];
                Rows += count;
                if (Buffered == 0)
                {
                    ParquetWriter writer = _writer.GetAwaiter().GetResult();
                    Func<ParquetRowGroupWriter, Task>[] cells = Take();
                    _writer = Task.Run(() => WriteGroupAsync(writer, cells));
                }
            }
        }

        public override async Task CompleteAsync()
        {
            ParquetWriter writer = await _writer;
            if (Buffered > 0)
            {
                await WriteGroupAsync(writer, Take());
            }

            await writer.DisposeAsync();
            await _stream.DisposeAsync();
        }

        public override void Dispose()
        {
            // A failure of the last write has been reported already, or the run is being abandoned.
            Task.WaitAny(_writer);
            _stream.Dispose();
        }

        private static async Task<ParquetWriter> WriteGroupAsync(
            ParquetWriter writer,
            Func<ParquetRowGroupWriter, Task>[] cells
        )
        {
            using ParquetRowGroupWriter group = writer.CreateRowGroup();
            foreach (Func<ParquetRowGroupWriter, Task> write in cells)
            {
                await write(group);
            }

            return writer;
        }

        private Func<ParquetRowGroupWriter, Task>[] Take() => Array.ConvertAll(_columns, column => column.Take());

        private Task<ParquetWriter> OpenAsync()
        {
            var schema = new ParquetSchema(_columns.Select(column => column.Field));
            var options = new ParquetOptions { CompressionMethod = CompressionMethod.Snappy };
            foreach (Column column in _table.Columns.Where(column => column.Type == ColumnType.String))
            {
                options.ColumnEncodingHints[column.Name] = EncodingHint.Dictionary;
            }

            return ParquetWriter.CreateAsync(schema, _stream, options);
        }
    }
}
