using System.Data.Common;
using System.Text.RegularExpressions;
using Dapper;
using Keepscore.Report.Runs;
using Keepscore.Report.Sql;
using Keepscore.Report.Tables;
using Npgsql;
using Rows = System.Collections.Generic.Dictionary<string, System.Collections.Generic.IDictionary<string, object?>>;

namespace Keepscore.EndToEnd.Tests.Releases;

/// <summary>
/// What a dashboard that was built on a release sees after an upgrade and after a rollback. The expected rows are those
/// that the release's own views gave, in its own folder and its own database.
/// </summary>
public class UpgradeTests(ScratchPostgres server) : IClassFixture<ScratchPostgres>
{
    [Theory]
    [MemberData(nameof(Release.All), MemberType = typeof(Release))]
    public void Every_table_and_view_keeps_its_rows_through_an_upgrade_and_a_rollback(int number)
    {
        using var release = new Release(number);
        string database = server.Restore(release.Dump);
        Dictionary<string, string[]> relations = release
            .Relations("tables")
            .Concat(release.Relations("views"))
            .ToDictionary();
        relations.Remove("findings");
        DbConnection Folder() => RunDatabase.Open(new OutputFolder(release.Out).Current());
        Dictionary<string, Rows>[] Both() =>
            [Read(Folder(), relations), Read(new NpgsqlConnection(database), relations)];
        Dictionary<string, Rows>[] old = Both();
        Assert.All(release.Relations("views").Keys, view => Assert.NotEmpty(old[1][view]));

        Cli.Run("run", release.Filings, "--out", release.Out, "--postgres", database).Expect(0);

        HashSet<string> corrected = CorrectedSince(number);
        Assert.All(old.Zip(Both()), place =>
        {
            Assert.Empty(RowsGone(place.First, place.Second));
            Assert.DoesNotContain(ColumnsMoved(place.First, place.Second), moved =>
                !corrected.Contains(moved.Relation) && !corrected.Contains(moved.Column)
            );
        });

        Cli.Run("rollback", "--out", release.Out, "--postgres", database).Expect(0);

        Assert.All(old.Zip(Both()), place => Assert.Equal(place.First, place.Second));
    }

    /// <summary>The tables and columns that the manual says a later release corrected.</summary>
    private static HashSet<string> CorrectedSince(int release)
    {
        string manual = File.ReadAllText(Repository.PathTo("docs", "operating.md"));
        string corrections = manual[manual.IndexOf("### Corrected figures", StringComparison.Ordinal)..];
        return
        [
            .. from row in Regex.Matches(corrections, @"^\| (\d+) \|(.*)$", RegexOptions.Multiline)
            where int.Parse(row.Groups[1].Value, provider: null) > release
            from name in Regex.Matches(row.Groups[2].Value, @"`(\w+)`")
            select name.Groups[1].Value,
        ];
    }

    private static IEnumerable<string> RowsGone(Dictionary<string, Rows> before, Dictionary<string, Rows> after) =>
        from relation in before
        from key in relation.Value.Keys.Except(after[relation.Key].Keys)
        select $"{relation.Key}: {key}";

    private static IEnumerable<(string Relation, string Column)> ColumnsMoved(
        Dictionary<string, Rows> before,
        Dictionary<string, Rows> after
    ) =>
        (
            from relation in before
            from row in relation.Value
            from cell in row.Value
            where !IsSame(cell.Value, after[relation.Key][row.Key][cell.Key])
            select (relation.Key, cell.Key)
        ).Distinct();

    // Adding in another order may change the last digits.
    private static bool IsSame(object? before, object? after) =>
        (before, after) is (double old, double now)
            ? Math.Abs(now - old) <= 1e-9 * Math.Max(1, Math.Abs(old))
            : Equals(before, after);

    /// <summary>The given columns of each table or view, with its rows by key.</summary>
    private static Dictionary<string, Rows> Read(DbConnection connection, Dictionary<string, string[]> relations)
    {
        using (connection)
        {
            return relations.ToDictionary(
                relation => relation.Key,
                relation =>
                    connection
                        .Query($"SELECT {Identifiers.List(relation.Value)} FROM keepscore.{relation.Key}")
                        .Cast<IDictionary<string, object?>>()
                        .ToDictionary(row => string.Join(' ', KeyOf(relation.Key).Select(column => row[column])))
            );
        }
    }

    private static IReadOnlyList<string> KeyOf(string relation) =>
        Catalog.Tables.FirstOrDefault(table => table.Name == relation)?.Key
        ?? Catalog.Views.Single(view => view.Name == relation).Key;
}
