using Keepscore.Transform.Filers;
using Keepscore.Transform.Payout;
using static Keepscore.Domain.IeeColumn;

namespace Keepscore.Transform.Tests.Payout;

public class PayoutSelectorTests
{
    private static readonly CompanyFilings WithTriangle = new("1")
    {
        Triangles = [Filed.Paid("D", 2020, [30, 60, 80, 90], [30, 60, 80], [30, 60], [30])],
    };

    [Fact]
    public void A_year_without_Schedule_P_borrows_the_nearest_pattern()
    {
        PayoutSelector selector = SelectorOf(WithTriangle);
        LinePayout borrowed = selector.For(LineCode.Of("16"), 2018);
        Assert.Equal((PatternSource.Own, 2020), (borrowed.Source, borrowed.PatternYear));
        Assert.Null(borrowed.Experience);
    }

    [Fact]
    public void A_company_without_a_triangle_takes_the_industrys_pattern()
    {
        LinePayout payout = SelectorOf(new("2"), [WithTriangle]).For(LineCode.Of("16"), 2020);
        Assert.Equal(PatternSource.Industry, payout.Source);
        Near.Equal(2, payout.Pattern.CumulativePaid(2) / payout.Pattern.CumulativePaid(1));
    }

    [Fact]
    public void A_triangle_under_a_coarser_code_serves_the_finer_lines()
    {
        LinePayout payout = SelectorOf(
                new("1") { Triangles = [Filed.Paid("H1+H2", 2020, [30, 60, 80], [30, 60], [30])] }
            )
            .For(LineCode.Of("17.1"), 2020);
        Assert.Equal((PatternSource.Own, "H1"), (payout.Source, payout.Line.Code));
        Near.Equal(2, payout.Pattern.CumulativePaid(2) / payout.Pattern.CumulativePaid(1));
    }

    [Fact]
    public void Without_any_triangle_the_reserve_ratio_gives_a_curve()
    {
        LinePayout payout = SelectorOf(Steady("16")).For(LineCode.Of("16"), 2020);
        Assert.Equal((PatternSource.Mcclenahan, PatternMethod.ReserveFit), (payout.Source, payout.Method));
        Assert.Equal(2.5, payout.Pattern.AveragePaymentDate, 0.01);
    }

    [Fact]
    public void A_report_delay_asks_for_McClenahans_curve()
    {
        LinePayout payout = SelectorOf(Steady("16"), settings: new() { ReportDelay = 0 }).For(LineCode.Of("16"), 2020);
        Assert.Equal((PatternSource.Mcclenahan, PatternMethod.McclenahanCurve), (payout.Source, payout.Method));
        Assert.Equal(2.5, payout.Pattern.AveragePaymentDate, 0.01);
    }

    [Fact]
    public void A_line_that_has_just_begun_is_fitted_as_a_new_one()
    {
        IeeLine Row(int year, double earned) =>
            Filed.Iee(
                year,
                "16",
                (PremiumsWritten, 200),
                (PremiumsEarned, earned),
                (UnearnedPremiums, 100),
                (LossesIncurred, 0.7 * earned),
                (LossesUnpaid, 0.6 * earned)
            );
        LinePayout payout = SelectorOf(new("2") { Net = [Row(2019, 100), Row(2020, 200)] })
            .For(LineCode.Of("16"), 2020);
        Assert.Equal((PatternSource.Mcclenahan, PatternMethod.NewLineFit), (payout.Source, payout.Method));
    }

    [Theory]
    [InlineData("17.1", "H1+H2")]
    [InlineData("17", "H1")]
    public void A_lines_own_reserves_count_for_more_than_others_triangles_under_another_code(string line, string letter)
    {
        var other = new CompanyFilings("1") { Triangles = [Filed.Paid(letter, 2020, [30, 60, 80], [30, 60], [30])] };
        Assert.Equal(PatternMethod.ReserveFit, SelectorOf(Steady(line), [other]).For(LineCode.Of(line), 2020).Method);
    }

    [Theory]
    [InlineData(2019)]
    [InlineData(2020)]
    public void Two_years_of_a_steady_line_give_both_years_its_reserve_ratio_as_the_date(int year)
    {
        IeeLine Row(int of) =>
            Filed.Iee(
                of,
                "17.1",
                (PremiumsWritten, 130),
                (PremiumsEarned, 130),
                (LossesIncurred, 100),
                (LossesUnpaid, 400)
            );
        LinePayout payout = SelectorOf(new("2") { Net = [Row(2019), Row(2020)] }).For(LineCode.Of("17.1"), year);
        Assert.Equal(4, payout.Pattern.AveragePaymentDate, 0.01);
    }

    [Fact]
    public void The_last_resort_is_Wolls_nearest_pattern()
    {
        LinePayout payout = SelectorOf(new("2")).For(LineCode.Of("16"), 2020);
        Assert.Equal(PatternSource.Woll1985, payout.Source);
        Assert.Equal(2.74, payout.Pattern.AveragePaymentDate, 0.01);
    }

    [Fact]
    public void The_most_particular_supplied_pattern_wins_over_the_estimate()
    {
        LineCode line = LineCode.Of("D");
        PayoutSelector selector = SelectorOf(
            WithTriangle,
            supplied:
            [
                new(line, [0.1], 0.5),
                new(line, [0.2], 0.5) { Company = "1", Year = 2020 },
                new(line, [0.3], 0.5) { Company = "9" },
            ]
        );
        Assert.Equal(
            (0.2, 0.1),
            (selector.For(line, 2020).Pattern.CumulativePaid(1), selector.For(line, 2019).Pattern.CumulativePaid(1))
        );
        Near.Equal(0.6, selector.For(line, 2020).Pattern.CumulativePaid(2));
    }

    [Fact]
    public void A_code_that_spans_two_letters_takes_their_combined_pattern()
    {
        LinePayout payout = SelectorOf(
                new("2"),
                supplied: [new(LineCode.Of("B"), [0.6], 0.5), new(LineCode.Of("C"), [0.2], 0.5)]
            )
            .For(LineCode.Of("19"), 2020);
        Assert.Equal((PatternSource.Combined, "B+C"), (payout.Source, payout.Line.Code));
        Near.Equal(0.4, payout.Pattern.CumulativePaid(1));
    }

    private static CompanyFilings Steady(string line) =>
        new("2")
        {
            Net =
            [
                .. Enumerable
                    .Range(2018, 3)
                    .Select(year => Filed.Iee(year, line, (LossesIncurred, 100), (LossesUnpaid, 250))),
            ],
        };

    private static PayoutSelector SelectorOf(
        CompanyFilings company,
        CompanyFilings[]? others = null,
        SuppliedPattern[]? supplied = null,
        Assumptions? settings = null
    )
    {
        var industry = Industry.Survey(FilingSet.Of([company, .. others ?? []]), new(), 1, null, default);
        return new(
            CompanyFiler.Of(industry.Usable(company.Code), new()),
            new(industry.Filer, null, supplied ?? [], new()),
            supplied ?? [],
            settings ?? new()
        );
    }
}
