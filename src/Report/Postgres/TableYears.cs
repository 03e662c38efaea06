using Dapper;
using DuckDB.NET.Data;
using Keepscore.Report.Sql;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Postgres;

/// <summary>A table's file, taken year by year, so that a load can leave alone the years that have not changed.</summary>
internal static class TableYears
{
    /// <summary>Stands for the rows that have no year.</summary>
    public const int NoYear = 0;

    /// <summary>The year of a row, in SQL that DuckDB and PostgreSQL both accept.</summary>
    public static string YearOf(Table table)
    {
        if (table.Key.Contains("year"))
        {
            return "\"year\"";
        }

        return table.Columns.Any(column => column.Name == "year") ? $"coalesce(\"year\", {NoYear})" : $"({NoYear} + 0)";
    }

    /// <summary>For each year, a digest of its rows in the columns that both the file and the table have.</summary>
    public static Dictionary<int, YearDigest> Digests(Table table, string file)
    {
        using DuckDBConnection duck = Open();
        string[] inFile = [.. duck.Query<string>($"SELECT column_name FROM (DESCRIBE FROM {Rows(file)})")];
        string columns = Identifiers.List(table.Columns.Select(column => column.Name).Intersect(inFile));
        string sql = $"""
            SELECT {YearOf(table)}, count(*), sum(hash(hash({columns}), {DuckDb.Literal(columns)}))::text
            FROM {Rows(file)} GROUP BY 1
            """;
        return duck.Query<(int Year, long Rows, string Hash)>(sql)
            .ToDictionary(year => year.Year, year => new YearDigest(year.Rows, year.Hash));
    }

    /// <summary>Copies some of a file's rows to another.</summary>
    public static void Extract(string file, string condition, string into)
    {
        using DuckDBConnection duck = Open();
        duck.Execute(
            $"COPY (FROM {Rows(file)} WHERE {condition}) TO {DuckDb.Literal(into)} (FORMAT parquet, ROW_GROUP_SIZE 16384)"
        );
    }

    private static string Rows(string file) => DuckDb.ReadParquet(DuckDb.Literal(Path.GetFullPath(file)));

    // Each thread holds a row group of every column, and the server needs cores too.
    private static DuckDBConnection Open()
    {
        DuckDBConnection duck = DuckDb.Open();
        duck.Execute("SET threads = 2; SET enable_external_file_cache = false");
        return duck;
    }
}

internal sealed record YearDigest(long Rows, string Hash);
