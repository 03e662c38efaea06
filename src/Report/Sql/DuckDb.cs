using System.Data.Common;
using DuckDB.NET.Data;

namespace Keepscore.Report.Sql;

/// <summary>Opens the embedded database, and quotes text for it.</summary>
internal static class DuckDb
{
    /// <summary>A connection that never downloads an extension, and that spills to the system's temporary folder.</summary>
    public static DuckDBConnection Open(string source = ":memory:")
    {
        var connection = new DuckDBConnection(
            new DbConnectionStringBuilder
            {
                ["DataSource"] = source,
                ["autoinstall_known_extensions"] = "false",
                ["temp_directory"] = Path.Combine(Path.GetTempPath(), $"keepscore-{Guid.NewGuid():N}"),
            }.ConnectionString
        );
        connection.Open();
        return connection;
    }

    /// <summary>DuckDB's message, without its excerpt of SQL that the user did not write.</summary>
    public static string Cause(Exception problem) => problem.Message.Split("\n\nLINE ")[0];

    public static string Literal(string text) => $"'{text.Replace("'", "''", StringComparison.Ordinal)}'";

    /// <summary>Reads one Parquet file, given as an SQL expression. A folder named like a pattern, or like <c>year=2024</c>, means nothing special.</summary>
    public static string ReadParquet(string path) => $"read_parquet({NoPattern(path)}, hive_partitioning = false)";

    /// <summary>A path, given as an SQL expression, in which no character is a wildcard.</summary>
    public static string NoPattern(string path) => $@"regexp_replace({path}, '[\[*?]', '[\0]', 'g')";
}
