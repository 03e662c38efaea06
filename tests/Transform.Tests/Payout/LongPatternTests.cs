using Keepscore.Transform.Losses;
using Keepscore.Transform.Payout;

namespace Keepscore.Transform.Tests.Payout;

/// <summary>Triangles and patterns with more than ten ages.</summary>
public class LongPatternTests
{
    // Half is paid in the first two years, and then a fortieth a year until age 22.
    private static readonly double[] Shares = [0.3, .. Enumerable.Range(0, 21).Select(year => (20 + year) / 40.0)];

    private static readonly PayoutPattern Pattern = new(Shares, 0.5);

    [Fact]
    public void Each_late_payment_is_discounted_from_its_own_age()
    {
        double lateValue = Enumerable.Range(2, 20).Sum(years => Math.Pow(1.05, -years)) / 40;

        Near.Equal(0.3 + (0.2 / 1.05) + lateValue, Pattern.PresentValue(0.05));
        Near.Equal(0.2 + (0.5 * 11.5), Pattern.AveragePaymentDate);
    }

    [Fact]
    public void Ten_shares_and_the_tail_rate_still_give_the_date()
    {
        var tenAges = new PayoutPattern(Shares.AsSpan(0, 10), Pattern.TailRate);

        Near.Equal(15.5, Pattern.TailDate);
        Near.Equal(Pattern.AveragePaymentDate, tenAges.AveragePaymentDate);
    }

    [Fact]
    public void A_long_triangle_gives_its_own_shares_beside_an_industry_of_ten_ages()
    {
        LossExperience own = new SteadyTriangle([.. Shares, 1, 1, 1]) { Adequacy = double.NaN }.Experience;
        LossExperience industry = SteadyTriangle.AtRate(0.3).Experience;
        PayoutPattern selected = PatternSelection
            .Select(own, PatternSelection.OfIndustry(industry, new()), industry, new())
            .Pattern;

        Assert.All(Enumerable.Range(1, 22), age => Assert.Equal(Shares[age - 1], selected.CumulativePaid(age), 1e-9));
    }

    [Theory]
    [InlineData(1e6, 22)]
    [InlineData(1e8, 10)]
    public void A_sum_has_the_late_ages_only_if_half_its_losses_do(double ultimateOfTenAges, int lastAge)
    {
        var sum = new LossExperience(LineCode.Of("D"), 2000);
        sum.Add((SteadyTriangle.AtRate(0.3) with { Ultimate = ultimateOfTenAges }).Experience);
        sum.Add(new SteadyTriangle(Shares).Experience);

        Assert.Equal(lastAge, PatternSelection.OfIndustry(sum, new()).LastAge);
    }

    [Fact]
    public void An_old_years_reserve_runs_off_along_the_late_ages()
    {
        // At age 18 four equal payments are left, the first half a year away.
        Near.Equal(2, ReserveRunOff.Of(Pattern, age => age == 18 ? 100 : 0)!.AveragePaymentDate);
    }

    [RealDataFact]
    public void A_state_funds_thirty_five_ages_leave_a_third_unpaid_at_ten()
    {
        List<double> paid = [1];
        foreach (string row in File.ReadLines(RealData.PathTo("reference", "saif-paid-factors.csv")).Skip(1))
        {
            paid.Add(paid[^1] * double.Parse(row.Split(',')[1], System.Globalization.CultureInfo.InvariantCulture));
        }

        LossExperience fund = new SteadyTriangle([.. paid]) { Adequacy = double.NaN }.Experience;
        PayoutPattern pattern = PatternSelection.OfIndustry(fund, new());

        // The factors show 32% up to age 35, where the fund is still paying.
        Assert.Equal(0.32, 1 - (pattern.CumulativePaid(10) / pattern.CumulativePaid(35)), 0.005);
        Assert.InRange(pattern.Unpaid(10), 0.32, 0.35);
    }
}
