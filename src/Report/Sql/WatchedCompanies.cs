using Dapper;
using DuckDB.NET.Data;
using Keepscore.Report.Files;
using Keepscore.Report.Runs;

namespace Keepscore.Report.Sql;

/// <summary>A company on the watch list.</summary>
internal sealed record WatchedCompany(string Entity, string? Name, int Year, int Rank);

/// <summary>Reads who is on a run's watch list.</summary>
internal static class WatchedCompanies
{
    private const string Table = "watch_list";

    /// <summary>
    /// Those that are listed for the latest year that they have filed, first rank first. While a year's filings come in,
    /// that is the year before for some. A run of release 1 has none.
    /// </summary>
    public static IReadOnlyList<WatchedCompany> Of(StoredRun? run)
    {
        if (run is null || !run.Manifest.Files.Contains(ParquetFile.NameOf(Table)))
        {
            return [];
        }

        using DuckDBConnection database = RunDatabase.Open(run);
        return
        [
            .. database.Query<WatchedCompany>(
                $"""
                WITH filed AS (
                  SELECT entity, year FROM iris_ratios
                  UNION SELECT entity, year FROM payment_dates
                  UNION SELECT entity, year FROM {Table}),
                latest AS (SELECT entity, max(year) AS year FROM filed GROUP BY entity)
                SELECT entity, entity_name AS name, year, rank FROM {Table} JOIN latest USING (entity, year)
                WHERE year >= (SELECT max(year) - 1 FROM latest) ORDER BY year DESC, rank, entity
                """
            ),
        ];
    }
}
