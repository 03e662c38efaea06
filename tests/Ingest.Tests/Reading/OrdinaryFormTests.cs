namespace Keepscore.Ingest.Tests;

/// <summary>Files as actuaries and vendors word them.</summary>
public sealed class OrdinaryFormTests
{
    private const string Rows = "2022,10,15,18\n2023,20,30,\n2024,40,,";
    private const string Triangle = $"AY,12,24,36\n{Rows}";

    private static readonly InputSettings OneLine = Inputs.Rule(
        new()
        {
            CompanyCode = "86",
            Year = 2024,
            Line = "D",
        }
    );

    [Theory]
    [InlineData("Homeowners Multi-Peril", "4")]
    [InlineData("Other Liability - Occ", "17.1")]
    [InlineData("Product Liability - Occurrence", "18.1")]
    [InlineData("Excess Workers Comp", "17.3")]
    [InlineData("Comm'l Multi Peril (Liab)", "5.2")]
    [InlineData("Pvt Pass Auto Phys Damage", "21.1")]
    [InlineData("PP Auto Liability", "19.1-19.2")]
    [InlineData("Other A&H (See Interrogatory 1)", "15")]
    [InlineData("Fire (a)", "1")]
    [InlineData("16*", "16")]
    [InlineData("4E+00", "4")]
    public void A_line_may_be_abbreviated_or_footnoted(string written, string code) =>
        Assert.Equal(code, Inputs.Read($"{Inputs.IeeHeader}\n86,2024,{written},1,2,3,4").Only.Net[0].Line.Code);

    [Fact]
    public void A_caption_may_be_abbreviated_or_footnoted() =>
        Assert.True(
            Inputs
                .Read(
                    "NAIC #,Yr,LOB,Net Written Prem,Earned Prem.,Loss Reserves,UEPR,Incurred Losses (a),Other Acq. Expenses,General Exp.,Direct Written Prem\n86,2024,16,1,2,3,4,5,6,7,8"
                )
                .Only.Net
                is [
                    {
                        PremiumsWritten: 1,
                        PremiumsEarned: 2,
                        UnearnedPremiums: 4,
                        LossesIncurred: 5,
                        OtherAcquisition: 6,
                        GeneralExpenses: 7
                    },
                ]
        );

    [Fact]
    public void An_unread_column_that_may_be_an_absent_cost_gets_a_warning() =>
        Inputs.Read($"{Inputs.IeeHeader},LAE\n86,2024,16,1,2,3,4,5").Found("misspelt_column", "'LAE'", "dcc_incurred");

    [Fact]
    public void A_line_of_the_blank_whose_name_is_unknown_goes_by_its_number_but_not_by_a_row_count()
    {
        const string Header = ",Line of Business,Direct Premiums Earned,Direct Losses Incurred";
        InputSettings page = Inputs.Rule(
            new()
            {
                CompanyCode = "86",
                Year = 2024,
                State = "OH",
            }
        );
        Inputs read = Inputs.Read(
            $"{Header}\n15.3,Guaranteed renewable (b),1,2\n35.,TOTALS (a),1,2\n3498.,Summary of remaining write-ins,0,0",
            page
        );
        Assert.Equal(["15.3", "TOTAL"], read.Only.StatePages.Select(row => row.Line.Code));
        Inputs.Read($"{Header}\n1,Guaranteed renewable,1,2", page).Found("bad_key", "'Guaranteed renewable'");
    }

    [Theory]
    [InlineData("Total Industry")]
    [InlineData("Total all companies")]
    [InlineData("86 Total")]
    public void A_total_is_not_one_more_company(string label) =>
        Assert.Equal("86", Inputs.Read($"{Inputs.IeeHeader}\n86,2024,16,1,2,3,4\n{label},2024,16,1,2,3,4").Only.Code);

    [Theory]
    [InlineData(
        "PART 3D\n,CUMULATIVE PAID NET LOSSES REPORTED AT YEAR END ($000 OMITTED),,,11\n,1,2,3,Claims\nYears in Which Losses Were Incurred,2022,2023,2024,\n2022,10,15,18,1"
    )]
    [InlineData($"Paid\nAccident Year ($000),12,24,36\n{Rows}")]
    [InlineData($"Paid\n{Triangle}\nNote: all figures are thousands of USD.")]
    public void A_unit_may_stand_in_a_heading_a_corner_or_a_footnote(string text) =>
        Assert.Equal(15_000, Inputs.Read(text, OneLine).Only.Triangles[0].Paid(2022, 2));

