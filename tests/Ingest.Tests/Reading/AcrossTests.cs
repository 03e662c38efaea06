using static Keepscore.Ingest.Tests.Examples;

namespace Keepscore.Ingest.Tests;

/// <summary>Statements and exhibits whose header gives each column its period, line or state.</summary>
public sealed class AcrossTests
{
    private static readonly InputSettings OneCompany = Inputs.Rule(new() { CompanyCode = "86" });

    [Theory]
    [InlineData("company_code,item,2023,2024\n86,Surplus,52000,56500\n86,Net investment income,3100,3450")]
    [InlineData("company_code,item,12/31/2022,12/31/2023,12/31/2024\n86,Surplus,,52000,56500\n,NII,NA,3100,3450")]
    [InlineData("company_code,Surplus 2023,Surplus 2024,NII 2023,NII 2024\n86,52000,56500,3100,3450")]
    [InlineData("company_code,surplus_2024,Surplus (2023),2023 NII,FY2024 NII\n86,56500,52000,3100,3450")]
    [InlineData("company_code,Surplus,Surplus,NII,NII\n,2023Y,2024Y,2023Y,2024Y\n86,52000,56500,3100,3450")]
    [InlineData("company_code,Surplus,,NII,\n,2023,2024,2023,2024\n86,52000,56500,3100,3450")]
    [InlineData(",2023,,2024,\ncompany_code,Surplus,NII,Surplus,NII\n86,52000,3100,56500,3450")]
    [InlineData(
        "NAIC Company Code,Surplus,Surplus,NII,NII\n418907,402716,402716,409458,409458\nPeriod,2024Y,2023Y,2024Y,2023Y\n86,56500,52000,3450,3100"
    )]
    [InlineData(
        "NAIC Company Code,Surplus,Surplus,NII,NII\nV_CODE,V_PHS,V_PHS,V_INC1,V_INC1\n,2024Y,2023Y,2024Y,2023Y\n,$000,$000,Dollars,Dollars\n86,56.50,52,3450,3100"
    )]
    public void Statements_may_have_years_across(string text) => Inputs.Read(text).SameAs(Statements);

    [Theory]
    [InlineData(
        "Larkspur Mutual\n,2023,2024\nBalance sheet\nSurplus,52000,56500\nTotal other assets,1,2\nNet investment income,3100,3450"
    )]
    [InlineData("Year,2023,2024\nSurplus,52000,56500\nNII,3100,3450")]
    [InlineData("($000),2023,2024\nSurplus,52,56.50\nNII,3.1,3.45")]
    [InlineData(",2023\nSurplus,52000\nNII,3100\n\nItem,2024\nSurplus,56500\nNII,3450")]
    [InlineData(",2022,2023\nSurplus,,52000\nNII,,3100\n,2024,2025\nSurplus,56500,\nNII,3450,")]
    public void One_companys_statement_needs_no_caption_over_its_figures(string text) =>
        Inputs.Read(text, OneCompany).SameAs(Statements);

    [Theory]
    [InlineData("41890,40271,40945", 2024)]
    [InlineData("130509,1144,13200", null)]
    public void Numbers_above_a_row_of_periods_are_no_company(string fields, int? year) =>
        Inputs
            .Read(
                $"NAIC Company Code,Surplus,NII\n{fields}\n,2024Y,2024Y\n86,56500,3450",
                Inputs.Rule(new() { Year = year })
            )
            .SameAs("company_code,year,surplus,NII\n86,2024,56500,3450");

    [Fact]
    public void The_blanks_current_and_prior_year_go_by_the_rules_year() =>
        Inputs
            .Read(
                ",Current Year,Prior Year\nSurplus,56500,52000\nNII,3450,3100",
                Inputs.Rule(new() { CompanyCode = "86", Year = 2024 })
            )
            .SameAs(Statements);

