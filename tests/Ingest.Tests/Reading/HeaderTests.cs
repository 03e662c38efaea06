namespace Keepscore.Ingest.Tests;

public sealed class HeaderTests
{
    private static readonly InputSettings OnePage = Inputs.Rule(new() { CompanyCode = "86", Year = 2024 });

    [Fact]
    public void The_IEE_blank_is_read_by_its_own_captions_without_its_percent_columns()
    {
        Inputs read = Inputs.Read(
            """
            INSURANCE EXPENSE EXHIBIT
            PART II - ALLOCATION TO LINES OF BUSINESS NET OF REINSURANCE
            (000 Omitted)
            ||||||||Loss Adjustment Expense|||||||
            ||Premiums Written (Pg. 8, Pt. 1B, Col. 6)||Premiums Earned (Pg. 6, Pt. 1, Col. 4)||Incurred Loss (Pg. 9, Pt. 2, Col. 7)||Defense and Cost Containment Expenses Incurred||Adjusting and Other Expenses Incurred||Unpaid Losses (Pg. 10, Pt. 2A, Col. 8)||Unearned Premium Reserves (Pg. 7, Pt. 1A, Col. 5)|
            ||1|2|3|4|7|8|9|10|11|12|13|14|19|20
            ||Amount|%|Amount|%|Amount|%|Amount|%|Amount|%|Amount|%|Amount|%
            1.|Fire|1,200|XXX|1,000|100.0|600|60.0|40|4.0|70|7.0|300|30.0|550|55.0
            19.1, 19.2|Private Passenger Auto Liability|10|XXX|9|100.0|(2)|(22.2)|1|11.1|1|11.1|8|88.9|5|55.6
            35.|TOTAL (Lines 1 through 34)|1,210|XXX|1,009|100.0|598|59.3|41|4.1|71|7.0|308|30.5|555|55.0
            1. Includes fronting business
            NOTE: THE ALLOCATION OF INVESTMENT INCOME FROM CAPITAL AND SURPLUS BY LINE OF BUSINESS MAY NOT ACCURATELY REFLECT THE PROFITABILITY
            """,
            OnePage
        );
        Assert.Equal(["1", "19.1-19.2", "TOTAL"], read.Only.Net.Select(row => row.Line.Code));
        Assert.True(
            read.Only.Net[0]
                is {
                    PremiumsWritten: 1_200_000,
                    PremiumsEarned: 1_000_000,
                    LossesIncurred: 600_000,
                    DccIncurred: 40_000,
                    AoIncurred: 70_000,
                    LossesUnpaid: 300_000,
                    UnearnedPremiums: 550_000,
                }
        );
    }

    [Fact]
    public void The_old_blanks_captions_stand_for_DCC_and_AO() =>
        Assert.True(
            Inputs
                .Read(
                    $"{Inputs.IeeHeader},Allocated Loss Adjustment Expenses Incurred,%,Unallocated Loss Adjustment Expenses Incurred,%,Unpaid ALAE\n86,1992,16,1,2,3,4,5,50,6,60,7"
                )
                .Only.Net
                is [{ DccIncurred: 5, AoIncurred: 6, DccUnpaid: 7 }]
        );

    [Fact]
    public void Part_III_below_Part_II_is_direct_business()
    {
        const string Captions =
            "Line|Premiums Written (Pg. 8)|Premiums Earned (Pg. 6)|Unpaid Losses (Pg. 10)|Unearned Premium Reserves (Pg. 7)";
        CompanyFilings company = Inputs
            .Read($"Part II (000 omitted)\n{Captions}\n16|1|2|3|4\n\nPart III\n{Captions}\n16|5|6|7|8", OnePage)
            .Only;
        Assert.Equal(
            (1000, 5000),
            (Assert.Single(company.Net).PremiumsWritten, Assert.Single(company.Direct).PremiumsWritten)
        );
    }

