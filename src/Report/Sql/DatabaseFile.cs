using System.Text;
using Dapper;
using DuckDB.NET.Data;
using Keepscore.Report.Files;
using Keepscore.Report.Runs;
using Keepscore.Report.Tables;
using static Keepscore.Report.Sql.DuckDb;

namespace Keepscore.Report.Sql;

/// <summary>Writes keepscore.duckdb, whose tables are views over the Parquet files beside it.</summary>
internal static class DatabaseFile
{
    public const string FileName = "keepscore.duckdb";

    // A stored path would go stale when the run is archived, moved or copied. DuckDB has no function for the path of
    // its own file, but by default it names its temporary folder after it. Where it does not, the variable says.
    private const string OwnFolder = $"""
        CASE WHEN getvariable('run_folder') IS NOT NULL THEN getvariable('run_folder') || '/'
        WHEN ends_with(current_setting('temp_directory'), '{FileName}.tmp') THEN left(current_setting('temp_directory'), -length('{FileName}.tmp'))
        ELSE error('Say which folder holds {FileName}: SET VARIABLE run_folder = ''out/current''') END
        """;

    public static string UseFolder(string folder) => $"SET VARIABLE run_folder = {Literal(Path.GetFullPath(folder))};";

    /// <summary>
    /// A view needs only its file's columns, so empty files stand in for the tables. The database can therefore be
    /// written while they are still being filled.
    /// </summary>
    public static void Write(string folder, IReadOnlyList<Table> tables, IReadOnlyList<View> views)
    {
        string standIns = Directory.CreateDirectory(Path.Combine(folder, "empty-tables")).FullName;
        using (var empty = new ParquetTables(standIns, tables))
        {
            empty.Complete();
        }

        using (DuckDBConnection connection = Open(Path.GetFullPath(Path.Combine(folder, FileName))))
        {
            connection.Execute(UseFolder(standIns) + Definitions(tables, views));
        }

        Directory.Delete(standIns, recursive: true);
    }

    private static string Definitions(IReadOnlyList<Table> tables, IReadOnlyList<View> views)
    {
        var sql = new StringBuilder("BEGIN;");
        foreach (Table table in tables)
        {
            string rows = ReadParquet($"{OwnFolder} || {Literal(ParquetFile.NameOf(table.Name))}");
            sql.Append(Create(table.Name, table.Meaning, $"SELECT * FROM {rows}"));
        }

        foreach (View view in views)
        {
            sql.Append(Create(view.Name, view.Meaning, view.Query));
        }

        return sql.Append(RunIdMacro()).Append("COMMIT; CHECKPOINT;").ToString();
    }

    // The views open their files anew for each query, so a client that stays open needs to ask which run it is reading.
    private static string RunIdMacro()
    {
        string manifest = NoPattern($"{OwnFolder} || {Literal(RunManifest.FileName)}");
        string pattern = Literal("\"run_id\": \"([^\"]+)\"");
        return $"CREATE MACRO run_id() AS (SELECT regexp_extract(content, {pattern}, 1) FROM read_text({manifest}));";
    }

    private static string Create(string name, string meaning, string query) =>
        $"CREATE VIEW {Identifiers.Quoted(name)} AS {query}\n; COMMENT ON VIEW {Identifiers.Quoted(name)} IS {Literal(meaning)};";
}
