using System.Data.Common;
using Dapper;
using DuckDB.NET.Data;
using Keepscore.Report.Runs;
using Keepscore.Report.Sql;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Tests.Sql;

public sealed class RunDatabaseTests : IDisposable
{
    private const string Companies = "SELECT count(DISTINCT entity) FROM scorecard";

    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("moved")]
    [InlineData("O'Brien & Søn; 100%, final")]
    [InlineData("out[1]")]
    [InlineData("entity=2024")]
    public void A_moved_run_reads_its_own_files_for_keepscore_and_for_any_other_client(string name)
    {
        StoredRun written = SmallRun.WriteTo(_scratch.PathTo("out1"), companies: 2);
        Directory.Move(written.Folder, _scratch.PathTo(name));
        SmallRun.WriteTo(written.Folder, companies: 1);
        StoredRun moved = written with { Folder = _scratch.PathTo(name) };

        Assert.Equal([2L], Assert.Single(Rows(moved, Companies)));
        using var client = new DuckDBConnection(
            new DbConnectionStringBuilder
            {
                ["DataSource"] = moved.PathTo(DatabaseFile.FileName),
                ["ACCESS_MODE"] = "READ_ONLY",
            }.ConnectionString
        );
        Assert.Equal(2, client.ExecuteScalar<long>(Companies));
    }

    [Fact]
    public void A_client_that_attaches_the_file_is_told_to_name_the_folder()
    {
        StoredRun run = SmallRun.WriteTo(_scratch.Root);
        using var client = new DuckDBConnection("DataSource=:memory:");
        client.Open();
        client.Execute($"ATTACH {DuckDb.Literal(run.PathTo(DatabaseFile.FileName))} AS k (READ_ONLY)");
        Assert.Contains(
            "SET VARIABLE run_folder",
            Assert.ThrowsAny<DbException>(() => client.Execute("FROM k.eva")).Message
        );
        client.Execute($"SET VARIABLE run_folder = {DuckDb.Literal(run.Folder)}");
        Assert.Equal(2, client.ExecuteScalar<long>("SELECT count(DISTINCT entity) FROM k.scorecard"));
    }

    [Fact]
    public void Each_table_has_its_declared_columns_and_the_rows_that_were_counted()
    {
        StoredRun run = SmallRun.WriteTo(_scratch.Root);
        using DuckDBConnection database = RunDatabase.Open(run);
        foreach (Table table in Catalog.Tables)
        {
            Assert.Equal(
                table.Columns.Select(column => column.Name),
                database.Query<string>($"SELECT column_name FROM (DESCRIBE {table.Name})")
            );
            Assert.Equal(
                run.Manifest.RowCounts[table.Name],
                database.ExecuteScalar<long>($"SELECT count(*) FROM {table.Name}")
            );
        }
    }

    [Fact]
    public void A_query_can_read_but_not_write()
    {
        StoredRun run = SmallRun.WriteTo(_scratch.Root);
        Dictionary<string, byte[]> Files() =>
            Directory
                .GetFiles(run.Folder, "*", SearchOption.AllDirectories)
                .ToDictionary(file => file, File.ReadAllBytes);
        Dictionary<string, byte[]> before = Files();
        string logging = $"enable_logging(storage = 'file', storage_path = {DuckDb.Literal(run.PathTo("log"))})";
        string copy = $"COPY (SELECT 1) TO {DuckDb.Literal(run.PathTo("eva.parquet"))}";
        foreach (
            string sql in new[]
            {
                "DROP VIEW eva",
                "CREATE TABLE t AS FROM eva",
                "DELETE FROM eva",
                copy,
                $"SELECT 1; {copy}",
                $"EXPLAIN ANALYZE {copy}",
                $"EXPORT DATABASE {DuckDb.Literal(run.Folder)}",
                $"FROM {logging}",
                $"SELECT (SELECT count(*) FROM system.main.{logging})",
                $"SUMMARIZE FROM {logging}",
                $"FROM query({DuckDb.Literal($"FROM {logging}")})",
                $"FROM query({DuckDb.Literal($"FROM query({DuckDb.Literal($"FROM {logging}")})")})",
                $"FROM query('FROM ' || {DuckDb.Literal(logging)})",
                $"FROM query({DuckDb.Literal(copy)})",
                $"FROM enable_profiling(save_location = {DuckDb.Literal(run.PathTo("profile.json"))})",
            }
        )
        {
            Assert.StartsWith("query cannot change", Assert.Throws<QueryException>(() => Rows(run, sql)).Message);
        }

        foreach (
            string sql in new[]
            {
                "show tables",
                "describe eva",
                "from query('select 1')",
                "from QUERY('from query(''from eva'')')",
                $"from range(2), read_parquet({DuckDb.Literal(run.PathTo("lines.parquet"))})",
                "summarize lines",
                "with t as (from eva) select 'it''s' from t; -- done",
                "pivot surplus_allocation on method in ('iee', 'nycb') using sum(share) group by year",
            }
        )
        {
            Assert.NotEmpty(Rows(run, sql));
        }

        Assert.Contains("::varchar", Assert.Throws<QueryException>(() => Rows(run, "select interval 3 month")).Message);
        Assert.Contains("syntax error", Assert.Throws<QueryException>(() => Rows(run, "selec 1")).Message);
        Assert.Equal(before, Files());
    }

    private static List<object?[]> Rows(StoredRun run, string sql)
    {
        using RunDatabase.Answer answer = RunDatabase.Query(run, sql, CancellationToken.None);
        return [.. answer.Rows.Rows];
    }
}
