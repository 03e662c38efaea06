using Dapper;
using Keepscore.Report.Tables;

namespace Keepscore.EndToEnd.Tests.Bi;

/// <summary>What a dashboard's relationships rely on.</summary>
[Collection(PublishedRuns.Collection)]
[Slow]
public sealed class JoinTests(PublishedRuns runs)
{
    public static TheoryData<string> Runs => [nameof(runs.Sample), nameof(runs.Flawed), nameof(runs.ScheduleP)];

    [Theory]
    [MemberData(nameof(Runs))]
    public void Every_entity_and_line_in_any_table_has_its_row(string run)
    {
        using var tables = PublishedRuns.Open(runs.Named(run));
        var references =
            from table in Catalog.Tables
            from column in table.Columns
            let target = column.Name.Split('_')[^1] switch
            {
                "entity" => "entity FROM entities",
                "line" => "line FROM lines",
                _ => null,
            }
            where target is not null
            select $"SELECT DISTINCT '{table.Name}.{column.Name} ' || {column.Name} FROM {table.Name} WHERE {column.Name} NOT IN (SELECT {target})";
        Assert.True(references.Count() > Catalog.Tables.Count);
        Assert.Empty(references.SelectMany(orphans => tables.Query<string>(orphans)));
    }

    [Theory]
    [MemberData(nameof(Runs))]
    public void Every_key_is_filled_and_unique(string run)
    {
        using var tables = PublishedRuns.Open(runs.Named(run));
        IEnumerable<(string Name, IReadOnlyList<string> Key)> keys =
        [
            .. Catalog.Tables.Where(table => table.Key.Count > 0).Select(table => (table.Name, table.Key)),
            .. Catalog.Views.Select(view => (view.Name, view.Key)),
        ];
        Assert.Empty(
            keys.SelectMany(table =>
                tables.Query<string>(
                    $"SELECT DISTINCT '{table.Name}' FROM {table.Name} GROUP BY {string.Join(", ", table.Key)} HAVING count(*) > 1 OR {string.Join(" IS NULL OR ", table.Key)} IS NULL"
                )
            )
        );
    }
}
