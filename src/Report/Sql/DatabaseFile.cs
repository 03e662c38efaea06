using System.Text;
using Dapper;
using DuckDB.NET.Data;
using Keepscore.Report.Files;
using Keepscore.Report.Runs;
using Keepscore.Report.Tables;
using static Keepscore.Report.Sql.DuckDb;

namespace Keepscore.Report.Sql;

/// <summary>Writes keepscore.duckdb, whose tables are views over the Parquet files beside it. Those must be complete first.</summary>
internal sealed class DatabaseFile(string folder, IReadOnlyList<Table> tables, IReadOnlyList<View> views) : IDisposable
{
    public const string FileName = "keepscore.duckdb";

    // A stored path would go stale when the run is archived, moved or copied. DuckDB has no function for the path of
    // its own file, but by default it names its temporary folder after it. Where it does not, the variable says.
    private const string OwnFolder = $"""
        CASE WHEN getvariable('run_folder') IS NOT NULL THEN getvariable('run_folder') || '/'
        WHEN ends_with(current_setting('temp_directory'), '{FileName}.tmp') THEN left(current_setting('temp_directory'), -length('{FileName}.tmp'))
        ELSE error('Say which folder holds {FileName}: SET VARIABLE run_folder = ''out/current''') END
        """;

    // Loading DuckDB takes longer than all that is asked of it, so that is done while the run computes.
    private readonly Task<DuckDBConnection> _connection = Task.Run(() =>
        Open(Path.GetFullPath(Path.Combine(folder, FileName)))
    );

    public static string UseFolder(string folder) => $"SET VARIABLE run_folder = {Literal(Path.GetFullPath(folder))};";

    public void Complete()
    {
        var sql = new StringBuilder(UseFolder(folder)).Append("BEGIN;");
        foreach (Table table in tables)
        {
            string rows = ReadParquet($"{OwnFolder} || {Literal(ParquetFile.NameOf(table.Name))}");
            sql.Append(Create(table.Name, table.Meaning, $"SELECT * FROM {rows}"));
        }

        foreach (View view in views)
        {
            sql.Append(Create(view.Name, view.Meaning, view.Query));
        }

        sql.Append(RunIdMacro()).Append("COMMIT; CHECKPOINT;");
        using DuckDBConnection connection = _connection.GetAwaiter().GetResult();
        connection.Execute(sql.ToString());
    }

    public void Dispose()
    {
        Task.WaitAny(_connection);
        if (_connection.IsCompletedSuccessfully)
        {
            _connection.Result.Dispose();
        }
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