    [Theory]
    [InlineData($"Rounded to the nearest thousand\n{Inputs.IeeHeader}\n86,2024,16,1,2,3,4", "says thousands")]
    [InlineData(
        "company_code,year,Surplus ($000),Net investment income\n86,2024,9,1",
        "'Net investment income' was read in dollars"
    )]
    [InlineData($"Direct and assumed paid losses\n{Triangle}", "read as net")]
    public void What_is_only_hinted_at_gets_a_warning(string text, string message) =>
        Inputs.Read(text, OneLine).Clean().Found("doubtful_reading", message);

    [Theory]
    [InlineData("Incr. Paid Loss", 25)]
    [InlineData("Non-cumulative paid", 25)]
    [InlineData("Paid During Year", 25)]
    [InlineData("Cumulative amounts paid in year 1 and after", 15)]
    public void Incremental_paid_has_other_names(string title, double paid) =>
        Assert.Equal(paid, Inputs.Read($"{title}\n{Triangle}", OneLine).Only.Triangles[0].Paid(2022, 2));

    [Theory]
    [InlineData("Paid as % of ultimate")]
    public void A_triangle_that_only_mentions_paid_is_refused(string title) =>
        Inputs.Read($"{title}\n{Triangle}", OneLine).Found("ambiguous_header", "labelled");

    [Theory]
    [InlineData($"Accident,,,\nYear,12 Mos,24 Mos,36 Mos\n{Rows}")]
    [InlineData("AY \\ Age,1.2E+01,24,36\n2022,10,15,18\n2023,20,30,\n2024*,40,,")]
    [InlineData($"{Triangle}\nWeighted Avg,1.5,1.2,\nSelected,1.5,1.2,1.0")]
    [InlineData($"{Triangle}\n\nAge-to-age factors\nAY,12-24,24-36\n2022,1.5,1.2\n2023,1.5,\nAverage,1.5,1.2")]
    [InlineData($"{Triangle}\n\nCase reserves\nAY,12,24,36\n2022,9,5,2\n2023,8,4,")]
    public void An_actuarys_worksheet_gives_its_paid_triangle(string text)
    {
        Triangle read = Assert.Single(Inputs.Read($"Paid losses\n{text}", OneLine).Only.Triangles);
        Assert.Equal(
            [10, 18, 30, 40],
            new[] { read.Paid(2022, 1), read.Paid(2022, 3), read.Paid(2023, 2), read.Paid(2024, 1) }
        );
    }

    [Theory]
    [InlineData("<2022")]
    [InlineData("Pre-2022")]
    [InlineData("2021 and earlier")]
    public void The_Prior_row_has_other_labels(string label) =>
        Assert.Equal(
            3,
            Inputs
                .Read($"Paid\nAY,2022,2023,2024\n{label},1,2,5\n2022,10,15,18", OneLine)
                .Only.Triangles[0]
                .PriorPaidInYear
        );

    [Theory]
    [InlineData("n/a")]
    [InlineData("")]
    public void A_first_age_that_cannot_be_read_gets_a_warning(string age) =>
        Inputs.Read($"Paid\nAY,{age},24,36\n{Rows}", OneLine).Found("misspelt_column", "among the triangle's columns");

    [Fact]
    public void A_triangle_without_accident_years_is_told_so() =>
        Inputs.Read("line,year,12,24\nD,2022,400,600").Found("bad_number", "accident_year");

    [Fact]
    public void A_quarter_may_have_a_short_year() =>
        Assert.True(
            Inputs.Read("company_code,line,quarter,premiums_earned,losses_incurred\n86,16,3Q24,1,2").Only.Quarters
                is [{ Year: 2024, Quarter: 3 }]
        );

    [Fact]
    public void A_monthly_download_may_be_dated_day_first()
    {
        string months = string.Concat(Enumerable.Range(1, 12).Select(month => $"01/{month:00}/2024,{month}\n"));
        Assert.True(
            Inputs.Read($"observation_date,GS2\n{months}").Clean().Reading.Filings.Rates
                is [{ AverageYield: 0.065, YearEndYield: 0.12 }]
        );
    }

    [Fact]
    public void A_low_yield_among_percentages_is_a_percentage() =>
        Assert.Equal(
            0.0013,
            Inputs
                .Read("Year,Average Yield (%),Year-End Yield (%)\n2020,0.39,0.13\n2024,4.37,4.25")
                .Clean()
                .Reading.Filings.Rates[0]
                .YearEndYield
        );
}