    [Theory]
    [InlineData(
        "line,item,2023,2024\n4,NWP,11,31\n,NEP,12,32\n,Loss reserves,13,33\n,UPR,14,34\n16,NWP,21,41\n,NEP,22,42\n,Loss reserves,23,43\n,UPR,24,44"
    )]
    [InlineData(
        ",2023,,,,2024,,,\nline,NWP,NEP,Loss reserves,UPR,NWP,NEP,Loss reserves,UPR\n4,11,12,13,14,31,32,33,34\n16,21,22,23,24,41,42,43,44"
    )]
    [InlineData(
        "NWP\nline,2023,2024\n4,11,31\n16,21,41\n\nNEP\nline,2023,2024\n4,12,32\n16,22,42\n\nLoss reserves\nline,2023,2024\n4,13,33\n16,23,43\n\nUPR\nline,2023,2024\n4,14,34\n16,24,44"
    )]
    [InlineData(
        "year,NWP,NEP,Loss reserves,UPR,NWP,NEP,Loss reserves,UPR\n,AR: Homeowners MP,AR: Homeowners MP,AR: Homeowners MP,AR: Homeowners MP,AR: Workers' Comp,AR: Workers' Comp,AR: Workers' Comp,AR: Workers' Comp\n2023,11,12,13,14,21,22,23,24\n2024,31,32,33,34,41,42,43,44"
    )]
    public void An_IEE_may_have_years_or_lines_across(string text) => Inputs.Read(text, OneCompany).SameAs(Iee);

    [Fact]
    public void Quarters_may_run_across() =>
        Inputs
            .Read("company_code,line,item,2024Q1,2024Q2\n86,4,NEP,5,6\n86,4,Incurred losses,3,4")
            .SameAs("company_code,line,year,quarter,premiums_earned,losses_incurred\n86,4,2024,1,5,3\n86,4,2024,2,6,4");

    [Fact]
    public void A_caption_may_name_its_state() =>
        Inputs
            .Read(
                "company_code,year,line,Illinois Direct Premiums Earned,Illinois Direct Losses Incurred,New York DEP,New York Losses Incurred\n86,2024,4,1,2,3,4"
            )
            .SameAs("company_code,year,state,line,premiums_earned,losses_incurred\n86,2024,IL,4,1,2\n86,2024,NY,4,3,4");

    [Fact]
    public void A_figure_that_has_no_column_for_a_year_is_unknown_in_it() =>
        Assert.Equal(
            [null, 9],
            Inputs
                .Read(
                    "line,NWP 2023,NEP 2023,Loss reserves 2023,UPR 2023,NWP 2024,NEP 2024,Loss reserves 2024,UPR 2024,Incurred losses 2024\n4,1,2,3,4,5,6,7,8,9",
                    OneCompany
                )
                .Only.Net.Select(row => row.LossesIncurred)
        );

    [Fact]
    public void A_bad_cell_takes_out_every_year_of_its_row() =>
        Assert.Equal(
            [new(Exhibit.Statement, null, null)],
            Inputs
                .Read("company_code,Surplus 2023,Surplus 2024,NII 2023,NII 2024\n86,52000,lots,3100,3450")["86"]
                .Rejections
        );

    [Fact]
    public void Last_years_column_beside_a_plain_one_is_only_there_to_compare_with() =>
        Inputs
            .Read("company_code,year,Surplus,Surplus 2022,NII\n86,2023,52000,1,3100\n86,2024,56500,1,3450")
            .SameAs(Statements);

    [Fact]
    public void Everyday_initials_keep_their_basis()
    {
        CompanyFilings company = Inputs
            .Read("company_code,year,line,DWP,DEP,losses_unpaid,UPR\n86,2024,16,1,2,3,4")
            .Quiet()
            .Only;
        Assert.Equal((0, 2), (company.Net.Count, Assert.Single(company.Direct).PremiumsEarned));
        Assert.Equal(
            5,
            Inputs
                .Read($"{Inputs.IeeHeader.Replace("premiums_written", "NWP")},DWP\n86,2024,16,5,2,3,4,9")
                .Only.Net[0]
                .PremiumsWritten
        );
    }

    [RealDataTheory]
    [InlineData("il_auto_market_share_raw.csv")]
    [InlineData("il_auto_market_share_cleaned.csv")]
    public void The_Illinois_files_need_only_their_year_state_and_line(string file)
    {
        Inputs read = Inputs
            .From(
                RealData.PathTo("illinois", file),
                Inputs.Rule(
                    new()
                    {
                        Year = 2024,
                        State = "IL",
                        Line = "19.2",
                    }
                )
            )
            .Quiet();
        StateLine largest = Assert.Single(read["25178"].StatePages);
        double market = read.Companies.Sum(company =>
            company.StatePages[0].Figures.OrZero(StateColumn.PremiumsWritten)
        );

        // The report's own loss ratio and market share.
        Assert.Equal(222, read.Companies.Count);
        Assert.Equal(0.7415, largest.LossesIncurred / largest.PremiumsEarned, 4);
        Assert.Equal(0.2872, largest.Figures.OrZero(StateColumn.PremiumsWritten) / market, 4);
    }
}
