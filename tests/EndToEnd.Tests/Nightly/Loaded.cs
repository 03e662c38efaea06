using System.Data.Common;
using Dapper;
using Keepscore.Report.Runs;
using Keepscore.Report.Sql;
using Npgsql;

namespace Keepscore.EndToEnd.Tests.Nightly;

/// <summary>Checks on what a run or a worker left in PostgreSQL.</summary>
internal static class Loaded
{
    // A few sound companies with triangles of ten years give these no rows.
    private static readonly string[] UsuallyEmpty =
    [
        "late_payout_patterns",
        "watch_list",
        "latest_watch_list",
        "signals",
    ];

    public static T Ask<T>(string database, string sql)
    {
        using var connection = new NpgsqlConnection(database);
        return connection.ExecuteScalar<T>(sql)!;
    }

    /// <summary>Every table and view of an output folder's current run has the same rows in the database, and so the same sums.</summary>
    public static void MustEqual(string database, string output, bool mayBeEmpty = false)
    {
        using DbConnection files = RunDatabase.Open(new OutputFolder(output).Current());
        using var server = new NpgsqlConnection(database);
        string[] relations = [.. files.Query<string>("SHOW TABLES")];
        Assert.NotEmpty(relations);
        foreach (string relation in relations)
        {
            string[] expected = Rows(files, relation);
            Assert.True(mayBeEmpty || expected.Length > 0 || UsuallyEmpty.Contains(relation), $"{relation} is empty.");
            Assert.Equal(expected, Rows(server, relation));
        }
    }

    /// <summary>No file under the folder, and none of the logs, has the password.</summary>
    public static void MustNotLeak(string password, string folder, params string[] logs) =>
        Assert.All(
            logs.Concat(Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Select(File.ReadAllText)),
            text => Assert.DoesNotContain(password, text, StringComparison.Ordinal)
        );

    // A double prints with all its digits. A column that was added in place stands last, so columns go by name.
    private static string[] Rows(DbConnection connection, string relation) =>
        [
            .. connection
                .Query($"SELECT * FROM keepscore.{relation}")
                .Cast<IDictionary<string, object?>>()
                .Select(row => string.Join(", ", row.OrderBy(cell => cell.Key, StringComparer.Ordinal)))
                .Order(StringComparer.Ordinal),
        ];
}
