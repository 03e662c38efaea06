using System.Data.Common;
using System.Globalization;
using System.Text.RegularExpressions;
using DuckDB.NET.Data;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Files;

namespace Keepscore.Ingest.Sheets;

/// <summary>
/// A Parquet file, with its column names as row 1, as DuckDB reads it. Folders named like <c>year=2024</c> are further
/// columns, as Hive and Spark mean them.
/// </summary>
internal sealed partial class ParquetSheet : TypedSheet, IDisposable
{
    private const string HiveNull = "__HIVE_DEFAULT_PARTITION__";

    // One database serves all files, as a partitioned table has many and opening one is slow. It never downloads an extension.
    private static readonly Lazy<DuckDBConnection> Database = new(() =>
    {
        var database = new DuckDBConnection(
            "DataSource=:memory:;autoinstall_known_extensions=false;enable_external_file_cache=false;threads=1;temp_directory=''"
        );
        database.Open();
        return database;
    });

    private readonly DuckDBConnection _connection;
    private readonly string _file;
    private readonly string[] _folders;
    private Column[] _columns = [];
    private (string Name, string Value)[] _partitions = [];
    private DuckDBCommand? _query;
    private DbDataReader? _rows;
    private long _rowCount;

    /// <param name="path">Where the bytes are, which for an archive's entry is a temporary file.</param>
    /// <param name="folders">Those that may name partitions, from the outermost in.</param>
    public ParquetSheet(string name, string path, string[] folders)
        : base(name)
    {
        _folders = folders;
        _file = $"'{Wildcard().Replace(Path.GetFullPath(path), "[$0]").Replace("'", "''")}'";
        lock (Database)
        {
            _connection = Database.Value.Duplicate();
            _connection.Open();
        }
    }

    private enum Storage
    {
        Whole,
        Number,
        NumberAsText,
        Text,
    }

    public override ReadOnlySpan<byte> this[int column]
    {
        get
        {
            if (column >= _columns.Length)
            {
                var partition = _partitions.ElementAtOrDefault(column - _columns.Length);
                return column < Width ? Written(Row == 1 ? partition.Name : partition.Value, column) : [];
            }

            if (Row == 1)
            {
                return Written(_columns[column].Name, column);
            }

            if (_rows!.IsDBNull(column))
            {
                return [];
            }

            return _columns[column].Storage switch
            {
                Storage.Whole => WrittenValue(_rows.GetInt64(column), column),
                Storage.Number => WrittenValue(_rows.GetDouble(column), column),
                Storage.NumberAsText or Storage.Text => Written(_rows.GetString(column), column),
            };
        }
    }

    public override bool IsNumber(int column) => column < _columns.Length && _columns[column].Storage != Storage.Text;

    public override bool Next()
    {
        Row++;
        if (Row == 1)
        {
            return FileRefusal.Guard(Open);
        }

        if (FileRefusal.Guard(_rows!.Read))
        {
            return true;
        }

        // A page that cannot be decoded ends the stream of rows without a word.
        long read = Row - 2;
        return read == _rowCount
            ? false
            : throw FileRefusal.Damaged(
                $"only {Messages.Number(read)} of its {Messages.Number(_rowCount)} rows can be read"
            );
    }

    public void Dispose()
    {
        _rows?.Dispose();
        _query?.Dispose();
        _connection.Dispose();
    }

    /// <summary>How a column is selected so that its cells come as the plain text that the reader's rules know; null if it is nested.</summary>
    private static Column? ColumnOf(string name, string type, int place)
    {
        string column = $"#{place + 1}";
        return type.Split('(')[0] switch
        {
            _ when type.EndsWith(']') => null,
            "STRUCT" or "MAP" or "UNION" => null,
            "TINYINT" or "SMALLINT" or "INTEGER" or "BIGINT" or "UTINYINT" or "USMALLINT" or "UINTEGER" => new(
                name,
                $"{column}::BIGINT",
                Storage.Whole
            ),
            "DOUBLE" => new(name, column, Storage.Number),
            "FLOAT" or "DECIMAL" => new(name, $"{column}::VARCHAR", Storage.NumberAsText),
            "BLOB" => new(name, $"coalesce(try(decode({column})), {column}::VARCHAR)", Storage.Text),
            _ when type.StartsWith("TIMESTAMP", StringComparison.Ordinal) => new(
                name,
                $"make_timestamp(epoch_us({column}))::DATE::VARCHAR",
                Storage.Text
            ),
            _ => new(name, $"{column}::VARCHAR", Storage.Text),
        };
    }

    private bool Open()
    {
        string source = $"read_parquet({_file}, hive_partitioning = false)";
        _columns =
        [
            .. Query($"DESCRIBE FROM {source}")
                .Select((row, place) => ColumnOf((string)row[0], (string)row[1], place))
                .OfType<Column>(),
        ];
        _partitions =
        [
            .. Partitions().Where(partition => !_columns.Any(column => IsSameColumn(column.Name, partition.Name))),
        ];
        Width = _columns.Length + _partitions.Length;
        if (Width > Limits.Columns)
        {
            throw FileRefusal.TooWide(this);
        }

        _rowCount = Convert.ToInt64(
            Query($"SELECT num_rows FROM parquet_file_metadata({_file})")[0][0],
            CultureInfo.InvariantCulture
        );
        double bytes = (double)
            Query($"SELECT coalesce(sum(total_uncompressed_size), 0)::DOUBLE FROM parquet_metadata({_file})")[0][0];
        if (Math.Max(bytes, (double)_rowCount * Width) > Limits.UnpackedBytes)
        {
            throw FileRefusal.UnpacksTooFar();
        }

        _query = _connection.CreateCommand();
        _query.CommandText =
            $"SELECT {string.Join(", ", _columns.Select(column => column.Selection).DefaultIfEmpty("1"))} FROM {source}";
        _query.UseStreamingMode = true;
        _rows = _query.ExecuteReader();
        return true;
    }

    // A file's own column wins over a folder, whatever it is called.
    private static bool IsSameColumn(string own, string partition) =>
        own.Equals(partition, StringComparison.OrdinalIgnoreCase) || Captions.AreAlike(own, partition);

    private IEnumerable<(string Name, string Value)> Partitions() =>
        from folder in _folders.Reverse()
        let parts = folder.Split('=', 2)
        where parts is [{ Length: > 0 }, _]
        group parts[1] by parts[0] into partition
        select (partition.Key, partition.First() == HiveNull ? "" : Uri.UnescapeDataString(partition.First()));

    private List<object[]> Query(string sql)
    {
        using DuckDBCommand command = _connection.CreateCommand();
        command.CommandText = sql;
        using DbDataReader reader = command.ExecuteReader();
        List<object[]> rows = [];
        while (reader.Read())
        {
            rows.Add(new object[reader.FieldCount]);
            reader.GetValues(rows[^1]);
        }

        return rows;
    }

    [GeneratedRegex(@"[\[*?]")]
    private static partial Regex Wildcard();

    private sealed record Column(string Name, string Selection, Storage Storage);
}
