using Keepscore.Compute;
using Keepscore.Compute.Eva;
using Keepscore.Ingest;
using static Keepscore.Compute.Eva.EvaItem;

namespace Keepscore.EndToEnd.Tests.Commands;

/// <summary>Made-up insurers whose true profit, in millions, is known from the simulation that wrote their filings.</summary>
public class KnownProfitTests
{
    private const double Million = 1e6;

    [Theory]
    [InlineData("steady", "10001", 2018, 8.11)]
    [InlineData("acquisition", "G1", 2018, 25.0)]
    [InlineData("pattern-change", "10001", 2019, 8.11)]
    [InlineData("tax-change", "10001", 2018, 9.86)]
    [InlineData("tax-change", "10001", 2019, 9.86)]
    [InlineData("yield-jump", "10001", 2018, 5.00)]
    [InlineData("one-off-dividend", "10001", 2018, -3.07)]
    [InlineData("one-off-dividend", "10001", 2019, 0.18)]
    public void Economic_profit_is_within_a_tenth_of_a_point_of_the_truth(
        string insurer,
        string entity,
        int year,
        double truth
    )
    {
        EvaSheet eva = Total(insurer, entity, year);
        Near.Within(truth * Million, eva[EconomicProfit], 0.001 * eva[EarnedPremium].Value);
    }

    [Fact]
    public void In_a_steady_state_every_whole_profit_is_the_net_income()
    {
        // An underwriting loss of 1 and investment income of 20.82, taxed at 35%.
        const double NetIncome = (20_819_743 - Million) * 0.65;
        EvaSheet eva = Total("steady", "10001", 2018);
        Near.Within(NetIncome, eva[TotalProfit], 0.005 * Million);
        Near.Equal(NetIncome, eva[FiledResult]);
        Assert.All([Development, Revaluation, YieldChange, NotYetBooked], item =>
            Near.Within(0, eva[item], 0.005 * Million)
        );
    }

    [Fact]
    public void A_pattern_that_changes_and_changes_back_revalues_the_old_reserves_both_ways()
    {
        double slower = Total("pattern-change", "10001", 2018)[Revaluation].Value;

        // Reserves of 297 wait about 0.4 years longer at 5%, when they are worth 87%, and tax takes 35%.
        Near.WithinShare(297 * 0.4 * 0.05 * 0.87 * 0.65 * Million, slower, 0.15);
        Near.WithinShare(-slower, Total("pattern-change", "10001", 2019)[Revaluation], 0.001);
    }

    [Fact]
    public void A_tax_cut_revalues_the_discount_in_the_old_reserves_once()
    {
        // Reserves of 297 are paid after three years on average, so at 5% about 13% of them is discount.
        Near.WithinShare((0.35 - 0.21) * 297 * 0.13 * Million, Total("tax-change", "10001", 2018)[Revaluation], 0.05);
        Near.Within(0, Total("tax-change", "10001", 2019)[Revaluation], 0.005 * Million);
    }

    [Fact]
    public void A_group_that_buys_a_company_earns_what_its_members_do()
    {
        Term members =
            Total("acquisition", "10001", 2018)[InsuranceProfit] + Total("acquisition", "10002", 2018)[InsuranceProfit];
        Near.WithinShare(members, Total("acquisition", "G1", 2018)[InsuranceProfit], 0.02);
    }

    private static EvaSheet Total(string insurer, string entity, int year)
    {
        FilingSet filings = FilingReader.Read([Repository.PathTo("tests", "Cases", "profit", insurer)], new()).Filings;
        return Analysis
            .Prepare(filings, new(), 1)
            .Run()
            .SelectMany(results => results.Rows<EvaSheet>())
            .Single(row => row.Entity == entity && row.Year == year && row.Line.IsTotal)
            .Value;
    }
}
