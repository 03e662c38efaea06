using CsCheck;
using Keepscore.Generator;

namespace Keepscore.Ingest.Tests;

public sealed class RoundTripTests
{
    public static TheoryData<int> Batches => MutationTests.Batches;

    [Slow]
    [Theory]
    [MemberData(nameof(Batches))]
    public void Known_filings_read_back_the_same_in_any_form(int batch)
    {
        foreach (int seed in Enumerable.Range(batch * 20, 20))
        {
            IReadOnlyList<CompanyFilings> known = KnownFilings.Of(seed);
            Inputs read = Inputs.Read(new RandomForm(seed).Files(known), threads: 1 + (seed % 3));
            Assert.True(read.Errors.Count == 0, $"Seed {seed}: {read.Errors.ElementAtOrDefault(0)?.Message}");
            Assert.Equal(
                string.Join('\n', [$"seed {seed}", .. KnownFilings.Lines(known).Order()]),
                string.Join('\n', [$"seed {seed}", .. KnownFilings.Lines(read.Companies).Order()])
            );
        }
    }

    // Each table is read alone, so that a warning about one cannot excuse a silent misreading of another.
    [Slow]
    [Theory]
    [MemberData(nameof(Batches))]
    public void An_untidy_form_gives_the_clean_result_or_a_warning_or_error(int batch)
    {
        int tried = 0;
        int clean = 0;
        foreach (int seed in Enumerable.Range(batch * 4, 4))
        {
            foreach (Table table in Table.Of(KnownFilings.Of(seed), 1000).Where(table => table.Rows.Count > 0))
            {
                var form = new UntidyForm((seed * 10) + table.Name.Length);
                Inputs read = Inputs.Read([new RandomForm(seed).File(form.Rows(table))]);
                Table given =
                    table.Name == "triangles"
                        ? new(table.Name, table.Header[..6], table.Rows.ConvertAll(row => row[..6]))
                        : table;
                Inputs known = Inputs
                    .Read([
                        new RandomForm(0).File([
                            ["(000 omitted)"],
                            given.Header,
                            .. given.Rows,
                        ]),
                    ])
                    .Clean();
                bool isSame = KnownFilings
                    .Lines(known.Companies)
                    .Order()
                    .SequenceEqual(KnownFilings.Lines(read.Companies).Order());
                Assert.True(isSame || read.Alarms.Count > 0, $"Seed {seed}: the {table.Name} were misread in silence.");
                tried += form.HasSlip ? 0 : 1;
                clean += isSame && read.Errors.Count == 0 ? 1 : 0;
            }
        }

        // A reader that refused everything would keep the rule too.
        Assert.InRange(clean, 0.9 * tried, tried);
    }

    [Fact]
    public void The_sample_industry_reads_back_as_it_was_generated()
    {
        Inputs read = Inputs.From(Repository.PathTo("data-samples", "industry"));
        CompanyFilings[] known = [.. MadeUpIndustry.Sample.Companies];
        Assert.Empty(read.Findings);
        Assert.Equal(KnownFilings.Lines(known).Order(), KnownFilings.Lines(read.Companies).Order());
    }

    [Fact]
    public void Any_amount_comes_back_to_the_last_bit() =>
        Gen.OneOf(
                Gen.Double[-1e14, 1e14],
                Gen.Long[-1_000_000, 1_000_000].Select(cents => cents / 100.0),
                Gen.Int.Select(thousands => thousands * 1000.0)
            )
            .Array[1, 50]
            .ForAll(amounts =>
            {
                string rows = string.Concat(
                    amounts.Select((amount, row) => FormattableString.Invariant($"\n{row + 1},2024,16,{amount},0,0,0"))
                );
                Assert.Equal(
                    amounts,
                    Inputs
                        .Read(Inputs.IeeHeader + rows)
                        .Clean()
                        .Companies.Select(company => company.Net[0].PremiumsWritten)
                );
            });

    [Fact]
    public void Rows_of_a_company_scattered_over_many_blocks_all_come_back()
    {
        // Amounts that pack badly fill several blocks of eight megabytes.
        var rows =
            from year in Enumerable.Range(1925, 100)
            from line in LineCode
                .All.Where(line => !line.IsScheduleP && !line.IsTotal && line.Code is not ("32" or "34"))
                .Take(50)
            from company in Enumerable.Range(1, 80)
            select $"{company},{year},{line},{year}.0625,{company}.0625,0.0625,0.0625";
        Inputs read = Inputs.Read(string.Join('\n', [Inputs.IeeHeader, .. rows])).Clean();
        Assert.Equal(80, read.Companies.Count);
        Assert.All(read.Companies, company =>
            Assert.Equal(
                5000,
                company.Net.Count(row =>
                    row.PremiumsWritten == row.Year + .0625 && $"{(int)row.PremiumsEarned}" == company.Code
                )
            )
        );
    }

    [Theory]
    [InlineData("")]
    [InlineData("\n7,2024,\"16,1,2,3,4")]
    public void A_large_file_gives_the_same_filings_and_findings_on_any_number_of_threads(string brokenQuote)
    {
        static string Row(int row) =>
            $"{1 + (row / 100)},{1925 + (row % 100)},16,{(row % 7001 == 7000 ? "lots" : row)},\"1,{row % 900 + 100}\", 3 ,4";
        string rows = string.Join("\r\n", Enumerable.Range(0, 60_000).Select(Row));
        byte[] file = System.Text.Encoding.UTF8.GetBytes(
            $"{Inputs.IeeHeader}\n{rows}{brokenQuote}\n9000,2024,16,1,2,3,4\nSource: made up"
        );
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder.PathTo("iee.csv"), file);
        static IEnumerable<(string, int, double, double, int)> Rows(Inputs read) =>
            read.Companies.SelectMany(company =>
                company.Net.Select(row =>
                    (company.Code, row.Year, row.PremiumsWritten, row.PremiumsEarned, row.Source.Row)
                )
            );

        Inputs one = Inputs.From(folder.Root, threads: 1);
        Inputs several = Inputs.From(folder.Root, threads: 4);

        Assert.Equal(("600", 2024, 59_999, 1_699, 60_001), Rows(several).Last(row => row.Item1 == "600"));
        Assert.Equal(Rows(one), Rows(several));
        Assert.Equal(one.Findings, several.Findings);
        Assert.Equal(8, several.Errors.Count(error => error.Code == "bad_number"));
        Assert.Equal(
            Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(file)),
            several.Reading.Files[0].Sha256
        );
    }
}
