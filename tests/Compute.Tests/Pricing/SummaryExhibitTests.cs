using Keepscore.Compute.Pricing;

namespace Keepscore.Compute.Tests.Pricing;

public class SummaryExhibitTests
{
    [Theory]
    [InlineData(
        ProfitModel.PviPve,
        107.89,
        "earned_premium incurred_loss incurred_expense investment_income income_tax total_income annualized_equity",
        111.07,
        66.92,
        43.74,
        10.77,
        3.80,
        7.38,
        49.21
    )]
    [InlineData(
        ProfitModel.PvCashFlow,
        106.20,
        "premium loss expense income_on_surplus total_cash_flow changes_in_equity",
        103.22,
        57.34,
        40.19,
        2.70,
        5.54,
        5.54
    )]
    [InlineData(
        ProfitModel.RiskAdjustedDcf,
        101.78,
        "premium loss expense tax_on_underwriting tax_on_surplus_income total_cost",
        106.84,
        62.58,
        42.25,
        0.68,
        0.95,
        106.47
    )]
    public void Robbins_present_values_come_out_to_the_cent(
        ProfitModel model,
        double premium,
        string items,
        params double[] printed
    )
    {
        var values = new SummaryExhibits(RobbinsExample.Policy, premium)
            .Of(model)
            .ToDictionary(item => item.Name, item => item.Value.Value);
        Assert.Equal(printed, items.Split(' ').Select(item => Math.Round(values[item], 2)));
    }

    [Theory]
    [InlineData(ProfitModel.CalendarYearOffset, "provision", -0.00352)]
    [InlineData(ProfitModel.PresentValueOffset, "provision", 0.02746)]
    [InlineData(ProfitModel.CalendarYearRoe, "return_on_equity", 0.15)]
    [InlineData(ProfitModel.Irr, "equity_flows", 0)]
    public void The_other_exhibits_end_in_their_models_result(ProfitModel model, string item, double expected)
    {
        double premium = ProfitModels.Price(RobbinsExample.Policy)[(int)model].Premium!.Value;
        Near.Within(
            expected,
            new SummaryExhibits(RobbinsExample.Policy, premium).Of(model).Single(line => line.Name == item).Value.Value,
            0.00001
        );
    }

    [Fact]
    public void Breakeven_is_the_provision_at_which_equity_earns_the_yield()
    {
        IReadOnlyList<ProfitProvision> prices = ProfitModels.Price(RobbinsExample.Policy);

        // Formula V.4, with a return of 8% on equity of 0.4 and the yield on funds of 0.80125 and surplus of a third.
        Near.Equal(
            ((0.08 * 0.4) - (0.0668 * (0.80125 + (1 / 3.0)))) / 0.66,
            prices[(int)ProfitModel.CalendarYearRoe].BreakevenProvision
        );
        foreach (ProfitModel model in new[] { ProfitModel.PviPve, ProfitModel.PvCashFlow, ProfitModel.Irr })
        {
            double premium = 80 / (0.75 - prices[(int)model].BreakevenProvision!.Value);
            Near.Within(
                0.08,
                ProfitModels.Price(RobbinsExample.Policy with { Premium = premium })[(int)model].AchievedReturn,
                1e-8
            );
        }

        Assert.Equal(4, prices.Count(price => price.BreakevenProvision is not null));
    }

    // The irr model's breakeven premium is about 101.1, and its own is 108.51.
    [Theory]
    [InlineData(100, "below_breakeven")]
    [InlineData(105, "between")]
    [InlineData(109, "above_target")]
    public void A_premium_stands_below_between_or_above(double premium, string standing) =>
        Assert.Equal(
            standing,
            ProfitModels
                .Price(new TracedPolicy(RobbinsExample.Policy with { Premium = premium }))[(int)ProfitModel.Irr]
                .Standing.Value
        );
}
