using System.Text.Json;
using System.Text.Json.Nodes;
using Dapper;
using DuckDB.NET.Data;

namespace Keepscore.Report.Sql;

/// <summary>
/// Refuses SQL that could change something. Being a SELECT is not enough: table functions such as enable_logging
/// write files, so a query may call only those that are known to read.
/// </summary>
internal static class ReadOnlySql
{
    private const string Refusal = "query cannot change anything";
    private const int DeepestTree = 4096;

    private static readonly string[] ReadingFamilies = ["read_", "parquet_", "duckdb_", "pragma_", "histogram"];

    private static readonly string[] ReadingFunctions =
    [
        "generate_series",
        "glob",
        "icu_calendar_names",
        "json_each",
        "json_tree",
        "pg_timezone_names",
        "query_table",
        "range",
        "repeat",
        "repeat_row",
        "sniff_csv",
        "sql_auto_complete",
        "summary",
        "test_all_types",
        "test_vector_types",
        "unnest",
        "which_secret",
    ];

    /// <exception cref="QueryException">The SQL cannot be parsed, or is not one query that only reads.</exception>
    public static void Require(DuckDBConnection connection, string sql)
    {
        string tree = connection.ExecuteScalar<string>($"SELECT json_serialize_sql({DuckDb.Literal(sql)})::varchar")!;
        JsonNode parsed = JsonNode.Parse(tree, documentOptions: new JsonDocumentOptions { MaxDepth = DeepestTree })!;
        if ((string?)parsed["error_type"] == "parser")
        {
            throw new QueryException($"Parser Error: {parsed["error_message"]}");
        }

        if (parsed["statements"] is not JsonArray { Count: 1 })
        {
            throw new QueryException($"{Refusal}: it takes one SELECT, DESCRIBE, SHOW or SUMMARIZE statement.");
        }

        foreach (JsonObject call in TableFunctions(parsed))
        {
            string function = $"{call["function_name"]}";
            if (function.Equals("query", StringComparison.OrdinalIgnoreCase))
            {
                Require(connection, InnerSql(call));
            }
            else if (!IsKnownToRead(function))
            {
                throw new QueryException($"{Refusal}, and {function} is not among the table functions that only read.");
            }
        }
    }

    // SQL that is worked out as the query runs cannot be looked at beforehand.
    private static string InnerSql(JsonObject call) =>
        call["children"] is JsonArray and [{ } argument] && (string?)argument["class"] == "CONSTANT"
            ? $"{argument["value"]!["value"]}"
            : throw new QueryException(
                $"{Refusal}, so the function query takes only SQL that is written out in quotes."
            );

    private static bool IsKnownToRead(string function) =>
        ReadingFunctions.Contains(function, StringComparer.OrdinalIgnoreCase)
        || ReadingFamilies.Any(family => function.StartsWith(family, StringComparison.OrdinalIgnoreCase));

    private static IEnumerable<JsonObject> TableFunctions(JsonNode? node) =>
        node switch
        {
            JsonObject call when call["function"] is JsonObject function => TableFunctions(function).Prepend(function),
            JsonObject members => members.SelectMany(member => TableFunctions(member.Value)),
            JsonArray items => items.SelectMany(TableFunctions),
            _ => [],
        };
}
