namespace Keepscore.Report.Tables;

/// <summary>A ready query over the tables, in SQL that DuckDB and PostgreSQL both accept, with unqualified table names.</summary>
internal sealed record View(string Name, string Meaning, string Query)
{
    /// <summary>The columns that identify a row.</summary>
    public IReadOnlyList<string> Key { get; init; } = Keys.And();
}
