using Keepscore.Transform.Payout;

namespace Keepscore.Transform.Tests.Payout;

public class TailTests
{
    [Theory]
    [InlineData(0.2, 10, 1)]
    [InlineData(0.2, 10, double.NaN)]
    [InlineData(0.3, 5, 1)]
    [InlineData(0.6, 2, 1)]
    [InlineData(0.6, 2, double.NaN)]
    public void A_constant_rate_of_payment_is_found_again_from_any_number_of_ages(
        double rate,
        int ages,
        double adequacy
    )
    {
        PayoutPattern pattern = PatternOf(SteadyTriangle.AtRate(rate, ages) with { Adequacy = adequacy });

        Assert.Equal(rate, pattern.TailRate, 1e-9);
        Assert.All(Enumerable.Range(1, 10), age => Assert.Equal(Math.Pow(1 - rate, age), pattern.Unpaid(age), 1e-9));
    }

    [Fact]
    public void Booked_reserves_set_the_tail_though_payments_have_stopped()
    {
        // Payments end at age 2, so decay leaves nothing, while the reserves stand at a fifth of incurred.
        PayoutPattern pattern = PatternOf(new([.5, .8, .8, .8, .8, .8, .8, .8, .8, .8]));

        Assert.Equal(0.2, pattern.Unpaid(10), 1e-9);
        Assert.Equal(0.065, pattern.TailRate);
    }

    [Fact]
    public void Payments_that_go_on_leave_half_their_tail_though_nothing_is_booked()
    {
        // Each year is booked at what it will have paid by age 10, and the true tail is 0.8^10.
        double[] shares = SteadyTriangle.AtRate(0.2).Shares;
        double[] paid = [.. Enumerable.Range(0, 100).Select(cell => shares[cell % 10])];
        double[] incurred = [.. Enumerable.Repeat(shares[9], 100)];
        PayoutPattern pattern = PatternSelection.OfIndustry(SteadyTriangle.ExperienceOf(paid, incurred), new());

        Assert.Equal(Math.Pow(0.8, 10) / 2, pattern.Unpaid(10), 1e-9);
    }

    [Fact]
    public void A_fund_that_books_two_fifths_at_age_ten_keeps_them()
    {
        // Sherman and Diss give one state fund a tail factor of 1.671 at age 10. The earlier shares are made up.
        double[] ofPaidAtTen = [.22, .48, .64, .74, .81, .87, .91, .945, .975, 1];
        PayoutPattern pattern = PatternOf(new([.. ofPaidAtTen.Select(share => share / 1.671)]));

        Assert.Equal(1 - (1 / 1.671), pattern.Unpaid(10), 1e-9);
    }

    [Fact]
    public void Two_ages_go_by_reserves()
    {
        // Woll's Schedule O. The decay from age 1 to 2 would leave 25% unpaid, where 11.1% is.
        PayoutPattern pattern = PatternOf(new([.591, .889]));

        Assert.Equal(0.111, pattern.Unpaid(2), 1e-9);
        Assert.Equal(0.7, pattern.TailRate); // Age 2 paid 73% of what was left, which is past the bound.
    }

    [Theory]
    [InlineData(1, 0.6)]
    [InlineData(double.NaN, 0.35)]
    public void Payments_that_never_decay_give_a_bounded_tail(double adequacy, double bound)
    {
        double[] shares = [.. Enumerable.Range(1, 10).Select(age => age * age / 1000.0)];

        Assert.Equal(bound, PatternOf(new(shares) { Adequacy = adequacy }).Unpaid(10), 1e-9);
    }

    [Fact]
    public void Woll_s_general_liability_triangle_gives_about_his_tail()
    {
        // Table X. He chose 12.7% unpaid and a rate of 0.2 by judgment, from rates of 0.199 to 0.211 at the last ages.
        PayoutPattern pattern = PatternOf(new([.078, .183, .309, .442, .569, .669, .748, .798, .839, .873]));

        Assert.InRange(pattern.Unpaid(10), 0.10, 0.13);
        Assert.InRange(pattern.TailRate, 0.19, 0.24);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void The_first_ages_of_a_slow_line_are_not_carried_on_at_their_slow_rate(int ages)
    {
        // Claims pass two stages of two years each on average, so they are paid after four years. At a level rate of
        // payment these triangles would give five to seven.
        static double Paid(int age) => 1 - Enumerable.Range(0, 100).Average(step => Unpaid(age - ((step + 0.5) / 100)));
        static double Unpaid(double years) => Math.Exp(-years / 2) * (1 + (years / 2));
        PayoutPattern pattern = PatternOf(new([.. Enumerable.Range(1, ages).Select(Paid)]) { Line = "H1" });

        Assert.Equal(4, pattern.AveragePaymentDate, 0.5);
    }

    private static PayoutPattern PatternOf(SteadyTriangle triangle) =>
        PatternSelection.OfIndustry(triangle.Experience, new());
}
