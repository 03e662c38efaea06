using Dapper;
using DuckDB.NET.Data;
using Keepscore.Report.Runs;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Sql;

/// <summary>Which companies a run has results for.</summary>
internal static class ScoredCompanies
{
    // One table for each exhibit, since a company whose IEE went missing still has its Schedule P results.
    private static readonly Table[] Exhibits =
    [
        IeeTables.IeeAllocation,
        IeeTables.IeeDirect,
        PayoutTables.PaymentDates,
        IeeTables.StateProfitability,
    ];

    /// <summary>A query for the entity and name of each company with any result.</summary>
    public static string Of(StoredRun run) => Among(run, table => Entities(run, table));

    /// <summary>
    /// Those that had an exhibit's results in the earlier run's latest year, and have none of them in the later run.
    /// </summary>
    public static IReadOnlyList<string> LostBetween(StoredRun earlier, StoredRun later)
    {
        string Lost(Table table) =>
            $"""
                ({Entities(earlier, table)} WHERE year = (SELECT max(year) FROM {ParquetSql.Rows(earlier, table)})
                EXCEPT {Entities(later, table)})
                """;
        using DuckDBConnection duck = DuckDb.Open();
        return [.. duck.Query<string>(Among(earlier, Lost))];
    }

    private static string Entities(StoredRun run, Table table) => $"SELECT entity FROM {ParquetSql.Rows(run, table)}";

    private static string Among(StoredRun run, Func<Table, string> entitiesOfExhibit) =>
        $"""
            SELECT entity, name FROM {ParquetSql.Rows(run, ReferenceTables.Entities)}
            WHERE entity_type = 'company' AND entity IN ({string.Join(" UNION ", Exhibits.Select(entitiesOfExhibit))})
            """;
}
