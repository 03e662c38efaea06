namespace Keepscore.Report.Sql;

/// <summary>Names of tables and columns in SQL, which DuckDB and PostgreSQL quote alike.</summary>
internal static class Identifiers
{
    public static string Quoted(string name) => $"\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    public static string List(IEnumerable<string> names) => string.Join(", ", names.Select(Quoted));
}
