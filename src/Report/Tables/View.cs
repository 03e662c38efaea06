namespace Keepscore.Report.Tables;

/// <summary>
/// A ready query over the tables, in SQL that DuckDB and PostgreSQL both accept, with unqualified table names. After a
/// rollback it reads an earlier release's rows, so no row may depend on a table or column that is newer than the view.
/// </summary>
internal sealed record View(string Name, string Meaning, string Query)
{
    /// <summary>The columns that identify a row.</summary>
    public IReadOnlyList<string> Key { get; init; } = Keys.And();
}
