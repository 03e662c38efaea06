using CsCheck;
using Keepscore.Transform.Payout;

namespace Keepscore.Transform.Tests.Payout;

public class McClenahanTests
{
    // Woll prints 6.46 for medical, which his own formula does not give.
    [Theory]
    [InlineData("B", 1.28, .113, 1.48)]
    [InlineData("D", 2.09, .107, 2.65)]
    [InlineData("E", 0.92, .142, 1.05)]
    [InlineData("H1", 3.33, .158, 5.01)]
    [InlineData("F1", 3.50, .255, 5.32)]
    public void Gives_the_dates_of_Table_XVI(string line, double reserveRatio, double growth, double date) =>
        Near.Within(
            date,
            McClenahan.AveragePaymentDate(reserveRatio, growth, McClenahan.ReportDelay(LineCode.Of(line))),
            0.05
        );

    // All but general liability, whose date is misprinted.
    [Theory]
    [InlineData(.89, .039)]
    [InlineData(.55, .024)]
    [InlineData(.82, .036)]
    [InlineData(.81, .036)]
    [InlineData(1.60, .068)]
    [InlineData(1.27, .055)]
    [InlineData(1.28, .055)]
    [InlineData(1.32, .057)]
    [InlineData(2.64, .107)]
    [InlineData(2.07, .086)]
    [InlineData(3.56, .140)]
    [InlineData(2.57, .105)]
    [InlineData(1.79, .075)]
    [InlineData(1.67, .071)]
    public void Gives_the_credits_of_Table_XVII(double date, double credit) =>
        Assert.Equal(credit, McClenahan.InvestmentCredit(date, 0.047), 0.002);

    [Theory]
    [InlineData(0)]
    [InlineData(0.75)]
    public void Without_growth_the_date_is_the_reserve_ratio(double delay) =>
        Near.Equal(2.5, McClenahan.AveragePaymentDate(2.5, 0, delay));

    [Fact]
    public void There_is_no_date_where_no_exponential_payout_gives_the_ratio() =>
        Assert.Null(McClenahan.AveragePaymentDate(6, 0.25, 0));

    [Fact]
    public void A_history_gives_its_steady_growth_and_mean_ratio()
    {
        ReserveHistory history = Assert.NotNull(
            ReserveHistory.Of([146.41, 133.1, 121, 110, 100], [292.82, 266.2, 242, 330, 100])
        );
        Near.Equal(0.1, history.LossGrowth);
        Near.Equal(2, history.ReserveRatio);
    }

    [Fact]
    public void A_short_or_erratic_history_has_no_date()
    {
        Assert.Null(ReserveHistory.Of([110, 100], [220, 200]));
        Assert.Null(Assert.NotNull(ReserveHistory.Of([100, 5, 100, 100], [200, 200, 200, 200])).Date(0));
    }

    // The curve is by whole ages and its tail is continuous, which is worth a few days at the longest dates.
    [Fact]
    public void The_fallback_curve_has_the_date_that_it_was_made_from() =>
        Gen.Select(Gen.Double[0.1, 6], Gen.OneOf(0, 0.75, 2), (wait, delay) => (Date: delay + wait, Delay: delay))
            .ForAll(curve =>
                Assert.Equal(curve.Date, McClenahan.Curve(curve.Date, curve.Delay).AveragePaymentDate, 0.01)
            );
}
