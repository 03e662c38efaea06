using Keepscore.Report.Tables;
using Npgsql;
using NpgsqlTypes;
using Parquet;
using Parquet.Schema;

namespace Keepscore.Report.Postgres;

/// <summary>Streams a Parquet file into binary COPY, holding one row group at a time.</summary>
internal static class ParquetCopy
{
    /// <summary>A column that the file lacks, as an earlier release's may, is null.</summary>
    /// <param name="target">The table to fill, as SQL names it.</param>
    public static async Task RunAsync(Session session, Table table, string file, string target)
    {
        await using ParquetReader parquet = await ParquetReader.CreateAsync(
            file,
            cancellationToken: session.Cancellation
        );
        Dictionary<string, DataField> fields = parquet.Schema.DataFields.ToDictionary(field => field.Name);
        Column[] stored = [.. table.Columns.Where(column => fields.ContainsKey(column.Name))];
        Cells[] columns = [.. stored.Select(column => CellsOf(column.Type, fields[column.Name]))];
        await using NpgsqlBinaryImporter copy = session.Connection.BeginBinaryImport(PostgresSql.Copy(target, stored));
        for (int index = 0; index < parquet.RowGroupCount; index++)
        {
            session.Cancellation.ThrowIfCancellationRequested();
            using ParquetRowGroupReader group = parquet.OpenRowGroupReader(index);
            foreach (Cells cells in columns)
            {
                await cells.ReadAsync(group, (int)group.RowCount);
            }

            Write(copy, columns, (int)group.RowCount);
        }

        await copy.CompleteAsync(session.Cancellation);
    }

    private static void Write(NpgsqlBinaryImporter copy, Cells[] columns, int rows)
    {
        for (int row = 0; row < rows; row++)
        {
            copy.StartRow();
            foreach (Cells cells in columns)
            {
                cells.Write(copy, row);
            }
        }
    }

    private static Cells CellsOf(ColumnType type, DataField field) =>
        type switch
        {
            ColumnType.String => new TextCells(field),
            ColumnType.Int32 => new ValueCells<int>(field),
            ColumnType.Double => new ValueCells<double>(field),
            ColumnType.Boolean => new ValueCells<bool>(field),
        };

    /// <summary>One column of the row group in hand.</summary>
    private abstract class Cells
    {
        public abstract Task ReadAsync(ParquetRowGroupReader group, int rows);

        public abstract void Write(NpgsqlBinaryImporter copy, int row);

        protected static Memory<T> Room<T>(ref T[] buffer, int rows)
        {
            if (buffer.Length < rows)
            {
                buffer = new T[rows];
            }

            return buffer.AsMemory(0, rows);
        }
    }

    private sealed class TextCells(DataField field) : Cells
    {
        private string?[] _values = [];

        public override async Task ReadAsync(ParquetRowGroupReader group, int rows) =>
            await group.ReadAsync(field, Room(ref _values, rows));

        // PostgreSQL's text cannot hold NUL, so the replacement character marks its place.
        public override void Write(NpgsqlBinaryImporter copy, int row) =>
            copy.Write(_values[row]?.Replace('\0', '\uFFFD'), NpgsqlDbType.Text);
    }

    private sealed class ValueCells<T>(DataField field) : Cells
        where T : struct
    {
        private T[] _required = [];
        private T?[] _optional = [];

        public override async Task ReadAsync(ParquetRowGroupReader group, int rows) =>
            await (
                field.IsNullable
                    ? group.ReadAsync(field, Room(ref _optional, rows))
                    : group.ReadAsync(field, Room(ref _required, rows))
            );

        public override void Write(NpgsqlBinaryImporter copy, int row)
        {
            if ((field.IsNullable ? _optional[row] : _required[row]) is T value)
            {
                copy.Write(value);
            }
            else
            {
                copy.WriteNull();
            }
        }
    }
}
