using Dapper;
using DuckDB.NET.Data;
using Keepscore.Report.Runs;
using Keepscore.Report.Sql;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Diff;

/// <summary>Who joined or left the watch list between two runs, and why.</summary>
internal static class WatchChanges
{
    /// <summary>
    /// Each year's list is compared with the same year's, the latest year first. A statement year that the earlier run
    /// did not reach is compared with that run's latest.
    /// </summary>
    public static IEnumerable<Change> Between(DuckDBConnection database, StoredRun before, StoredRun after)
    {
        string sql = $"""
            WITH years_before AS ({CompanyYears(before)}), years_after AS ({CompanyYears(after)}),
            compared AS (
              SELECT year, least(year, (SELECT max(year) FROM years_before)) AS year_before
              FROM (SELECT year FROM years_after UNION SELECT year FROM years_before)),
            b AS (
              SELECT w.* REPLACE (c.year AS year) FROM {ParquetSql.Rows(before, WatchTables.WatchList)} w
              JOIN compared c ON c.year_before = w.year)
            SELECT entity, year, coalesce(a.entity_name, b.entity_name, entity) AS name, b.rank AS rankbefore,
              a.rank AS rankafter, coalesce(a.reasons, b.reasons) AS reasons, y.entity IS NOT NULL AS hasfigures
            FROM b FULL JOIN {ParquetSql.Rows(after, WatchTables.WatchList)} a USING (entity, year)
            LEFT JOIN years_after y USING (entity, year)
            WHERE a.rank IS NULL OR b.rank IS NULL
            ORDER BY year DESC, a.rank NULLS LAST, b.rank
            """;
        return database
            .Query<Move>(sql)
            .Select(move => new Change(ChangeKind.WatchList, move.Name)
            {
                Entity = move.Entity,
                Year = move.Year,
                Detail = Describe(move),
                Before = move.RankBefore,
                After = move.RankAfter,
            });
    }

    private static string CompanyYears(StoredRun run) =>
        $"""
            SELECT entity, year FROM {ParquetSql.Rows(run, IrisTables.IrisRatios)}
            UNION SELECT entity, year FROM {ParquetSql.Rows(run, PayoutTables.PaymentDates)}
            """;

    private static string Describe(Move move)
    {
        if (move.RankAfter is not null)
        {
            return $"joined: {move.Reasons}";
        }

        string cause = move.HasFigures ? "No figure reaches its threshold." : "It has no usable filing for the year.";
        return $"left: {cause} Its reasons were: {move.Reasons}";
    }

    private sealed record Move(
        string Entity,
        int Year,
        string Name,
        int? RankBefore,
        int? RankAfter,
        string Reasons,
        bool HasFigures
    );
}
