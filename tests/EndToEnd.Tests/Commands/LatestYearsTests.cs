using Keepscore.Report.Tables;

namespace Keepscore.EndToEnd.Tests.Commands;

[Slow]
public sealed class LatestYearsTests : OutputTest
{
    [Fact]
    public void The_latest_years_have_every_row_and_figure_of_a_full_run()
    {
        string[] tables =
        [
            .. Catalog
                .Tables.Where(table => table.Key.Contains("year") && table.Name != "group_members")
                .Select(table => table.Name),
        ];
        string[] Digests(string condition) =>
            [
                .. tables.Select(table =>
                    $"{table} {Cli.Query(Out, $"select count(*), sum(hash(t))::text from {table} t where {condition}")[0]}"
                ),
            ];

        Run(Cli.Sample).Expect(0);
        string[] full = Digests("year >= 2023");
        Run(Cli.Sample, "--set", "latest_years=2").Expect(0);

        Assert.Equal(full, Digests("true"));
    }
}
