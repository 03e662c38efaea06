using System.Text;

namespace Keepscore.Ingest.Tests;

public sealed class RowTests
{
    private const string Header = Inputs.IeeHeader;

    [Fact]
    public void The_same_row_twice_counts_once()
    {
        Inputs read = Inputs.Read($"{Header}\n86,2024,16,1,2,3,4\n0086,2024Y,16.0,$1,2,3,4");
        Assert.Single(read.Only.Net);
        read.Found("repeated_rows", "row 3");
    }

    [Fact]
    public void Rows_that_disagree_are_an_error_that_names_both_places()
    {
        Inputs read = Inputs.Read([
            ("a.csv", Encoding.UTF8.GetBytes($"{Header}\n86,2024,16,1,2,3,4\n87,2024,16,1,2,3,4")),
            ("b.csv", Encoding.UTF8.GetBytes($"{Header}\n\n86,2024,16,1,9,3,4")),
        ]);
        read.Found("conflicting_rows", "a.csv, row 2", "b.csv, row 3", "premiums_earned");
        Assert.Equal([new(Exhibit.NetIee, 2024, LineCode.Of("16"))], read["86"].Rejections);
        Assert.Empty(read["86"].Net);
        Assert.Empty(read["87"].Rejections);
    }

    [Fact]
    public void Empty_is_zero_in_the_IEE_but_a_filed_figure_or_an_absent_column_is_unknown()
    {
        Inputs read = Inputs.Read($"{Header},agents_balances,filed_total_profit\n86,2024,16,1,2,,4,,");
        IeeLine row = read.Only.Net[0];
        Assert.Equal(
            [0, 0, null, null],
            new[] { row.Figures[IeeColumn.LossesUnpaid], row.AgentsBalances, row.FiledTotalProfit, row.LossesIncurred }
        );
        read.Found("absent_columns", "commissions", "Without losses_incurred");
    }

    [Fact]
    public void An_empty_surplus_rejects_the_statement()
    {
        Inputs read = Inputs.Read("company_code,year,surplus,net_investment_income\n86,2023,5,1\n86,2024,,1");
        read.Found("missing_figure", "row 3", "surplus");
        Assert.Equal([new(Exhibit.Statement, 2024, null)], read["86"].Rejections);
    }

    [Theory]
    [InlineData("86,2024,4,1,2")]
    [InlineData("86,2024,4,\"1,2,3,4")]
    [InlineData("86,2024,4,\"1\"0,2,3,4")]
    [InlineData(",2024,4,1,2,3,4")]
    [InlineData("86;2024;4;1;2;3;4")]
    [InlineData("\"86,2024,4,1,2,3,4\"")]
    public void A_broken_row_takes_out_its_company_and_no_other(string row)
    {
        Inputs read = Inputs.Read($"{Header}\n86,2024,1,1,2,3,4\n{row}\n86,2024,16,1,2,3,4\n87,2024,16,1,2,3,4\n");
        Assert.Equal(3, Assert.Single(read.Errors).Source.Row);
        Assert.Contains(read["86"].Rejections, lost => lost.Exhibit == Exhibit.NetIee && (lost.Year ?? 2024) == 2024);
        Assert.Equal((1, 0), (read["87"].Net.Count, read["87"].Rejections.Count));
    }

    [Fact]
    public void Two_stray_quotes_do_not_swallow_the_rows_between_them()
    {
        Inputs read = Inputs.Read(
            $"company_name,{Header}\n\"Acme,85,2024,16,1,2,3,4\nBest,86,2024,16,1,2,3,4\nCore\",87,2024,16,1,2,3,4"
        );
        read.Found("malformed_row", "row 2");
        Assert.Single(read["86"].Net);
    }

    [Fact]
    public void A_row_without_a_company_takes_out_the_one_that_lacks_it()
    {
        Inputs read = Inputs.Read(
            $"{Header}\n86,2023,4,1,2,3,4\n86,2024,16,1,2,3,4\n,2024,4,1,2,3,4\n87,2024,4,1,2,3,4"
        );
        Assert.Equal("86", read.Found("lost_row", "row 4").Entity);
        Assert.Empty(read["87"].Rejections);
    }

    [Fact]
    public void Totals_footnotes_and_repeated_headers_are_not_data()
    {
        Inputs read = Inputs.Read(
            $"{Header}\n86,2024,4,1,2,3,4\n{Header}\n86,2024,16,1,2,3,4\n86,2024,3401,1,1,1,1\nTotal,,,2,4,6,8\n\nSource: page 4, line 12"
        );
        Assert.Equal([2, 4], read.Only.Net.Select(row => row.Source.Row));
    }

    [Slow]
    [Fact]
    public void A_million_bad_rows_give_a_short_list_and_a_count_by_column()
    {
        var text = new StringBuilder($"{Header}\n1,2024,16,1,2,3,4\n");
        for (int row = 0; row < 1_000_000; row++)
        {
            text.Append(2 + (row % 3000)).Append(",2024,16,1,oops").Append(row).Append(",3,4\n");
        }

        Inputs read = Inputs.Read(text.ToString());
        Assert.Equal((51, 1_000_000), (read.Errors.Count, read.Errors.Sum(error => error.Occurrences)));
        read.Found("bad_number", "999,950 more", "999,950 are in column 'premiums_earned'");
        Assert.Equal((1_000_001, 1_000_000), (read.Reading.Files[0].RowsRead, read.Reading.Files[0].RowsRejected));
        Assert.Equal(3000, read.Companies.Count(company => company.Rejections.Count == 1));
        Assert.InRange(
            read.Reading.Store.Companies.SelectMany(company => company.Segments).Sum(segment => segment.Length),
            0,
            8_000_000
        );
    }
}