    [Fact]
    public void A_state_page_without_its_state_is_not_taken_for_an_IEE()
    {
        const string Page =
            "Exhibit of Premiums and Losses (Statutory Page 14)\n"
            + "Line of Business,Direct Premiums Written,Direct Premiums Earned,Direct Unearned Premium Reserves,Direct Losses Incurred,Direct Losses Unpaid\n4,1,2,3,4,5";
        Inputs.Read(Page, OnePage).Found("ambiguous_header", "no state column");
        Assert.True(
            Inputs.Read(Page, Inputs.Rule(OnePage.Files[0] with { State = "Ohio" })).Only.StatePages
                is [{ State: "OH", PremiumsEarned: 2, LossesUnpaid: 5 }]
        );
    }

    [Fact]
    public void A_header_that_matches_no_kind_is_given_the_nearest_and_what_it_lacks() =>
        Inputs
            .Read("company_code,year,line,premiums_written,PRM2,losses_unpaid,general_expenses\n86,2024,16,1,2,3,4")
            .Found("unknown_layout", "row 1", "nearest is IEE", "premiums_earned, unearned_premiums", "'PRM2'");

    [Theory]
    [InlineData("{0}\n\n{1}")]
    [InlineData("{1}\n\n{0}")]
    [InlineData("{1}\n\n{0}\n\n{1}")]
    public void A_table_that_is_not_understood_is_reported_wherever_it_stands(string order)
    {
        Inputs read = Inputs.Read(
            order
                .Replace(
                    "{0}",
                    "company_code,year,line,premiums_written,PRM2,losses_unpaid,unearned_premiums\n87,2024,16,5,9,7,3"
                )
                .Replace("{1}", $"{Inputs.IeeHeader}\n86,2024,16,1,2,3,4")
        );
        Assert.Equal("unknown_layout", Assert.Single(read.Errors).Code);
        Assert.Equal(["86"], read.Reading.Filings.Companies);
    }

    [Fact]
    public void A_long_extract_of_unknown_figures_is_an_error() =>
        Inputs
            .Read("company_code,year,line,item,value\n86,2024,16,PRM1,1\n86,2024,16,PRM2,2")
            .Found("unknown_layout", "'PRM1', 'PRM2'");

    [Fact]
    public void Two_columns_for_one_figure_are_refused() =>
        Inputs
            .Read($"{Inputs.IeeHeader},Premiums Earned\n86,2024,16,1,2,3,4,5")
            .Found("ambiguous_header", "columns 5", "and 8");

    [Fact]
    public void A_misspelt_optional_column_gets_a_warning() =>
        Inputs
            .Read($"{Inputs.IeeHeader},comissions\n86,2024,16,1,2,3,4,5")
            .Found("misspelt_column", "'comissions'", "commissions");

    [Fact]
    public void Settings_map_a_vendors_headers_and_supply_what_is_left_out()
    {
        var settings = new InputSettings
        {
            Headers = new Dictionary<string, string>
            {
                ["NPW"] = "premiums_written",
                ["n.p.e."] = "premiums_earned",
                ["Premiums Earned"] = "ignore",
            },
            Files =
            [
                new() { Year = 2020, CompanyCode = "0086" },
                new()
                {
                    Match = "acme_*.csv",
                    Year = 2024,
                    Line = "wkcomp",
                },
                new() { Match = "typo*" },
            ],
        };
        Inputs read = Inputs.Read(
            "npw,NPE,Premiums Earned,losses_unpaid,unearned_premiums\n1,2,9,3,4",
            settings,
            "acme_wc.csv"
        );
        Assert.True(
            read.Only is { Code: "86", Net: [{ Year: 2024, Line.Code: "D", PremiumsWritten: 1, PremiumsEarned: 2 }] }
        );
        read.Found("idle_file_rule", "'typo*'");
    }

    [Fact]
    public void A_setting_that_makes_no_sense_is_refused_by_name()
    {
        static string Refusal(InputSettings settings) =>
            Assert.Throws<InputException>(() => Inputs.Read("", settings)).Message;
        Assert.Contains(
            "input.headers",
            Refusal(new() { Headers = new Dictionary<string, string> { ["NPW"] = "premiums_writen" } })
        );
        Assert.Contains("input.files.state", Refusal(Inputs.Rule(new() { State = "Atlantis" })));
        Assert.Contains("input.encoding", Refusal(new() { Encoding = "runes" }));
    }
}
