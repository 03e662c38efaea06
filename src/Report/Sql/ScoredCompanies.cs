using Dapper;
using DuckDB.NET.Data;
using Keepscore.Domain;
using Keepscore.Report.Runs;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Sql;

/// <summary>Which companies a run has results for.</summary>
internal static class ScoredCompanies
{
    // One table for each exhibit, since a company whose IEE went missing still has its Schedule P results.
    private static readonly (Exhibit Exhibit, Table Table)[] Exhibits =
    [
        (Exhibit.NetIee, IeeTables.IeeAllocation),
        (Exhibit.DirectIee, IeeTables.IeeDirect),
        (Exhibit.ScheduleP, PayoutTables.PaymentDates),
        (Exhibit.StatePage, IeeTables.StateProfitability),
    ];

    /// <summary>A query for the entity and name of each company with any result.</summary>
    public static string Of(StoredRun run) =>
        $"SELECT entity, name FROM {ParquetSql.Rows(run, ReferenceTables.Entities)} WHERE entity IN (SELECT entity FROM ({LatestYears(run)}))";

    /// <summary>Each company with each exhibit that gave it results.</summary>
    public static HashSet<(string Company, Exhibit Exhibit)> ByExhibit(StoredRun run) =>
        [.. Read(run).Select(scored => (scored.Company, scored.Exhibit))];

    /// <summary>
    /// Those that had an exhibit's results in the earlier run's latest year, and have none of them in the later run.
    /// </summary>
    public static IEnumerable<(string Company, Exhibit Exhibit, int Year)> LostBetween(
        StoredRun earlier,
        StoredRun later
    )
    {
        HashSet<(string, Exhibit)> kept = ByExhibit(later);
        return from scored in Read(earlier)
            group scored by scored.Exhibit into exhibit
            let latest = exhibit.Max(scored => scored.Year)
            from scored in exhibit
            where scored.Year == latest && !kept.Contains((scored.Company, scored.Exhibit))
            select scored;
    }

    private static (string Company, Exhibit Exhibit, int Year)[] Read(StoredRun run)
    {
        using DuckDBConnection duck = DuckDb.Open();
        return [.. duck.Query<(string, Exhibit, int)>(LatestYears(run))];
    }

    private static string LatestYears(StoredRun run)
    {
        IEnumerable<string> results = Exhibits.Select(source =>
            $"SELECT entity, {(int)source.Exhibit} AS exhibit, year FROM {ParquetSql.Rows(run, source.Table)}"
        );
        return $"""
            SELECT entity, exhibit, max(year) FROM ({string.Join(" UNION ALL ", results)})
            JOIN {ParquetSql.Rows(run, ReferenceTables.Entities)} USING (entity)
            WHERE entity_type = 'company' GROUP BY ALL
            """;
    }
}
