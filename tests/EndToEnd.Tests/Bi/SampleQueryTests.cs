using System.Data;
using System.Globalization;
using System.Text.RegularExpressions;
using Dapper;
using Keepscore.EndToEnd.Tests.Commands;
using Npgsql;

namespace Keepscore.EndToEnd.Tests.Bi;

[Slow]
public sealed partial class SampleQueryTests : OutputTest
{
    [Fact]
    public void Every_query_in_the_docs_gives_the_same_rows_in_duckdb_and_postgresql()
    {
        using var server = new ScratchPostgres();
        string database = server.NewDatabase();
        Run(Cli.Sample, "--postgres", database).Expect(0);
        using var duck = PublishedRuns.Open(Out);
        using var postgres = new NpgsqlConnection($"{database};Search Path=keepscore;Pooling=false");

        string[] queries =
        [
            .. SqlBlock()
                .Matches(File.ReadAllText(Repository.PathTo("docs", "bi.md")))
                .Select(block => block.Groups[1].Value),
        ];
        Assert.NotEmpty(queries);
        Assert.All(queries, query =>
        {
            object?[] embedded = Cells(duck, query);
            object?[] shared = Cells(postgres, query);
            Assert.NotEmpty(embedded);
            Assert.Equal(embedded.Length, shared.Length);
            foreach (var (expected, actual) in embedded.Zip(shared))
            {
                if (expected is double figure)
                {
                    Near.Equal(figure, Convert.ToDouble(actual, CultureInfo.InvariantCulture));
                }
                else
                {
                    Assert.Equal(expected, actual);
                }
            }
        });
    }

    private static object?[] Cells(IDbConnection database, string query) =>
        [.. database.Query(query).Cast<IDictionary<string, object?>>().SelectMany(row => row.Values)];

    [GeneratedRegex("```sql\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex SqlBlock();
}
