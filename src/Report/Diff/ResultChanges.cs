using Dapper;
using DuckDB.NET.Data;
using Keepscore.Report.Runs;
using Keepscore.Report.Sql;
using Keepscore.Report.Tables;
using Keepscore.Report.Text;

namespace Keepscore.Report.Diff;

/// <summary>What differs in two runs' results: the companies, each table's rows, and the figures that moved most.</summary>
internal sealed class ResultChanges(DuckDBConnection database, StoredRun before, StoredRun after)
{
    private static readonly (Table Table, string Column)[] Headlines =
    [
        (EvaTables.Eva, "estimated_economic_profit"),
        (IeeTables.IeeAllocation, "total_profit"),
        (EvaTables.Eva, "economic_profit"),
        (EvaTables.Eva, "insurance_profit"),
        (ReserveTables.AccidentYears, "estimated_incurred"),
        (ReserveTables.AccidentYears, "economic_profit"),
        (ReserveTables.ReserveAdequacy, "deficiency"),
        (PayoutTables.PaymentDates, "apd"),
        (PricingTables.ProfitProvisions, "provision"),
        (SurplusTables.SurplusAllocation, "allocated_surplus"),
        (IeeTables.StateProfitability, "economic_profit"),
        (IeeTables.StateProfitability, "insurance_profit"),
    ];

    /// <param name="top">How many moves to give of each figure, for the industry and for companies.</param>
    public static List<Change> Between(StoredRun before, StoredRun after, int top, CancellationToken cancellation)
    {
        using DuckDBConnection database = DuckDb.Open();
        var changes = new ResultChanges(database, before, after);
        List<Change> found = [.. changes.Companies()];
        bool IsInBoth(Table table) =>
            before.Manifest.RowCounts.ContainsKey(table.Name) && after.Manifest.RowCounts.ContainsKey(table.Name);
        if (IsInBoth(WatchTables.WatchList))
        {
            found.AddRange(WatchChanges.Between(database, before, after));
        }

        foreach (Table table in Catalog.Tables.Where(IsInBoth))
        {
            cancellation.ThrowIfCancellationRequested();

            // Runs of different releases are compared on the columns that both have.
            string[] columns = [.. changes.Columns(before, table).Intersect(changes.Columns(after, table))];
            if (changes.Rows(table, columns) is { } rows)
            {
                found.Add(rows);
                found.AddRange(
                    Headlines
                        .Where(headline => headline.Table == table && columns.Contains(headline.Column))
                        .SelectMany(headline => changes.Moves(table, headline.Column, top))
                );
            }
        }

        return found;
    }

    private IEnumerable<Change> Companies() =>
        database
            .Query<(string Entity, string? Name, bool Came)>(
                $"""
                SELECT entity, coalesce(a.name, b.name), b.entity IS NULL AS came
                FROM ({ScoredCompanies.Of(before)}) b FULL JOIN ({ScoredCompanies.Of(after)}) a USING (entity)
                WHERE a.entity IS NULL OR b.entity IS NULL ORDER BY came, length(entity), entity
                """
            )
            .Select(company => new Change(ChangeKind.Company, company.Name ?? company.Entity)
            {
                Entity = company.Entity,
                Detail = company.Came ? "came" : "went",
            });

    // A table without a key has only rows that came and rows that went.
    private Change? Rows(Table table, string[] columns)
    {
        string cells = Identifiers.List(columns);
        string identity = table.Key.Count > 0 ? Identifiers.List(table.Key) : cells;
        string Hashed(StoredRun run) =>
            $"SELECT hash({identity}) AS id, hash(row({cells})) AS cells FROM {ParquetSql.Rows(run, table)}";
        var (added, removed, changed) = database.QuerySingle<(long, long, long)>(
            $"""
            SELECT count(*) FILTER (b.id IS NULL), count(*) FILTER (a.id IS NULL), count(*) FILTER (a.cells <> b.cells)
            FROM ({Hashed(before)}) b FULL JOIN ({Hashed(after)}) a ON a.id = b.id
            """
        );
        long rowsBefore = before.Manifest.RowCounts[table.Name];
        long rowsAfter = after.Manifest.RowCounts[table.Name];
        if (added + removed + changed == 0 && rowsBefore == rowsAfter)
        {
            return null;
        }

        (long Rows, string Word)[] counts = [(changed, "changed"), (added, "added"), (removed, "removed")];
        IEnumerable<string> details = counts
            .Where(count => count.Rows > 0)
            .Select(count => $"{count.Rows} {count.Word}");
        return new(ChangeKind.Table, table.Name)
        {
            Detail = string.Join(", ", details),
            Before = rowsBefore,
            After = rowsAfter,
        };
    }

    private IEnumerable<string> Columns(StoredRun run, Table table) =>
        database.Query<string>($"SELECT column_name FROM (DESCRIBE SELECT * FROM {ParquetSql.Rows(run, table)})");

    private IEnumerable<Change> Moves(Table table, string column, int top)
    {
        string detail = table.Key.Except(["entity", "year", "line"]).Select(Identifiers.Quoted).SingleOrDefault("NULL");
        bool dollars = table.Columns.Single(declared => declared.Name == column).Unit == Unit.Dollars;
        string key = Identifiers.List(table.Key);
        string entities = ParquetSql.Rows(after, ReferenceTables.Entities);
        Figure? Shown(double value) => dollars ? Figure.Dollars(value) : Figure.Decimals(value, 4);
        IEnumerable<Change> Largest(ChangeKind kind, string type) =>
            database
                .Query<(string Entity, int Year, string Line, string? Detail, double Before, double After)>(
                    $"""
                    SELECT entity, year, line, {detail}::VARCHAR, b.{column}, a.{column}
                    FROM {ParquetSql.Rows(before, table)} b JOIN {ParquetSql.Rows(after, table)} a USING ({key})
                    WHERE abs(a.{column} - b.{column}) > 1e-9 * greatest(1, abs(b.{column}))
                      AND entity IN (SELECT entity FROM {entities} WHERE entity_type = '{type}')
                    ORDER BY abs(a.{column} - b.{column}) DESC, {key} LIMIT {top}
                    """
                )
                .Select(move => new Change(kind, $"{table.Name}.{column}")
                {
                    Entity = move.Entity,
                    Year = move.Year,
                    Line = move.Line,
                    Detail = move.Detail,
                    Before = Shown(move.Before),
                    After = Shown(move.After),
                    Difference = Shown(move.After - move.Before),
                });

        return Largest(ChangeKind.IndustryMove, "industry").Concat(Largest(ChangeKind.CompanyMove, "company"));
    }
}
