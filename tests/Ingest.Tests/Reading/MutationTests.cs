using System.Text;

namespace Keepscore.Ingest.Tests;

public sealed class MutationTests
{
    private static readonly byte[][] Splinters =
    [
        .. "\"|,|;|\n|\r|\t|\0|-|(|)|.|1e999|1e308|NaN|Infinity|prior|Total|9999999999999999999999|0|35|2099|1910|%|\uFEFF|100|(000 omitted)"
            .Split('|')
            .Select(Encoding.UTF8.GetBytes),
    ];

    /// <summary>Each batch is a seed. KEEPSCORE_FUZZ_BATCHES asks for more of them.</summary>
    public static TheoryData<int> Batches =>
        [
            .. Enumerable.Range(
                0,
                int.TryParse(Environment.GetEnvironmentVariable("KEEPSCORE_FUZZ_BATCHES"), out int batches)
                    ? batches
                    : 8
            ),
        ];

    [Slow]
    [Theory(Timeout = 600_000)]
    [MemberData(nameof(Batches))]
    public Task Damaged_files_give_findings_and_finite_figures(int batch) =>
        Task.Run(() =>
        {
            var random = new Random(batch);
            List<(string Name, byte[] Bytes)> files =
            [
                .. new RandomForm(batch).Files(KnownFilings.Of(batch, companies: 1)),
                ("old.xls", File.ReadAllBytes(FormatTests.Xls)),
                (
                    "patterns.csv",
                    "line,age,cumulative_paid,tail_rate\nA,1,0.5,0.3\nA,2,0.75,0.3\nB,1,40%,\n"u8.ToArray()
                ),
                (
                    "rates.csv",
                    "year,average_yield,year_end_yield,tax_rate\n2023,0.04,0.05,0.21\n2024,0.04,0.03,\n"u8.ToArray()
                ),
                (
                    "fred.csv",
                    Encoding.UTF8.GetBytes(
                        "observation_date,GS2"
                            + string.Concat(Enumerable.Range(1, 12).Select(month => $"\n2020-{month:00}-01,4.25"))
                    )
                ),
            ];
            for (int round = 0; round < 25; round++)
            {
                AssertFinite(Inputs.Read([.. files.Select(file => (file.Name, Mutated(file.Bytes, random)))]));
            }
        });

    // An archive's checksums and Parquet's offsets stop most damage early, so this damage is done behind them.
    [Slow]
    [Theory(Timeout = 600_000)]
    [MemberData(nameof(Batches))]
    public Task Damage_inside_a_workbook_or_Parquet_gives_findings_and_finite_figures(int batch) =>
        Task.Run(() =>
        {
            var random = new Random(batch);
            Table table = Table.Of(KnownFilings.Of(batch, companies: 1), 1).First();
            byte[] xlsx = Formats.Xlsx(("Statement", [table.Header, .. table.Rows])),
                parquet = Formats.Parquet(table, 1),
                xls = File.ReadAllBytes(FormatTests.Xls);
            string InSomeParts(string xml) =>
                random.Next(3) > 0 ? xml : Encoding.UTF8.GetString(Mutated(Encoding.UTF8.GetBytes(xml), random));
            for (int round = 0; round < 25; round++)
            {
                AssertFinite(
                    Inputs.Read([
                        ("a.xlsx", Formats.Altered(xlsx, InSomeParts)),
                        ("b.parquet", Overwritten(parquet, random)),
                        ("c.xls", Overwritten(xls, random)),
                    ])
                );
            }
        });

    [Fact(Timeout = 600_000)]
    public Task A_Parquet_footer_that_ends_inside_a_number_is_refused() =>
        Task.Run(() =>
            Inputs
                .Read([.. "PAR1"u8, 0x15, 0x80, 2, 0, 0, 0, .. "PAR1"u8], name: "a.parquet")
                .Found("unreadable_file", "damaged")
        );

    [Fact]
    public void A_damaged_archive_or_workbook_is_refused_or_else_read_unchanged()
    {
        var random = new Random(1);
        byte[] text = Encoding.UTF8.GetBytes($"{Inputs.IeeHeader}\n86,2024,16,1111,2222,3333,4444");
        byte[] workbook = Formats.Xlsx(("IEE", [Inputs.IeeHeader.Split(','), [86, 2024, 16, 1111, 2222, 3333, 4444]]));
        foreach (
            byte[] whole in new[]
            {
                Formats.Gzip(text),
                Formats.Zip(System.IO.Compression.CompressionLevel.NoCompression, ("iee.csv", text)),
                workbook,
            }
        )
        {
            for (int round = 0; round < 150; round++)
            {
                Inputs read = Inputs.Read(
                    round % 5 == 0 ? whole[..random.Next(whole.Length)] : Overwritten(whole, random),
                    name: "iee.zip"
                );
                Assert.True(
                    read.Errors.Count > 0
                        || read.Only.Net
                            is [
                                {
                                    PremiumsWritten: 1111,
                                    PremiumsEarned: 2222,
                                    LossesUnpaid: 3333,
                                    UnearnedPremiums: 4444
                                },
                            ]
                );
            }
        }
    }

    private static byte[] Overwritten(byte[] whole, Random random)
    {
        byte[] bytes = [.. whole];
        random.NextBytes(bytes.AsSpan(random.Next(bytes.Length - 4), random.Next(1, 5)));
        return bytes;
    }

    private static byte[] Mutated(byte[] whole, Random random)
    {
        List<byte> bytes = [.. whole];
        for (int changes = random.Next(1, 6); changes > 0 && bytes.Count > 0; changes--)
        {
            // Headers matter most, and they come first.
            int at = random.Next(random.Next(3) == 0 ? Math.Min(300, bytes.Count) : bytes.Count),
                length = Math.Min(random.Next(1, 200), bytes.Count - at);
            switch (random.Next(6))
            {
                case 0:
                    bytes.RemoveRange(at, random.Next(8) == 0 ? bytes.Count - at : length);
                    break;
                case 1:
                    bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length));
                    break;
                case 2 or 3:
                    bytes.InsertRange(at, Splinters[random.Next(Splinters.Length)]);
                    break;
                default:
                    bytes[at] = (byte)random.Next(256);
                    break;
            }
        }

        return [.. bytes];
    }

    private static void AssertFinite(Inputs read)
    {
        // Laying the filings out makes a decimal of every amount, which throws for NaN and infinity.
        _ = KnownFilings.Lines(read.Companies);
        FilingSet filings = read.Reading.Filings;
        Assert.All(
            [
                .. filings.Rates.SelectMany(rates =>
                    new[] { rates.AverageYield, rates.YearEndYield, rates.TaxRate ?? 0 }
                ),
                .. filings.Patterns.SelectMany(pattern => pattern.CumulativePaid.Append(pattern.TailRate ?? 0)),
            ],
            (double fraction) => Assert.InRange(fraction, -1, 1)
        );
        Assert.All(read.Reading.Files, file =>
            Assert.True(
                file.RowsRead > file.RowsRejected
                    || read.Findings.Any(finding =>
                        finding.Source.File?.StartsWith(file.Path, StringComparison.Ordinal) == true
                    ),
                $"{file.Path} gave no rows and no finding."
            )
        );
    }
}
