using static Keepscore.Ingest.Tests.Examples;

namespace Keepscore.Ingest.Tests;

public sealed class WideTriangleTests
{
    [Theory]
    [InlineData($"Paid\nAccident,Age in months,,,,\nYear,{Ages}")]
    [InlineData($"Paid\nAccident Year,Development Year,,,,\n,1,2,3,4,5")]
    [InlineData($",Paid claims,,,,\nAccident,Months,,,,\nYear,{Ages}")]
    [InlineData($"Accident,,,Cumulative paid loss & ALAE,,\nYear,{Ages}")]
    [InlineData($",paid,paid,paid,paid,paid\norigin,{Ages}")]
    [InlineData($"Acc Yr,{Ages}\n,Paid,Paid,Paid,Paid,Paid")]
    [InlineData($"Paid losses,{Ages}")]
    [InlineData($"Sum of Paid,Column Labels,,,,\nRow Labels,{Ages}")]
    [InlineData($"Loss development factors\nPaid losses\nAs of 12/31/2024\nAY,{Ages}")]
    public void A_heading_may_span_the_ages(string header) =>
        Inputs.Read($"{header}\n{Paid}", OneTriangle).SameAs(PaidTriangle);

    [Theory]
    [InlineData("3-yr vol,2.1,1.3,1.1,1.05,")]
    [InlineData("Industry,2.1,1.3,1.1,1.05,1.2\nTail,,,,,1.2")]
    [InlineData("Selected,2.1,1.3,1.1,1.05,\nPrior,2.2,1.3,1.1,1.05,\nPrior selection,2.2,1.3,1.1,1.05,")]
    [InlineData("% of ultimate,30%,60%,80%,92%,97%")]
    [InlineData("2020-2023 avg,1375,2825,3617,3925,3950")]
    public void Any_labelled_row_of_factors_below_is_passed_over(string rows) =>
        Inputs.Read($"Paid\n{Wide}\n{rows}", OneTriangle).SameAs(PaidTriangle);

    [Fact]
    public void A_row_of_factors_may_have_its_label_in_another_key_column() =>
        Inputs
            .Read($"Paid\ncompany_code,line,AY,{Ages}\n{Keyed("86,D", Paid)}\nAll-year wtd,,,2.1,1.3,1.1,1.05,")
            .SameAs(PaidTriangle);

    [Fact]
    public void A_row_of_amounts_without_a_year_is_never_lost_in_silence()
    {
        Inputs.Read($"Paid\n{Wide.Replace("2024", "Current")}", OneTriangle).Found("doubtful_reading", "'Current'");
        Inputs.Read($"Paid\n{Wide.Replace("2022", "2O22")}", OneTriangle).Found("bad_key", "'2O22'");
    }

    [Theory]
    [InlineData("")]
    [InlineData("60+")]
    public void A_last_age_that_cannot_be_read_gets_a_warning(string age) =>
        Inputs
            .Read($"Paid\nAY,12,24,36,48,{age}\n{Paid}", OneTriangle)
            .Found("misspelt_column", "continues the triangle");

    [Fact]
    public void Triangles_side_by_side_go_by_their_headings()
    {
        IEnumerable<string> rows = Paid.Split('\n').Zip(Incurred.Split('\n'), (paid, incurred) => paid + incurred[4..]);
        Inputs
            .Read($"Accident,Paid,,,,,Incurred,,,,\nYear,{Ages},{Ages}\n{string.Join('\n', rows)}", OneTriangle)
            .SameAs(Inputs.Read($"Paid\n{Wide}\n\nIncurred\nAY,{Ages}\n{Incurred}", OneTriangle));
    }

    [Theory]
    [InlineData("Paid", Paid, "0")]
    [InlineData("Incremental paid", Increments, "-")]
    public void Zeros_after_an_older_triangles_last_diagonal_are_not_yet_known(string title, string rows, string filler)
    {
        Inputs Read(string cells) =>
            Inputs.Read($"{title}\nAY,{Ages}\n{cells}", Inputs.Rule(OneTriangle.Files[0] with { Year = 2025 }));
        string padded = string.Join(
            '\n',
            rows.Split('\n')
                .Select(row => string.Join(',', row.Split(',').Select(cell => cell.Length == 0 ? filler : cell)))
        );
        Read(padded).SameAs(Read(rows));
    }

    [Theory]
    [InlineData("Claim counts\nPaid")]
    [InlineData("Claims paid (number)")]
    [InlineData("Paid ALAE")]
    [InlineData("Number of closed claims\nAs of 12/31/2024")]
    [InlineData("Average paid severity\nWorkers' compensation\n($000)")]
    public void Counts_and_the_like_are_refused_from_any_line_of_the_title(string titles) =>
        Assert.Equal("ambiguous_header", Assert.Single(Inputs.Read($"{titles}\n{Wide}", OneTriangle).Errors).Code);

    [Theory]
    [InlineData("Reported losses")]
    [InlineData("Paid + Case")]
    [InlineData("Incurred (excl. IBNR)")]
    public void Incurred_without_IBNR_is_not_taken_for_Schedule_Ps(string title)
    {
        Inputs read = Inputs.Read($"Paid\n{Wide}\n\n{title}\nAY,{Ages}\n{Incurred}", OneTriangle);
        read.Found("doubtful_reading", "IBNR");
        Assert.Null(read.Only.Triangles[0].Incurred(2020, 1));
    }

    [Fact]
    public void A_refusal_names_the_caption_and_does_not_advise_mapping_a_policy_year()
    {
        Inputs
            .Read($"Paid\nJahr,{Ages}\n{Paid}", OneTriangle)
            .Found("unknown_layout", "'Jahr' is not a caption", "if it is accident_year");
        Finding policy = Inputs
            .Read($"Paid\nPolicy Year,{Ages}\n{Paid}", OneTriangle)
            .Found("unknown_layout", "'Policy Year' is not an accident year");
        Assert.DoesNotContain("input.headers", policy.Message);
    }
}
