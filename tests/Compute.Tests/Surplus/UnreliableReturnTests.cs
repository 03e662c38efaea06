using Keepscore.Compute.Iee;
using Keepscore.Compute.Surplus;
using Keepscore.Compute.Tests.Pricing;

namespace Keepscore.Compute.Tests.Surplus;

public class UnreliableReturnTests
{
    // The book makes 14% of its premium before investment income.
    [Theory]
    [InlineData(1e6, 5e5, false)]
    [InlineData(1e6, 1e5, true)]
    [InlineData(8e4, 4e4, true)]
    public void A_return_on_tiny_surplus_is_flagged_in_every_table(double premium, double surplus, bool isFlagged)
    {
        var company = new CompanyFilings("1")
        {
            Net = [Books.Iee(2023, "16", premium, 0.6), Books.Iee(2024, "16", premium, 0.6)],
            Statements = [Filed.Statement(2023, surplus, 0), Filed.Statement(2024, surplus, 0)],
        };
        var run = new Scored(company);
        IeeAllocation iee = run.Only<IeeAllocation>("1", "16");
        Near.Equal(0.14 * premium / surplus, iee.ReturnOnSurplus.Value);
        Assert.Equal(isFlagged, iee.ReturnUnreliable);
        Assert.Equal(
            isFlagged,
            run.At<SurplusShare>("1", 2024, "16")
                .Single(share => share.Method == SurplusMethod.WrittenPremium)
                .ReturnUnreliable
        );
        Assert.Equal(isFlagged, run.Only<LineReturns>("1", "16").ReturnUnreliable);
        Assert.Equal(isFlagged, run.Findings.Exists(finding => finding.Code == "return_unreliable"));
    }
}
