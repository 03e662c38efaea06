using Dapper;
using Keepscore.Compute;
using Keepscore.Generator;
using Keepscore.Report.Sql;
using Keepscore.Report.Tables;
using Keepscore.Report.Text;

namespace Keepscore.Report.Tests.Files;

public sealed class SecondReaderTests
{
    [Fact]
    public void DuckDb_reads_from_every_parquet_file_the_values_that_were_computed()
    {
        const int Companies = 4;
        using var scratch = new ScratchFolder();
        SmallRun.WriteTo(scratch.Root, Companies);
        var computed = new ComputedRows([
            .. Analysis.Prepare(FilingSet.Of(MadeUpIndustry.Sample.Companies.Take(Companies)), new(), 1).Run(),
        ]);

        using var duck = DuckDb.Open();
        string[] files = Directory.GetFiles(scratch.Root, "*.parquet");
        Assert.Equal(Catalog.Tables.Count, files.Length);
        Assert.All(files, file =>
        {
            RowSet expected = Catalog
                .Tables.Single(table => table.Name == Path.GetFileNameWithoutExtension(file))
                .Accept(computed);
            IDictionary<string, object?>[] read =
            [
                .. duck.Query($"FROM read_parquet({DuckDb.Literal(file)})").Cast<IDictionary<string, object?>>(),
            ];

            // No made-up triangle goes beyond age 10.
            Assert.Equal(Path.GetFileNameWithoutExtension(file) == "late_payout_patterns", read.Length == 0);
            Assert.All(read.Take(1), row => Assert.Equal(expected.Columns, row.Keys));
            Assert.Equal(
                expected.Rows.SelectMany(row => row),
                read.SelectMany(row => row.Values),
                EqualityComparer<object?>.Default
            );
        });
    }

    private sealed class ComputedRows(Results[] run) : ITableVisitor<RowSet>
    {
        public RowSet Visit<TRow>(Table<TRow> table) => RowSet.Of(table, run.SelectMany(table.RowsOf));
    }
}
