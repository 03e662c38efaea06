using Keepscore.Compute.Pricing;

namespace Keepscore.Compute.Tests.Pricing;

public class UnreliablePriceTests
{
    [Theory]
    [InlineData(99_999, 0.6, "$99,999")]
    [InlineData(1e6, 0.18, "19.8%")]
    [InlineData(1e6, 1.82, "200.2%")]
    [InlineData(1e6, 1.7, "gives a return")]
    public void A_price_on_little_premium_or_odd_losses_is_flagged(double premium, double lossRatio, string reason)
    {
        Scored run = Run(Books.Iee(2024, "1", premium, lossRatio));
        Assert.All(run.At<ModelPrice>("1", 2024, "1"), price => Assert.True(price.Unreliable));
        Assert.True(run.Only<PricingInputs>("1", "1").Unreliable);
        Assert.Contains(reason, Doubt(run).Message);
    }

    [Fact]
    public void An_ordinary_price_is_not()
    {
        Scored run = Run(Books.Iee(2024, "1", 100_000, 0.6));
        Assert.Equal([false], run.Rows<ModelPrice>().Select(row => row.Value.Unreliable).Distinct());
        Assert.DoesNotContain(run.Findings, finding => finding.Code == "price_unreliable");
    }

    [Fact]
    public void A_large_book_with_negative_premium_in_its_latest_year_is_flagged() =>
        Assert.Contains(
            "zero or less",
            Doubt(new(Books.With("1", Books.Triangle("D", 5e7, 0.4, latestPremium: -1e5)))).Message
        );

    [Theory]
    [InlineData(0.6, false)]
    [InlineData(20, true)]
    public void A_total_is_flagged_only_if_an_unreliable_line_weighs_in_it(double smallLinesLossRatio, bool isFlagged)
    {
        Scored run = Run(Books.Iee(2024, "1", 20_000, smallLinesLossRatio), Books.Iee(2024, "16", 1e6, 0.6));
        Assert.Equal([isFlagged], run.At<ModelPrice>("1", 2024, "TOTAL").Select(price => price.Unreliable).Distinct());
    }

    private static Finding Doubt(Scored run) =>
        Assert.Single(run.Findings, finding => finding is { Code: "price_unreliable", Entity: "1" });

    private static Scored Run(params IeeLine[] lines) => new(new CompanyFilings("1") { Net = lines });
}
