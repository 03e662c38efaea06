using static Keepscore.EndToEnd.Tests.Settings.Effect;
using static Keepscore.EndToEnd.Tests.Settings.SmallIndustry;

namespace Keepscore.EndToEnd.Tests.Settings;

/// <summary>
/// The settings of the profit models, in a long-tailed line. The target return is above the yield, so whatever ties up
/// more of the owners' money, or ties it up for longer, raises the provision.
/// </summary>
internal static class PricingClaims
{
    private const string Line = $"{Sound} 2024 17.1";
    private const string Triangle = $"{WithoutIee} 2024 H1";

    public static Claim[] All =>
        [
            new(
                "loss_basis=estimated",
                // With so few lumps, the company's own estimate is all but fully credible.
                Nears("pricing_inputs.loss_ratio", Triangle, run =>
                    OfThreeYears(run, "accident_years.estimated_incurred")
                    / OfThreeYears(run, "accident_years.premiums_earned")
                ),
                Moves("profit_provisions.premium", $"{Line} irr"),
                Stays("iee_allocation.loss_ratio", Line)
            )
            {
                Under = ["reserve_lumps=0.1", "assumed_ao_to_loss=0"],
            },
            new(
                "yield_basis=curve",
                // At the end of 2024 every Treasury of three years or more yielded more than that of two (H.15).
                Rises("pricing_inputs.new_money_yield", Line),
                Stays("eva.economic_profit", Line)
            ),
            new(
                "new_money_yield=0.08",
                Becomes("pricing_inputs.new_money_yield", Line, 0.08),
                Falls("profit_provisions.provision", $"{Line} present_value_offset"),
                Stays("profit_provisions.provision", $"{Line} calendar_year_offset"),
                Stays("eva.economic_profit", Line)
            ),
            new(
                "portfolio_yield_after_tax=0.08",
                Becomes("pricing_inputs.portfolio_yield_after_tax", Line, 0.08),
                Falls("profit_provisions.provision", $"{Line} calendar_year_offset"),
                Falls("profit_provisions.provision", $"{Line} calendar_year_roe"),
                Stays("profit_provisions.provision", $"{Line} irr")
            ),
            new(
                "portfolio_gain_years=1",
                Changes("pricing_inputs.portfolio_yield_after_tax", Line, before => before + (0.79 * GainsOverAssets)),
                Stays("profit_provisions.provision", $"{Line} irr")
            ),
            new(
                "investment_tax_rate=0.1",
                Changes("pricing_inputs.portfolio_yield_after_tax", Line, before => before / 0.79 * 0.9),
                Stays("profit_provisions.provision", $"{Line} irr")
            ),
            new(
                "target_return=0.3",
                Stays("profit_provisions.breakeven_provision", $"{Line} irr"),
                Becomes("pricing_inputs.target_return", Line, 0.3),
                Rises("profit_provisions.provision", $"{Line} irr"),
                Stays("profit_provisions.achieved_return", $"{Line} irr"),
                Stays("profit_provisions.provision", $"{Line} risk_adjusted_dcf")
            ),
            new(
                "target_return_spread=0.2",
                Becomes("pricing_inputs.target_return", Line, run => run["pricing_inputs.new_money_yield", Line] + 0.2),
                Rises("profit_provisions.provision", $"{Line} irr"),
                Stays("profit_provisions.provision", $"{Line} risk_adjusted_dcf")
            ),
            new(
                "premium_to_surplus=4",
                Falls("profit_provisions.provision", $"{Line} irr"),
                Falls("profit_provisions.provision", $"{Line} calendar_year_roe"),
                Stays("profit_provisions.provision", $"{Line} clifford")
            ),
            new(
                "equity_to_surplus=2.4",
                // The same income is set against twice the default's equity.
                Changes("profit_provisions.achieved_return", $"{Line} calendar_year_roe", achieved => achieved / 2),
                Rises("profit_provisions.provision", $"{Line} pv_cash_flow"),
                Stays("profit_provisions.provision", $"{Line} irr")
            ),
            new(
                "equity_balance=opening",
                // Equity only falls after inception, so a quarter opens with more than its average.
                Rises("profit_provisions.provision", $"{Line} pvi_pve"),
                Stays("profit_provisions.provision", $"{Line} irr")
            ),
            new(
                "surplus_basis=reserves",
                Rises("profit_provisions.provision", $"{Line} irr"),
                Stays("profit_provisions.provision", $"{Line} calendar_year_roe")
            ),
            new(
                "reserves_to_surplus=6",
                Falls("profit_provisions.provision", $"{Line} irr"),
                Stays("profit_provisions.provision", $"{Line} calendar_year_roe")
            )
            {
                Under = ["surplus_basis=reserves"],
            },
            new(
                "traditional_provision=0.1",
                Becomes("profit_provisions.premium", $"{Line} present_value_offset", run => OffsetPremium(run, 0.1)),
                Rises("profit_provisions.provision", $"{Line} calendar_year_offset"),
                Stays("profit_provisions.provision", $"{Line} irr")
            ),
            new(
                "beta=0",
                // The default is negative, which discounts losses at less than the yield.
                Falls("profit_provisions.provision", $"{Line} risk_adjusted_dcf"),
                Stays("profit_provisions.provision", $"{Line} irr")
            ),
            new(
                "market_risk_premium=0.05",
                // At a negative beta, it lowers the rate at which losses are discounted.
                Rises("profit_provisions.provision", $"{Line} risk_adjusted_dcf"),
                Stays("profit_provisions.provision", $"{Line} irr")
            ),
            new(
                "clifford_return=0.079",
                // With no investment income, all of it must come from underwriting, after a tax of 21%.
                Becomes("profit_provisions.provision", $"{Line} clifford", 0.1),
                Stays("profit_provisions.provision", $"{Line} calendar_year_offset")
            )
            {
                Under = ["portfolio_yield_after_tax=0"],
            },
            new(
                "statutory_expense_up_front=1",
                Rises("profit_provisions.provision", $"{Line} irr"),
                Stays("profit_provisions.provision", $"{Line} calendar_year_roe")
            ),
            new(
                "gaap_expense_up_front=0.75",
                // Less expense is deferred, so there is less GAAP equity to earn the target on.
                Falls("profit_provisions.provision", $"{Line} pvi_pve"),
                Stays("profit_provisions.provision", $"{Line} irr")
            ),
            new(
                "premium_pattern=[0, 0, 0, 0, 1]",
                Becomes("pricing_inputs.collection_lag", Line, 1),
                Rises("profit_provisions.provision", $"{Line} pv_cash_flow"),
                Stays("profit_provisions.provision", $"{Line} present_value_offset")
            ),
            new(
                "expense_pattern=[0, 0, 0, 0, 1]",
                Falls("profit_provisions.provision", $"{Line} pv_cash_flow"),
                Stays("profit_provisions.provision", $"{Line} present_value_offset")
            ),
            new(
                "reference_loss_pattern=[1]",
                // Against losses that are paid at once, all of the line's discount is offset.
                Falls("profit_provisions.provision", $"{Line} present_value_offset"),
                Stays("profit_provisions.provision", $"{Line} pv_cash_flow")
            ),
            new(
                "tax_basis=book",
                // The code takes the same tax sooner.
                Falls("profit_provisions.provision", $"{Line} irr"),
                Vanishes("pricing_inputs.tax_discount_rate", Line),
                Stays("profit_provisions.provision", $"{Line} calendar_year_roe")
            ),
            new(
                "tax_discount_rate=0.1",
                // A deeper discount puts off more of the deduction for losses.
                Becomes("pricing_inputs.tax_discount_rate", Line, 0.1),
                Rises("profit_provisions.provision", $"{Line} irr"),
                Stays("profit_provisions.provision", $"{Line} calendar_year_roe")
            ),
            new(
                "tax_discount_factors=[1]",
                Falls("profit_provisions.provision", $"{Line} irr"),
                Vanishes("pricing_inputs.tax_discount_rate", Line),
                Stays("profit_provisions.provision", $"{Line} calendar_year_roe")
            ),
        ];

    private static double OfThreeYears(RunTables run, string column) =>
        Enumerable.Range(2022, 3).Sum(accidentYear => run[column, $"{Triangle} {accidentYear}"]);

    // What variable expenses and the provision leave of the premium must still pay for the same costs.
    private static double OffsetPremium(RunTables run, double provision)
    {
        double afterExpenses = 1 - run["pricing_inputs.variable_expense_ratio", Line];
        double costs = run["profit_provisions.premium", $"{Line} present_value_offset"] * (afterExpenses - 0.05);
        return costs / (afterExpenses - provision);
    }

    private static double GainsOverAssets =>
        (SmallIndustry.InStatement("realized_gains") + SmallIndustry.InStatement("capital_gains_tax"))
        / ((SmallIndustry.InStatement("invested_assets") + SmallIndustry.InStatement("invested_assets", "2023")) / 2);
}
