using Keepscore.Compute.Pricing;
using Keepscore.Transform.Rates;

namespace Keepscore.Compute.Tests.Pricing;

public class YieldBasisTests
{
    private static readonly CompanyFilings Company = new("1")
    {
        Net = [Books.Iee(2013, "1", 1e6, 0.6), Books.Iee(2013, "16", 1e6, 0.6)],
    };

    [Fact]
    public void Two_payments_take_the_yield_that_gives_their_value_on_the_curve()
    {
        // Half is due after a year at 2%, and half after two at 6%: v + v^2 = 1/1.02 + 1/1.06^2.
        double v = (Math.Sqrt(1 + (4 * ((1 / 1.02) + (1 / (1.06 * 1.06))))) - 1) / 2;
        var payments = new Traced<double[]>([0, 0, 0, 0, 0.5, 0, 0, 0, 0.5], null);
        Assert.Equal((1 / v) - 1, MatchedYield.Of(payments, new YieldCurve([1, 2], [0.02, 0.06])).Value, 1e-9);
    }

    [Fact]
    public void On_a_rising_curve_a_long_line_earns_more_than_a_short_one()
    {
        var run = new Scored(Company, new() { YieldBasis = YieldBasis.Curve });
        Assert.InRange(Yield(run, "16"), 0.0175, 0.0304);
        Assert.InRange(Yield(run, "1"), 0.0007, 0.0175);
        Near.Equal(0.0038, Yield(new(Company), "16"));
    }

    [Fact]
    public void On_a_flat_curve_the_setting_changes_nothing()
    {
        FilingSet filings = FilingSet.Of(Company) with { Rates = [new(2013, 0.04, 0.05, null)] };
        Assert.Equal(0.05, Yield(new(filings, new() { YieldBasis = YieldBasis.Curve }), "16"), 1e-9);
    }

    private static double Yield(Scored run, string line) =>
        run.At<PricingInputs>("1", 2013, line)[0].Policy.NewMoneyYield;
}
