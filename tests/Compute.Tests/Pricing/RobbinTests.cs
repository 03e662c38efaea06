using Keepscore.Compute.Pricing;

namespace Keepscore.Compute.Tests.Pricing;

public class RobbinTests
{
    private static readonly Policy Policy = RobbinsExample.Policy;

    [Theory]
    [InlineData(nameof(ProfitModel.CalendarYearOffset), -0.00352, null)]
    [InlineData(nameof(ProfitModel.PresentValueOffset), 0.02746, null)]
    [InlineData(nameof(ProfitModel.CalendarYearRoe), -0.02392, 103.37)]
    [InlineData(nameof(ProfitModel.PviPve), 0.00845, 107.88)]
    [InlineData(nameof(ProfitModel.PvCashFlow), -0.00327, 106.20)]
    [InlineData(nameof(ProfitModel.RiskAdjustedDcf), -0.04169, 101.05)]
    [InlineData(nameof(ProfitModel.Irr), 0.01273, 108.51)]
    public void Gives_the_provisions_of_his_exhibits(string model, double provision, double? premium)
    {
        ProfitProvision price = Price(Policy, Enum.Parse<ProfitModel>(model));
        Near.Within(provision, price.Provision, 0.000005);
        Near.Within(premium ?? (80 / (0.75 - provision)), price.Premium, 0.005);
    }

    [Fact]
    public void The_texts_average_equity_gives_a_lower_provision() =>
        Near.Within(
            0.00279,
            Price(Policy with { EquityBalance = EquityBalance.Average }, ProfitModel.PviPve).Provision,
            0.000005
        );

    [Fact]
    public void The_equity_flows_begin_as_in_Exhibit_8() =>
        Assert.Equal(
            [-64.2, 8.5, 8.5, 8.4, 44.5, 0.7, 0.4, 0.3],
            ProfitModels.Statements(Policy, 108.51).Take(8).Select(quarter => Math.Round(quarter.EquityFlow, 1))
        );

    [Fact]
    public void The_present_values_of_Exhibit_7_are_right_at_its_own_premium()
    {
        var terms = new PolicyTerms(new(Policy));
        var at = Valuation.Of(terms, 101.78);
        Assert.Equal(106.84, 1.08 * at.PvPremium.Value, 0.01);
        Assert.Equal(62.58, 1.08 * 65 * terms.RiskAdjustedLossValue.Value, 0.01);
        Assert.Equal(42.25, 1.08 * at.PvExpense.Value, 0.01);
    }

    [Fact]
    public void Cliffords_rule_leaves_three_and_a_half_percent_after_tax()
    {
        const double SuppliedFunds = (0.3125 * (1 - 0.18)) - 0.175 + (0.6 * 1.2);
        Near.Equal((0.035 - (0.0668 * SuppliedFunds)) / (1 - 0.34), Price(Policy, ProfitModel.Clifford).Provision);
    }

    [Fact]
    public void Without_a_permissible_loss_ratio_the_offset_uses_its_own()
    {
        ProfitProvision price = Price(Policy with { PermissibleLossRatio = null }, ProfitModel.CalendarYearOffset);
        Near.Equal(0.05 - (0.0668 * ((0.3125 * 0.82) - 0.175 + (65 / price.Premium * 1.2))), price.Provision);
    }

    [Fact]
    public void Surplus_held_against_reserves_runs_off_with_them_and_costs_more()
    {
        Policy held = Policy with { SurplusBasis = SurplusBasis.Reserves, ReservesToSurplus = 2 };
        IReadOnlyList<PolicyQuarter> quarters = ProfitModels.Statements(held, 120);

        // 44 of the loss is unpaid after the policy year, and 35.5 a quarter later.
        Assert.Equal(
            [40, 0, 0, 0, 22 - 40, 17.75 - 22],
            quarters.Take(6).Select(quarter => Math.Round(quarter.SurplusChange, 9))
        );
        Near.Equal(0, quarters[^1].Surplus);
        Assert.True(Price(held, ProfitModel.Irr).Provision > 0.01273 + 0.01);
    }

    [Fact]
    public void Flows_with_two_roots_have_no_rate_of_return()
    {
        Assert.Null(InternalRate.OfQuarters([-100, 0, 0, 0, 230, 0, 0, 0, -132]));
        Assert.Null(InternalRate.OfQuarters([-100, 230, -132]));
        Assert.Null(InternalRate.OfQuarters([-100, -5]));
        Near.Equal(0.1, InternalRate.OfQuarters([-100, 0, 0, 0, 110]));
    }

    private static ProfitProvision Price(Policy policy, ProfitModel model) =>
        ProfitModels.Price(policy).Single(price => price.Model == model);
}
