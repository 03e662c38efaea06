using Keepscore.Compute.Pricing;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Tests.Pricing;

public class TaxTests
{
    private static readonly PayoutPattern Short = new([.6, .9, .99, 1, 1, 1, 1, 1, 1, 1], 0.5);
    private static readonly PayoutPattern Long = new([.2, .4, .55, .68, .78, .85, .89, .91, .93, .95], 0.2);

    [Fact]
    public void A_short_line_splits_what_is_unpaid_after_age_2_over_two_years() =>
        Assert.Equal(0.933400, TaxDiscounting.Factors(Short, LineCode.Of("J"), 2000, 0.0720)[1], 0.0000005);

    [Fact]
    public void One_remaining_payment_is_discounted_for_half_a_year() =>
        Assert.Equal(0.969869, TaxDiscounting.Factors(Short, LineCode.Of("J"), 2000, 0.0631)[2], 0.0000005);

    [Fact]
    public void Nonproportional_reinsurance_is_a_short_line_from_2018()
    {
        Assert.Equal(0.933400, TaxDiscounting.Factors(Long, LineCode.Of("O"), 2018, 0.0720)[1], 0.0000005);
        Assert.Equal(
            TaxDiscounting.Factors(Long, LineCode.Of("D"), 2017, 0.0720),
            TaxDiscounting.Factors(Long, LineCode.Of("O"), 2017, 0.0720)
        );
    }

    [Fact]
    public void A_long_line_repeats_the_mean_payment_of_ages_8_to_10() =>
        Assert.Equal(0.939166, TaxDiscounting.Factors(Long, LineCode.Of("D"), 2020, 0.05)[9], 0.0000005);

    [Theory]
    [InlineData(2017, 0.01, 16)]
    [InlineData(2018, 0.02, 25)]
    public void What_is_left_is_paid_at_the_last_age(int year, double repeated, int lastAge)
    {
        var slow = new PayoutPattern([.1, .2, .3, .35, .4, .42, .44, .47, .49, .5], 0.1);
        double value = Enumerable
            .Range(11, lastAge - 10)
            .Sum(age => (age < lastAge ? repeated : 0.5 - (repeated * (lastAge - 11))) / Math.Pow(1.05, age - 10.5));
        Near.Equal(value / 0.5, TaxDiscounting.Factors(slow, LineCode.Of("D"), year, 0.05)[9]);
    }

    [Fact]
    public void The_code_taxes_a_fifth_of_unearned_premium_and_the_reserves_discount_early()
    {
        Policy policy = RobbinsExample.Policy with { TaxBasis = TaxBasis.Code, TaxDiscountFactors = [0.9] };
        IReadOnlyList<PolicyQuarter> quarters = ProfitModels.Statements(policy, 100);

        // At inception, 20 of the premium is income and 30 of the expense is deducted. After a year, 44 of the loss is unpaid.
        Near.Equal(0.34 * (20 - 30), quarters[0].IncomeTax);
        Near.Equal(4.4, quarters.Take(5).Sum(quarter => quarter.TaxAdjustment));
        Near.Equal(
            0.34 * (100 - 65 - 40 + quarters.Sum(quarter => quarter.InvestmentIncome)),
            quarters.Sum(quarter => quarter.IncomeTax)
        );
    }

    [Fact]
    public void A_run_uses_the_code_from_1987_at_the_mean_of_five_earlier_yields()
    {
        Policy policy = Scored.Sample.At<PricingInputs>("INDUSTRY", 2024, "16")[0].Policy;
        Assert.Equal(TaxBasis.Code, policy.TaxBasis);
        Near.Equal((1.969 + 0.389 + 0.265 + 2.986 + 4.583) / 500, policy.TaxDiscountRate);

        var old = new CompanyFilings("1")
        {
            Net =
            [
                Filed.Iee(
                    1986,
                    "16",
                    (IeeColumn.PremiumsWritten, 100),
                    (IeeColumn.PremiumsEarned, 100),
                    (IeeColumn.LossesIncurred, 70)
                ),
            ],
        };
        Assert.Equal(TaxBasis.Book, new Scored(old).At<PricingInputs>("1", 1986, "16")[0].Policy.TaxBasis);
    }
}
