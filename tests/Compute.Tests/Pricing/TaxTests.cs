using System.Globalization;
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

    // The IRS's factors for accident and health. That of 2018 is of the oldest ages, which are also paid in half a year.
    [Theory]
    [InlineData(1998, 0.969869)]
    [InlineData(2003, 0.974648)]
    [InlineData(2013, 0.989372)]
    [InlineData(2015, 0.991704)]
    [InlineData(2018, 0.984640)]
    [InlineData(2022, 0.986826)]
    public void Accident_and_health_takes_the_published_half_year_factor(int year, double factor)
    {
        PricingInputs inputs = Inputs(Run(year, "13.1"));
        Assert.Equal(factor, Assert.Single(inputs.Policy.TaxDiscountFactors!), 0.0000005);
        Assert.Equal(TaxRateSource.Published, inputs.TaxDiscountRate?.Source);
    }

    [Theory]
    [InlineData("14")]
    [InlineData("15.3")]
    [InlineData("28")]
    public void Disability_and_credit_are_short_lines_like_any_other(string line) =>
        Assert.Equal(0.933400, TaxDiscounting.Factors(Short, LineCode.Of(line), 2000, 0.0720)[1], 0.0000005);

    [RealDataFact]
    public void Every_published_rate_is_built_in()
    {
        string[] rows = File.ReadAllLines(RealData.PathTo("reference", "section-846-rates.csv"))[1..];
        Assert.NotEmpty(rows);
        foreach (string[] cells in rows.Select(row => row.Split(',')))
        {
            var rate = TaxDiscountRate.Of(int.Parse(cells[0], CultureInfo.InvariantCulture), new([], new()), new());
            Near.Equal(double.Parse(cells[1], CultureInfo.InvariantCulture) / 100, rate.Quoted.Value);
            Assert.Equal(cells[2] == "semiannual", rate.IsHalfYearly);
        }
    }

    [Fact]
    public void A_year_without_a_published_rate_takes_the_mean_of_five_earlier_yields_and_says_so()
    {
        Scored run = Run(2019, "16");
        Near.Equal((0.462 + 0.687 + 0.834 + 1.399 + 2.527) / 500, Inputs(run).Policy.TaxDiscountRate);
        Assert.Equal(TaxRateSource.StandIn, Inputs(run).TaxDiscountRate?.Source);
        Assert.Equal(2019, Assert.Single(run.Findings, finding => finding.Code == "tax_discount_rate_stand_in").Year);
    }

    [Fact]
    public void A_rate_that_is_set_wins_and_is_compounded_yearly()
    {
        PricingInputs inputs = Inputs(Run(2022, "13.1", new() { TaxDiscountRate = 0.0631 }));
        Assert.Equal(0.969869, inputs.Policy.TaxDiscountFactors![0], 0.0000005);
    }

    [Theory]
    [InlineData(1986, TaxBasis.Book)]
    [InlineData(1987, TaxBasis.Code)]
    public void A_run_uses_the_code_from_1987(int year, TaxBasis basis) =>
        Assert.Equal(basis, Inputs(Run(year, "16")).Policy.TaxBasis);

    private static PricingInputs Inputs(Scored run) => run.Rows<PricingInputs>()[0].Value;

    private static Scored Run(int year, string line, Assumptions? assumptions = null) =>
        new(new CompanyFilings("1") { Net = [Books.Iee(year, line, premium: 1e6, lossRatio: 0.7)] }, assumptions);
}
