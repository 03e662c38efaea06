using Dapper;
using DuckDB.NET.Data;
using Keepscore.Report.Runs;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Sql;

/// <summary>Finds the companies that one run has results for and a later one does not.</summary>
internal static class LostCompanies
{
    // One table for each exhibit, since a company whose IEE went missing still has its Schedule P results.
    private static readonly Table[] Exhibits = [IeeTables.IeeAllocation, IeeTables.IeeDirect, PayoutTables.PaymentDates, IeeTables.StateProfitability];

    /// <summary>In the order of their codes. Companies that are new in the later run do not make up for them.</summary>
    public static IReadOnlyList<string> Between(StoredRun earlier, StoredRun later)
    {
        using DuckDBConnection duck = DuckDb.Open();
        IEnumerable<string> lost = Exhibits.Select(table => $"(SELECT entity FROM {ParquetSql.Rows(earlier, table)} EXCEPT SELECT entity FROM {ParquetSql.Rows(later, table)})");
        return [.. duck.Query<string>($"""
            SELECT entity FROM {ParquetSql.Rows(earlier, ReferenceTables.Entities)}
            WHERE entity_type = 'company' AND entity IN ({string.Join(" UNION ", lost)}) ORDER BY entity
            """)];
    }
}
