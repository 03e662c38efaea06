using System.Data.Common;
using System.Text.Json.Nodes;
using Dapper;
using DuckDB.NET.Data;
using Keepscore.Domain;
using Keepscore.Report.Files;
using Keepscore.Report.Runs;
using Keepscore.Report.Sql;
using Keepscore.Report.Tables;
using static Keepscore.Report.Scenarios.ComparisonTables;
using static Keepscore.Report.Sql.DuckDb;

namespace Keepscore.Report.Scenarios;

/// <summary>One scenario's published run.</summary>
internal sealed record ScenarioRun(string Name, JsonObject Overrides, StoredRun Run);

/// <summary>Draws the comparison from the runs' Parquet files. Nothing is added up, so the figures are the runs' own to the last bit.</summary>
internal static class Comparison
{
    /// <summary>Writes the tables and their database to a folder, and returns the manifest with their row counts.</summary>
    /// <param name="runs">The base run, and then the scenarios.</param>
    public static RunManifest Write(
        string folder,
        RunManifest manifest,
        IReadOnlyList<ScenarioRun> runs,
        CancellationToken cancellation
    )
    {
        using DuckDBConnection duck = Open();
        duck.Execute(
            $"""
            SET memory_limit = '1GB';
            CREATE TABLE base AS {Figures(runs[0].Run)};
            CREATE TABLE scenarios (scenario VARCHAR, run_id VARCHAR, overrides VARCHAR);
            CREATE TABLE scenario_comparison AS {Beside(runs[0])} LIMIT 0
            """
        );
        foreach (ScenarioRun scenario in runs)
        {
            cancellation.ThrowIfCancellationRequested();
            string overrides = Literal(scenario.Overrides.ToJsonString());
            duck.Execute(
                $"""
                INSERT INTO scenarios VALUES ({Literal(scenario.Name)}, {Literal(scenario.Run.Id)}, {overrides});
                INSERT INTO scenario_comparison {Beside(scenario)} ORDER BY entity, year, line
                """
            );
        }

        manifest = manifest with
        {
            RowCounts = All.ToDictionary(table => table.Name, table => Save(duck, table, folder)),
        };
        DatabaseFile.Write(folder, All, []);
        return manifest;
    }

    /// <summary>The run of each scenario that a stored comparison was drawn from, the base run's among them.</summary>
    /// <exception cref="QueryException">Its list of scenarios cannot be read.</exception>
    public static Dictionary<string, string> RunIds(StoredRun comparison)
    {
        using DuckDBConnection duck = Open();
        string scenarios = ParquetSql.Rows(comparison, ComparisonTables.Scenarios);
        try
        {
            return duck.Query<(string, string)>($"SELECT scenario, run_id FROM {scenarios}").ToDictionary();
        }
        catch (DbException problem)
        {
            throw new QueryException($"The comparison in '{comparison.Folder}' is damaged. {Cause(problem)}");
        }
    }

    private static long Save(DuckDBConnection duck, Table table, string folder)
    {
        string columns = Identifiers.List(table.Columns.Select(column => column.Name));
        string file = Path.GetFullPath(Path.Combine(folder, ParquetFile.NameOf(table.Name)));
        duck.Execute($"COPY (SELECT {columns} FROM {table.Name}) TO {Literal(file)} (FORMAT parquet)");
        return duck.ExecuteScalar<long>($"SELECT count(*) FROM {table.Name}");
    }

    // A line that only one of the two runs has results for keeps its row, with nulls for the other's.
    private static string Beside(ScenarioRun scenario)
    {
        IEnumerable<string> measures = Measures.Select(measure =>
            $"own.{measure.Name}, own.{measure.Name} - base.{measure.Name} AS {measure.ChangeName}"
        );
        return $"""
            SELECT {Literal(scenario.Name)} AS scenario, entity, year, line, entity_type, {string.Join(", ", measures)}
            FROM ({Figures(scenario.Run)}) AS own FULL JOIN base USING (entity, year, line, entity_type)
            """;
    }

    /// <summary>One row for each entity, year and line of a run, with every measure.</summary>
    private static string Figures(StoredRun run)
    {
        string joined = Measures
            .GroupBy(measure => measure.Table)
            .Select(measures => FiguresOfTable(run, measures))
            .Aggregate((left, right) => $"{left} FULL JOIN {right} USING (entity, year, line)");
        string entities = $"SELECT entity, entity_type FROM {ParquetSql.Rows(run, ReferenceTables.Entities)}";
        return $"SELECT * FROM (SELECT * FROM {joined}) JOIN ({entities}) USING (entity)";
    }

    private static string FiguresOfTable(StoredRun run, IGrouping<Table, Measure> measures) =>
        $"""
            (SELECT entity, year, line, {string.Join(", ", measures.Select(Selected))}
            FROM {ParquetSql.Rows(run, measures.Key)} GROUP BY entity, year, line)
            """;

    private static string Selected(Measure measure)
    {
        string filter = measure.Model is { } model ? $" FILTER (model = {Literal(Names.Of(model))})" : "";
        return $"any_value({measure.Column}){filter} AS {measure.Name}";
    }
}
