using Keepscore.Transform.Payout;

namespace Keepscore.Transform.Tests.Payout;

public class PayoutPatternTests
{
    [Theory]
    [InlineData(new[] { .591, .889, .941, .955, .967, .978, .986, .992, .996, .998 }, .40, 0.71, .030)]
    [InlineData(new[] { .355, .656, .805, .891, .939, .967, .981, .988, .993, .996 }, .43, 1.43, .060)]
    [InlineData(new[] { .078, .183, .309, .442, .569, .669, .748, .798, .839, .873 }, .20, 5.00, .189)]
    [InlineData(new[] { .018, .073, .155, .272, .396, .519, .614, .692, .765, .827 }, .20, 6.36, .237)]
    [InlineData(new[] { .271, .534, .677, .764, .821, .861, .887, .910, .926, .938 }, .16, 2.74, .105)]
    [InlineData(new[] { .557, .802, .866, .908, .939, .960, .973, .983, .990, .994 }, .33, 1.04, .043)]
    [InlineData(new[] { .335, .574, .703, .789, .851, .895, .923, .941, .955, .965 }, .24, 2.18, .087)]
    [InlineData(new[] { .412, .668, .775, .841, .888, .922, .944, .958, .968, .976 }, .25, 1.72, .069)]
    public void Gives_the_dates_and_credits_of_Wolls_Exhibit_VIII(
        double[] paid,
        double tailRate,
        double date,
        double credit
    )
    {
        var pattern = new PayoutPattern(paid, tailRate);
        Assert.Equal(date, pattern.AveragePaymentDate, 0.01);
        Assert.Equal(credit, 1 - pattern.PresentValue(0.047), 0.004);
    }

    [Fact]
    public void Pays_270_in_the_example_of_formula_50() =>
        Assert.Equal(270, 10_623 * WollPatterns.Nearest(LineCode.Of("H1")).PaidAt(11), 0.5);

    [Theory]
    [InlineData(new[] { .5, .4, 1, 1, 1, 1, 1, 1, 1, 1 }, .2)]
    [InlineData(new[] { .5, .6, 1, 1, 1, 1, 1, 1, 1, 1.01 }, .2)]
    [InlineData(new[] { -.1, .6, 1, 1, 1, 1, 1, 1, 1, 1 }, .2)]
    [InlineData(new[] { double.NaN, .6, 1, 1, 1, 1, 1, 1, 1, 1 }, .2)]
    [InlineData(new[] { .5, 1 }, .2)]
    [InlineData(new[] { .5, .6, 1, 1, 1, 1, 1, 1, 1, 1 }, 0)]
    public void Refuses_what_is_not_a_pattern(double[] paid, double tailRate) =>
        Assert.Throws<ArgumentException>(() => new PayoutPattern(paid, tailRate));

    [Fact]
    public void Refuses_a_percentage_for_a_yield_and_an_age_before_the_accident()
    {
        PayoutPattern pattern = WollPatterns.Nearest(LineCode.Of("B"));

        Assert.Contains("4.7% is 0.047", Assert.Throws<ArgumentException>(() => pattern.PresentValue(4.7)).Message);
        Assert.Throws<ArgumentException>(() => pattern.Duration(double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>(() => pattern.Unpaid(-1));
        Assert.Throws<ArgumentOutOfRangeException>(() => pattern.PaidAt(0));
    }

    [Fact]
    public void A_blend_has_the_weighted_date_of_its_parts()
    {
        PayoutPattern auto = WollPatterns.Nearest(LineCode.Of("B"));
        PayoutPattern medical = WollPatterns.Nearest(LineCode.Of("F1"));
        Assert.Equal(
            (0.75 * 1.43) + (0.25 * 6.36),
            PayoutPattern.Blend([(auto, 3), (medical, 1)]).AveragePaymentDate,
            0.01
        );
    }
}
