using System.Text;
using SpreadCheetah;

namespace Keepscore.Ingest.Tests;

public sealed class FormatTests
{
    /// <summary>Made-up figures in Excel 97's format, written by Python's xlwt: a cover, an IEE with one #REF!, and a statement.</summary>
    internal static readonly string Xls = Repository.PathTo("tests", "Ingest.Tests", "Reading", "made-up.xls");

    private static readonly object?[] Header = Inputs.IeeHeader.Split(',');

    [Fact]
    public void An_xls_workbook_is_read_sheet_by_sheet()
    {
        Inputs read = Inputs.From(Xls);
        Assert.True(
            read["86"]
                is {
                    Name: "Société Fictive",
                    Statements: [{ Surplus: 5_000_000 }],
                    Net: [{ Year: 2024, Line.Code: "17.1", PremiumsEarned: 1_100_500, Commissions: 150_000 }],
                }
        );
        Assert.Equal("87", read.Found("bad_number", "made-up.xls!IEE, row 5", "'#REF!'").Entity);
        Assert.Single(read.Errors);
        Assert.Single(read["88"].Net);
    }

    [Theory]
    [InlineData("<c t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>", "'#DIV/0!' is not a number")]
    [InlineData("<c r=\"G2\"><f>1+1</f><v></v></c>", "a formula has no stored result")]
    public void A_broken_xlsx_cell_is_never_zero(string cell, string cause) =>
        WithLastCell(cell).Found("bad_number", "!IEE, row 2", "unearned_premiums", cause);

    [Theory]
    [InlineData("<c><f>1+1</f><v>2</v></c>", 2)]
    [InlineData("<c t=\"str\"><f>\"\"</f><v></v></c>", 0)]
    public void A_formula_counts_by_its_stored_result(string cell, double expected) =>
        Assert.Equal(expected, WithLastCell(cell).Only.Net[0].UnearnedPremiums);

    [Fact]
    public async Task A_cell_shown_as_a_percentage_is_not_divided_twice()
    {
        var stream = new MemoryStream();
        await using (Spreadsheet workbook = await Spreadsheet.CreateNewAsync(stream))
        {
            var percent = workbook.AddStyle(new() { Format = SpreadCheetah.Styling.NumberFormat.Custom("0.0%") });
            await workbook.StartWorksheetAsync("Rates");
            await workbook.AddHeaderRowAsync(new[] { "Year", "Average yield %", "Year-end yield" });
            await workbook.AddRowAsync(new StyledCell[] { new(2024, null), new(.045, percent), new(.04, percent) });
            await workbook.FinishAsync();
        }

        Assert.True(
            Inputs.Read(stream.ToArray(), name: "rates.xlsx").Clean().Reading.Filings.Rates
                is [{ AverageYield: .045, YearEndYield: .04 }]
        );
    }

    [Fact]
    public void A_unit_on_the_cover_alone_gets_a_warning() =>
        Inputs
            .Read(
                Formats.Xlsx(
                    (
                        "Cover",
                        [
                            ["All amounts are in thousands."],
                        ]
                    ),
                    ("IEE", [Header, [86, 2024, 4, 1, 2, 3, 4]])
                ),
                name: "iee.xlsx"
            )
            .Found("doubtful_reading", "!IEE", "read in dollars", "says thousands");

    [Fact]
    public void Data_that_ends_where_a_spreadsheet_does_gets_a_warning() =>
        Inputs
            .Read(Inputs.IeeHeader + string.Concat(Enumerable.Repeat("\n86,2024,4,1,2,3,4", 65_535)))
            .Found("doubtful_reading", "row 65536", "cut off");

    [Fact]
    public void A_key_merged_down_belongs_to_each_row()
    {
        byte[] workbook = Formats.Xlsx(("IEE", [Header, [86, 2024, 4, 1, 2, 3, 4], [null, 2024, 16, 1, 2, 3, 4]]));
        workbook = Formats.Altered(workbook, xml =>
            xml.Replace("</sheetData>", "</sheetData><mergeCells><mergeCell ref=\"A2:A3\"/></mergeCells>")
        );
        Assert.Equal(2, Inputs.Read(workbook, name: "iee.xlsx").Only.Net.Count);
    }

