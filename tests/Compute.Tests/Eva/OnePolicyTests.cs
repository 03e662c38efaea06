using Keepscore.Compute.Eva;
using static Keepscore.Compute.Eva.EvaItem;
using static Keepscore.Domain.IeeColumn;

namespace Keepscore.Compute.Tests.Eva;

/// <summary>Woll's Table VI and Exhibit III: a premium of 99, and a loss of 120 paid two years after the accident, with no expense or tax.</summary>
public class OnePolicyTests
{
    [Fact]
    public void At_a_steady_ten_percent_the_policy_breaks_even()
    {
        EvaSheet[] years = Account(0.10, 0.10);
        Near.Within(16.0, years[0][LossReceivable], 0.05);
        Near.Within(104.0, years[0][EvaFunds], 0.05);
        Near.Equal(-21, years[0][UnderwritingProfit]);

        // Formula 51 takes half a year's simple interest on the closing 104, which is 5.2 for the table's 5.0.
        Near.Within(0.2, years[0][InsuranceProfit], 0.05);
        Assert.All(years, year => Assert.Equal(0, year[RateChangeGain]));
    }

    [Fact]
    public void The_reserves_are_worth_what_Exhibit_III_says_when_yields_move()
    {
        EvaSheet[] years = Account(0.08, 0.12);
        Near.Within(13.1, years[0][LossReceivable], 0.05);
        Near.Within(106.9, years[0][EvaLossReserves], 0.05);
        Near.Within(6.6, years[1][LossReceivable], 0.05);
        Near.Within(113.4, years[1][EvaLossReserves], 0.05);

        // The matched bond falls from 115.5 to 113.4, which is the 2.1 that an unmatched company would gain.
        Near.Within(-2.1, years[1][RateChangeGain], 0.05);
    }

    // All that is left is formula 51's interest on a mean balance, where the true interest compounds.
    [Theory]
    [InlineData(0.04)]
    [InlineData(0.08)]
    [InlineData(0.12)]
    public void A_matched_portfolios_profit_is_unmoved_by_yields(double secondYearEnd) =>
        Near.Within(0, Account(0.08, secondYearEnd)[1][InsuranceProfit], 0.5);

    private static EvaSheet[] Account(double firstYearEnd, double secondYearEnd)
    {
        var company = new CompanyFilings("1")
        {
            Net =
            [
                Filed.Iee(2000, "17"),
                Filed.Iee(
                    2001,
                    "17",
                    (PremiumsWritten, 99),
                    (PremiumsEarned, 99),
                    (LossesIncurred, 120),
                    (LossesUnpaid, 120)
                ),
                Filed.Iee(2002, "17", (LossesUnpaid, 120)),
            ],
        };

        // The second year's reserve is a year older than the first's, which only its Schedule P can tell.
        double[] incurred = [120, 120, 0, double.NaN];
        var triangle = new Triangle(LineCode.Of("H1"), 2002, 2001, [0, 0, 0, double.NaN], incurred, incurred, [99, 0]);
        var run = new Scored(
            FilingSet.Of(company with { Triangles = [triangle] }) with
            {
                Patterns = [new(LineCode.Of("H1"), [0, 0, 1], 0.5), new(LineCode.Of("H2"), [0, 0, 1], 0.5)],
                Rates =
                [
                    new(2000, 0.10, 0.10, 0),
                    new(2001, 0.10, firstYearEnd, 0),
                    new(2002, firstYearEnd, secondYearEnd, 0),
                ],
            }
        );
        return [.. run.At<EvaSheet>("1", 2001, "17"), .. run.At<EvaSheet>("1", 2002, "17")];
    }
}
