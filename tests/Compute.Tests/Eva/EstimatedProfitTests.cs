using Keepscore.Compute.Eva;
using Keepscore.Compute.Reserves;
using Keepscore.Compute.States;
using Keepscore.Generator;
using static Keepscore.Compute.Eva.EvaItem;

namespace Keepscore.Compute.Tests.Eva;

public class EstimatedProfitTests
{
    private const string UnderReserved = "900011";

    [Fact]
    public void The_change_from_booked_losses_bears_AO_and_is_discounted_and_taxed()
    {
        // Commercial auto liability is alone under its letter. The tax rate is 21%.
        AccidentYearEstimate latest = Scored.Sample.At<AccidentYearResult>(UnderReserved, 2024, "C")[^1].Losses;
        EvaSheet eva = Sheet(Scored.Sample, "19.4");
        double ownLosses = eva[EarnedPremium].Value * latest.Booked.Value / latest.Premium.Value;
        double raise = (latest.Estimated.Value / latest.Booked.Value) - 1;
        double aoLoad = 1 + AoToLoss(UnderReserved, "19.4");
        double discount = eva[EconomicLossDiscount].Value / (ownLosses * aoLoad);

        Assert.InRange(raise, 0.1, 0.5);
        Near.WithinShare(0.79 * raise * ownLosses * aoLoad * (1 - discount), eva[BookedLessEstimated], 0.03);
        Near.Equal(eva[EconomicProfit].Value - eva[BookedLessEstimated].Value, eva[EstimatedEconomicProfit]);
    }

    [Fact]
    public void A_line_alone_under_its_letter_agrees_with_its_accident_year()
    {
        EvaSheet eva = Sheet(Scored.Sample, "19.4");
        LatestProfit year = Assert.Single(Scored.Sample.At<ReserveAdequacy>(UnderReserved, 2024, "C")).Profit!;
        double point = eva[EarnedPremium].Value / 100;

        Near.Within(year.Estimate.Value, eva[EstimatedEconomicProfit], 0.1 * point);
        Near.Within(year.P05.Value, eva[EstimatedEconomicProfitP05], 0.1 * point);
        Near.Within(year.P95.Value, eva[EstimatedEconomicProfitP95], 0.1 * point);
    }

    [Fact]
    public void The_total_adds_the_lines_profits_but_its_range_is_narrower_than_theirs_added()
    {
        EvaSheet total = Sheet(Scored.Sample, "TOTAL");
        EvaSheet[] lines =
        [
            .. Scored
                .Sample.Rows<EvaSheet>()
                .Where(row => row is { Entity: UnderReserved, Year: 2024, Line.IsTotal: false })
                .Select(row => row.Value),
        ];

        Near.Equal(lines.Sum(line => line[EstimatedEconomicProfit].Value), total[EstimatedEconomicProfit]);
        Assert.InRange(Width(total), Math.Sqrt(lines.Sum(line => Width(line) * Width(line))), 0.99 * lines.Sum(Width));
    }

    [Fact]
    public void Without_Schedule_P_it_is_the_booked_profit_and_says_so()
    {
        CompanyFilings company = MadeUpIndustry.Sample.Companies.Single(one => one.Code == UnderReserved);
        EvaSheet eva = Sheet(new(company with { Triangles = [] }), "TOTAL");

        Assert.False(eva.LossesEstimated);
        Assert.Equal(eva[EconomicProfit].Value, eva[EstimatedEconomicProfit].Value);
        Assert.False(eva[EstimatedEconomicProfitP05].IsKnown);
    }

    [Theory]
    [InlineData(100, 20, 80, 90)]
    [InlineData(100, 20, 80, 140)]
    [InlineData(100, 60, 30, 10)]
    [InlineData(100, 60, 30, 100)]
    public void The_expected_shortfall_is_the_mean_excess_of_the_quantiles(
        double estimate,
        double spread,
        double atRisk,
        double booked
    )
    {
        const int Slices = 400_000;
        var outcome = new Outcome(estimate, spread, atRisk);
        double mean = Enumerable
            .Range(0, Slices)
            .Average(slice => Math.Max(0, outcome.Quantile(new((slice + 0.5) / Slices)).Value - booked));

        Near.WithinShare(mean, outcome.MeanExcessOver(booked), 0.005);
    }

    [Fact]
    public void The_bridge_from_direct_profit_leaves_out_no_state_and_takes_reinsurance_from_the_IEE()
    {
        CompanyFilings company = MadeUpIndustry.Sample.Companies.Single(one => one.Code == UnderReserved);
        static double Underwriting(IEnumerable<IeeLine> part) =>
            part.Where(row => row is { Year: 2024, Line.IsTotal: false })
                .Sum(row =>
                    row.PremiumsEarned - row.LossAndLaeIncurred - row.UnderwritingExpenses - row.PolicyholderDividends
                )!
                .Value;
        DirectBridge bridge = Assert.Single(Scored.Sample.At<DirectBridge>(UnderReserved, 2024, "TOTAL"));

        Near.Equal(0.79 * (Underwriting(company.Net) - Underwriting(company.Direct)), bridge.Reinsurance);
        Near.Within(0, bridge.OtherStates, 20_000);
        Near.Equal(
            Scored.Sample.At<StateResult>(UnderReserved, 2024, "TOTAL").Sum(state => state.EconomicProfit),
            bridge.Direct
        );
    }

    private static double AoToLoss(string code, string line)
    {
        IeeLine row = MadeUpIndustry
            .Sample.Companies.Single(one => one.Code == code)
            .Net.Single(row => row.Year == 2024 && row.Line.Code == line);
        return row.AoIncurred / (row.LossesIncurred!.Value + row.DccIncurred);
    }

    private static double Width(EvaSheet eva) =>
        eva[EstimatedEconomicProfitP95].Value - eva[EstimatedEconomicProfitP05].Value;

    private static EvaSheet Sheet(Scored run, string line) =>
        Assert.Single(run.At<EvaSheet>(UnderReserved, 2024, line));
}