    [Fact]
    public void Names_that_are_not_UTF8_are_read_as_Windows_1252_unless_a_setting_says_otherwise()
    {
        byte[] bytes = [.. Encoding.UTF8.GetBytes($"{Inputs.IeeHeader},company_name\n86,2024,16,1,2,3,4,"), 0xC4, 0xE0];
        Inputs.Read(bytes).Found("inferred_reading", "'Äà'", "input.encoding");
        Assert.Equal("Да", Inputs.Read(bytes, new() { Encoding = "windows-1251" }).Only.Name);
    }

    [Theory]
    [InlineData("empty.csv", "", "unreadable_file")]
    [InlineData("export.xls", "<html><table><tr><td>86</td></tr></table></html>", "unknown_layout")]
    [InlineData("README.txt", "These files are made up.", "passed_over")]
    [InlineData("_SUCCESS", "", "passed_over")]
    public void A_file_without_data_is_an_error_only_if_it_is_named_as_data(string name, string text, string code) =>
        Assert.Equal(code, Assert.Single(Inputs.Read(text, name: name).Findings).Code);

    [Fact]
    public void An_archive_entry_is_named_in_its_findings_and_a_Macs_extras_are_passed_over()
    {
        byte[] zip = Formats.Zip(
            ("2024/iee.csv", Encoding.UTF8.GetBytes($"{Inputs.IeeHeader}\n86,2024,16,x,2,3,4")),
            ("__MACOSX/2024/._iee.csv", [0, 5, 22, 7])
        );
        Assert.EndsWith("all.zip!2024/iee.csv", Assert.Single(Inputs.Read(zip, name: "all.zip").Errors).Source.File);
    }

    [Fact]
    public void A_Strict_Open_XML_workbook_is_read()
    {
        byte[] strict = Formats.Altered(Formats.Xlsx(("IEE", [Header, [86, 777, 16, 1, 2, 3, 4]])), xml =>
            xml.Replace(
                    "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
                    "http://purl.oclc.org/ooxml/spreadsheetml/main"
                )
                .Replace(
                    "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
                    "http://purl.oclc.org/ooxml/officeDocument/relationships"
                )
                .Replace("<c><v>777</v></c>", "<c t=\"d\"><v>2024-12-31</v></c>")
        );
        Inputs.Read(strict, name: "iee.xlsx").SameAs($"{Inputs.IeeHeader}\n86,2024,16,1,2,3,4");
    }

    [Theory]
    [InlineData("DATE '2024-12-31'", "1100.5::DECIMAL(18, 2)")]
    [InlineData("TIMESTAMP_NS '2024-12-31 23:59:59'", "1100.5::FLOAT")]
    [InlineData("TIMESTAMPTZ '2024-12-31 00:00:00+00'", "'1,100.50'")]
    [InlineData("2024::USMALLINT", "'1100.5'::BLOB")]
    public void Parquet_of_version_2_is_read_whatever_its_types(string year, string surplus)
    {
        using var folder = new ScratchFolder();
        using var database = new DuckDB.NET.Data.DuckDBConnection("DataSource=:memory:");
        database.Open();
        using var copy = database.CreateCommand();
        copy.CommandText =
            $"COPY (SELECT [1] tags, 86 company_code, {year} AS year, {surplus} surplus, 7::HUGEINT NII) TO '{folder.PathTo("a.parquet")}' (PARQUET_VERSION V2)";
        copy.ExecuteNonQuery();
        Inputs.From(folder.Root).SameAs("company_code,year,surplus,NII\n86,2024,1100.5,7");
    }

    [Fact]
    public void Hive_partitions_are_columns()
    {
        using var folder = new ScratchFolder();
        foreach (var (year, surplus, income) in new[] { (2023, 52_000, 3100), (2024, 56_500, 3450) })
        {
            string partition = Directory
                .CreateDirectory(Path.Join(folder.Root, "it's [all]", $"year={year}", "company_code=86"))
                .FullName;
            var table = new Table(
                "statement",
                ["surplus", "net_investment_income"],
                [
                    [surplus, income],
                ]
            );
            File.WriteAllBytes(Path.Join(partition, "part-0.parquet"), Formats.Parquet(table, 1));
        }

        Inputs.From(folder.Root, threads: 2).SameAs(Examples.Statements);
    }

    private static Inputs WithLastCell(string cell) =>
        Inputs.Read(
            Formats.Altered(Formats.Xlsx(("IEE", [Header, [86, 2024, 16, 1, 2, 3, 777]])), xml =>
                xml.Replace("<c><v>777</v></c>", cell)
            ),
            name: "iee.xlsx"
        );
}
