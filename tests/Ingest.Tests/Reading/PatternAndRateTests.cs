namespace Keepscore.Ingest.Tests;

public sealed class PatternAndRateTests
{
    private const string Patterns = "line,age,cumulative_paid",
        Rates = "year,average_yield,year_end_yield";

    [Theory]
    [InlineData($"{Patterns},tail_rate\n16,2,0.5,0.2\n16,1,0.25,0.2")]
    [InlineData($"{Patterns},tail_rate\nD,12,25%,20%\nD,24,50%,")]
    [InlineData("line;tail_rate;1;2\nwkcomp;0,2;0,25;0,500")]
    public void A_pattern_may_be_long_or_wide(string text) =>
        Assert.True(
            Inputs.Read(text).Clean().Reading.Filings.Patterns
                is [{ Line.Code: "D", CumulativePaid: [.25, .5], TailRate: .2, Company: null, Year: null }]
        );

    [Theory]
    [InlineData("D,1,0.5\nD,3,0.7", "bad_pattern", "age 2 is missing")]
    [InlineData("D,1,0.5\nD,2,0.3", "bad_pattern", "falls")]
    [InlineData("D,1,0.5\nD,1,0.3", "conflicting_rows", "row 2")]
    [InlineData("D,1,0.5\nD,2,70", "percent_for_fraction", "0.7")]
    public void A_pattern_with_anything_wrong_is_left_out_whole(string rows, string code, string cause)
    {
        Inputs read = Inputs.Read($"{Patterns}\n{rows}\nA,1,0.9");
        read.Found(code, cause);
        Assert.Equal("A", Assert.Single(read.Reading.Filings.Patterns).Line.Code);
    }

    [Theory]
    [InlineData($"{Rates}\n2024,0.045,0.04")]
    [InlineData($"{Rates}\n2024,4.5%,4%")]
    [InlineData("year,Average Yield (%),Year-End Yield (%)\n2024,4.5,4")]
    public void A_rate_is_a_fraction_unless_it_says_percent(string text) =>
        Assert.True(
            Inputs.Read(text).Clean().Reading.Filings.Rates
                is [{ Year: 2024, AverageYield: .045, YearEndYield: .04, TaxRate: null }]
        );

    [Theory]
    [InlineData($"{Rates}\n2024,4.5,4", "percent_for_fraction")]
    [InlineData("year,average_yield %,year_end_yield %\n2024,0.045,0.04", "ambiguous_number")]
    [InlineData($"{Rates}\n2024,,0.04", "missing_figure")]
    [InlineData($"{Rates}\n2024,0.045,0.04\n2024,0.046,0.04", "conflicting_rows")]
    public void A_doubtful_rate_is_not_used(string text, string code)
    {
        Inputs read = Inputs.Read(text);
        read.Found(code);
        Assert.Empty(read.Reading.Filings.Rates);
    }

    [Fact]
    public void A_download_counts_only_for_the_years_that_it_covers_whole()
    {
        Inputs read = Inputs.Read(
            "observation_date,GS2"
                + string.Concat(
                    Enumerable
                        .Range(0, 15)
                        .Select(month => $"\n{2023 + (month / 12)}-{1 + (month % 12):00}-01,{month + 1}")
                )
        );
        Assert.True(read.Reading.Filings.Rates is [{ Year: 2023, AverageYield: .065, YearEndYield: .12 }]);
        Assert.Equal(2024, read.Found("partial_rate_year").Year);
    }

    [Fact]
    public void A_download_turned_into_fractions_is_not_divided_again() =>
        Inputs
            .Read(
                "observation_date,GS2"
                    + string.Concat(Enumerable.Range(1, 12).Select(month => $"\n2023-{month:00}-01,0.0425"))
            )
            .Found("bad_number", "fractions");

    [Theory]
    [InlineData("observation_date,GS2")]
    [InlineData("observation_date,GS2\n2020-01-01,\n2020-02-01,")]
    public void A_download_without_yields_gets_a_warning(string text) =>
        Inputs.Read(text).Found("no_rows", "no yields");
}
