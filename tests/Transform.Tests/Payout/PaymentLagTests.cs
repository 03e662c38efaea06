using Keepscore.Transform.Payout;

namespace Keepscore.Transform.Tests.Payout;

public class PaymentLagTests
{
    [Fact]
    public void An_exponential_wait_gives_its_closed_form()
    {
        // Accidents fall evenly over the year, and each is paid after two years on average.
        PayoutPattern pattern = PaymentLag.Gamma(shape: 1, mean: 2).ToPattern();
        Near.Equal(2 * (1 - Math.Exp(-0.5)), pattern.Unpaid(1));
        Near.Equal(2 * (Math.Exp(-2) - Math.Exp(-2.5)), pattern.Unpaid(5));
        Near.Equal(1 - Math.Exp(-0.5), pattern.TailRate);
    }

    [Fact]
    public void A_mixture_has_the_weighted_mean_of_its_parts_dates()
    {
        PaymentLag lag = PaymentLag.Gamma(shape: 2, mean: 1).MixedWith(0.2, PaymentLag.Gamma(shape: 1, mean: 11));
        Near.Within(3, lag.ToPattern().AveragePaymentDate, 0.01);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4.5)]
    public void Five_years_of_a_new_line_outweigh_what_is_typical(double mean)
    {
        double Unpaid(int age) => mean * (Math.Exp(-(age - 1) / mean) - Math.Exp(-age / mean));
        LineYear Year(int count) => new(100, 100, 0, 70, 70 * Enumerable.Range(1, count).Sum(Unpaid));

        PaymentLag fitted = NewLineFit.Of([Year(5), Year(4), Year(3), Year(2), Year(1)], new(Shape: 1.5, Mean: 3.1));
        Near.Within(mean, fitted.Mean, 0.05 * mean);
    }
}
