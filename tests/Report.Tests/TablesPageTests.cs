using Dapper;
using Keepscore.Report.Scenarios;
using Keepscore.Report.Sql;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Tests;

public sealed class TablesPageTests
{
    [Fact]
    public void The_page_lists_every_table_view_and_column()
    {
        using var scratch = new ScratchFolder();
        using var database = RunDatabase.Open(SmallRun.WriteTo(scratch.Root));
        string[] Describe(View view) =>
            [
                $"`{view.Name}`",
                view.Meaning,
                string.Join(", ", database.Query<string>($"SELECT column_name FROM (DESCRIBE {view.Name})")),
            ];

        GeneratedDoc.MustEqual(
            "tables.md",
            $"""
            # Tables

            <!-- Generated from the declarations in src/Report/Tables. KEEPSCORE_UPDATE_DOCS=1 makes the tests rewrite it. -->

            Every run writes every table, empty where the input cannot feed it. Amounts are dollars and ratios are fractions. What
            cannot be computed is null, and `findings` says why; no figure is NaN or infinite. [output.md](output.md) describes the
            files.

            The tables hold companies, groups and the industry, and most have a `TOTAL` line, so a plain sum counts a dollar several
            times. Filter on `entities.entity_type` and on `line`, or use the [views](#views).

            {Markdown.Table(
                ["table", "key", "holds"],
                Catalog.Tables.Select(table =>
                    new[] { $"[`{table.Name}`](#{table.Name})", string.Join(", ", table.Key), table.Meaning }
                )
            )}

            ## Views

            They stand in `keepscore.duckdb` and in PostgreSQL, and have no Parquet files.

            {Markdown.Table(["view", "holds", "columns"], Catalog.Views.Select(Describe))}

            {string.Join("\n\n", Catalog.Tables.Select(Section))}

            ## Tables of the worker

            A worker with [scenarios](operating.md#scenarios) writes the two tables below to `OUT/scenarios/current`.

            {string.Join("\n\n", ComparisonTables.All.Select(Section))}

            """
        );
    }

    private static string Section(Table table) =>
        $"## {table.Name}\n\n"
        + Markdown.Table(
            ["column", "type", "unit", "meaning"],
            table.Columns.Select(column =>
                new[]
                {
                    $"`{column.Name}`",
                    column.Type.ToString().ToLowerInvariant(),
                    column.Unit == Unit.None ? "" : Names.Of(column.Unit),
                    column.Meaning,
                }
            )
        );
}
