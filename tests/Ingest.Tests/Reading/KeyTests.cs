namespace Keepscore.Ingest.Tests;

public sealed class KeyTests
{
    private const string Statements = "company_code,year,surplus,net_investment_income,group_code";

    [Theory]
    [InlineData("00086", "86")]
    [InlineData("86.0", "86")]
    [InlineData("=\"00086\"", "86")]
    [InlineData("\"10,086\"", "10086")]
    [InlineData("6.69E+02", "669")]
    [InlineData("\uFF18\uFF16", "86")]
    [InlineData("AA-1120", "AA-1120")]
    public void Codes_are_text(string cell, string code) => Assert.Equal(code, Row(cell, "2024", "16").Only.Code);

    [Theory]
    [InlineData("2024Y")]
    [InlineData("FY2024")]
    [InlineData("2024.0")]
    [InlineData("12/31/2024")]
    [InlineData("31.12.2024")]
    [InlineData("2024-12-31 00:00:00")]
    [InlineData("\"December 31, 2024\"")]
    public void A_year_is_a_year_or_its_last_day(string cell) =>
        Assert.Equal(2024, Row("86", cell, "16").Only.Net[0].Year);

    [Theory]
    [InlineData("19.1, 19.2", "19.1-19.2")]
    [InlineData("19.3 & 19.4", "19.3-19.4")]
    [InlineData("31, 32, 33", "31-33")]
    [InlineData("17,1", "17.1")]
    [InlineData("04.0", "4")]
    [InlineData("17.100000381", "17.1")]
    [InlineData("21", "21")]
    [InlineData("h1", "H1")]
    [InlineData("Workers' Compensation", "16")]
    [InlineData("16. Workers' compensation", "16")]
    [InlineData("31 Aggregate write-ins", "34")]
    [InlineData("35", "TOTAL")]
    [InlineData("32. Totals (Lines 1 through 31)", "TOTAL")]
    public void A_line_is_a_code_a_letter_or_a_name(string cell, string code) =>
        Assert.Equal(code, Row("86", "2024", $"\"{cell}\"").Only.Net[0].Line.Code);

    [Theory]
    [InlineData("1.23457E+11", "2024", "16", "company_code")]
    [InlineData("NA", "2024", "16", "company_code")]
    [InlineData("86", "6/30/2024", "16", "year")]
    [InlineData("86", "24", "16", "year")]
    [InlineData("86", "2024", "7", "line")]
    [InlineData("86", "2024", "17-Jan", "line")]
    public void A_key_that_cannot_be_read_is_named(string company, string year, string line, string column) =>
        Assert.Equal(column, Row(company, year, line).Found("bad_key", "row 2").Column);

    [Fact]
    public void States_go_by_code_or_name_and_their_grand_total_is_passed_over()
    {
        Inputs read = Inputs.Read(
            "company_code,year,state,line,premiums_earned,losses_incurred\n86,2024,new york,4,1,1\n86,2024,nd,4,2,2\n86,2024,Grand Total,4,3,3"
        );
        Assert.Equal(["ND", "NY"], read.Only.StatePages.Select(row => row.State));
    }

    [Theory]
    [InlineData("year,quarter", "2024,Q3")]
    [InlineData("quarter", "2024Q3")]
    [InlineData("quarter", "9/30/2024")]
    public void A_quarter_may_carry_its_year(string header, string cells) =>
        Assert.Equal(
            new(2024, 3, LineCode.Of("4"), 5, 6),
            Inputs.Read($"company_code,line,{header},premiums_earned,losses_incurred\n86,4,{cells},5,6").Only.Quarters[
                0
            ]
        );

    [Fact]
    public void An_empty_or_zero_group_is_none_and_membership_is_by_year() =>
        Assert.Equal(
            [null, null, "31"],
            Inputs
                .Read($"{Statements}\n86,2022,1,1,\n86,2023,1,1,0000\n86,2024,1,1,0031")
                .Only.Statements.Select(row => row.GroupCode)
        );

    [Fact]
    public void No_company_takes_the_id_of_a_group_or_the_industry()
    {
        Inputs read = Inputs.Read($"{Statements}\n86,2024,1,1,31\nG31,2024,1,1,\nINDUSTRY,2024,9,9,");
        read.Found("reserved_code", "'G31'");
        Assert.Equal(["86"], read.Reading.Filings.Companies);
    }

    [Fact]
    public void A_word_among_numeric_codes_gets_a_warning() =>
        Inputs
            .Read($"{Inputs.IeeHeader}\n86,2024,16,1,2,3,4\n8b,2024,4,1,2,3,4")
            .Found("doubtful_reading", "row 3", "'8b'");

    [Theory]
    [InlineData(1992, "32", 30, "TOTAL")]
    [InlineData(2005, "34", 30, "TOTAL")]
    [InlineData(2005, "34", 7, "34")]
    public void An_old_total_row_is_known_by_its_sum(int year, string line, int amount, string expected) =>
        Assert.Equal(
            expected,
            Inputs
                .Read(
                    $"{Inputs.IeeHeader}\n86,{year},4,10,10,10,10\n86,{year},16,20,20,20,20\n86,{year},{line},{amount},{amount},{amount},{amount}"
                )
                .Only.Net[^1]
                .Line.Code
        );

    private static Inputs Row(string company, string year, string line) =>
        Inputs.Read($"{Inputs.IeeHeader}\n{company},{year},{line},1,2,3,4");
}
