using static Keepscore.EndToEnd.Tests.Settings.Effect;
using static Keepscore.EndToEnd.Tests.Settings.SmallIndustry;

namespace Keepscore.EndToEnd.Tests.Settings;

/// <summary>The ratios that are assumed for a company without an IEE. Each is raised from zero.</summary>
internal static class ExpenseClaims
{
    private const string Assumed = $"{WithoutIee} 2024 H1";
    private const string InState = $"{WithoutIee} 2024 17.1 AL";
    private const string Filed = $"{Sound} 2024 17.1";

    private static readonly string[] AllZero =
    [
        "assumed_commission_ratio=0",
        "assumed_taxes_ratio=0",
        "assumed_other_acquisition_ratio=0",
        "assumed_general_expense_ratio=0",
        "assumed_dividend_ratio=0",
        "assumed_ao_to_loss=0",
        "assumed_dcc_to_loss=0",
        "assumed_unearned_to_earned=0",
        "assumed_receivable_to_earned=0",
    ];

    public static Claim[] All =>
        [
            FromZero(
                "assumed_commission_ratio=0.1",
                Becomes("pricing_inputs.variable_expense_ratio", Assumed, 0.1),
                Becomes("pricing_inputs.prepaid_expense_ratio", Assumed, 0.1),
                Changes("state_profitability.expenses", InState, cost => cost + (0.1 * OfState("premiums_written"))),
                Stays("pricing_inputs.variable_expense_ratio", Filed)
            ),
            FromZero(
                "assumed_taxes_ratio=0.1",
                Becomes("pricing_inputs.variable_expense_ratio", Assumed, 0.1),
                Becomes("pricing_inputs.prepaid_expense_ratio", Assumed, 0.1),
                // The state page shows its own taxes.
                Stays("state_profitability.expenses", InState),
                Stays("pricing_inputs.variable_expense_ratio", Filed)
            ),
            FromZero(
                "assumed_other_acquisition_ratio=0.1",
                Becomes("pricing_inputs.fixed_expense_ratio", Assumed, 0.1),
                Becomes("pricing_inputs.prepaid_expense_ratio", Assumed, 0.1),
                Changes("state_profitability.expenses", InState, cost => cost + (0.1 * OfState("premiums_written"))),
                Stays("pricing_inputs.fixed_expense_ratio", Filed)
            ),
            FromZero(
                "assumed_general_expense_ratio=0.1",
                Becomes("pricing_inputs.fixed_expense_ratio", Assumed, 0.1),
                Becomes("pricing_inputs.prepaid_expense_ratio", Assumed, 0.1 / 2),
                Changes("state_profitability.expenses", InState, cost => cost + (0.1 * OfState("premiums_earned"))),
                Stays("pricing_inputs.fixed_expense_ratio", Filed)
            ),
            FromZero(
                "assumed_dividend_ratio=0.1",
                Becomes("pricing_inputs.variable_expense_ratio", Assumed, 0.1),
                Changes("state_profitability.expenses", InState, cost => cost + (0.1 * OfState("premiums_earned"))),
                Stays("pricing_inputs.prepaid_expense_ratio", Assumed),
                Stays("pricing_inputs.variable_expense_ratio", Filed)
            ),
            FromZero(
                "assumed_ao_to_loss=0.1",
                Changes("pricing_inputs.loss_ratio", Assumed, ratio => 1.1 * ratio),
                Becomes("state_profitability.lae_incurred", InState, 0.1 * OfState("losses_incurred")),
                Stays("pricing_inputs.loss_ratio", Filed)
            ),
            FromZero(
                "assumed_dcc_to_loss=0.1",
                Becomes("state_profitability.lae_incurred", InState, 0.1 * OfState("losses_incurred")),
                // Schedule P's losses include DCC.
                Stays("pricing_inputs.loss_ratio", Assumed)
            ),
            FromZero(
                "assumed_unearned_to_earned=0.5",
                Becomes("pricing_inputs.unearned_to_earned", Assumed, 0.5),
                Falls("profit_provisions.provision", $"{Assumed} calendar_year_offset"),
                Stays("pricing_inputs.unearned_to_earned", Filed)
            ),
            FromZero(
                "assumed_receivable_to_earned=0.5",
                Becomes("pricing_inputs.receivable_to_earned", Assumed, 0.5),
                Rises("profit_provisions.provision", $"{Assumed} calendar_year_offset"),
                Falls("state_profitability.economic_profit", InState),
                Stays("pricing_inputs.receivable_to_earned", Filed)
            ),
        ];

    private static Claim FromZero(string assignment, params Effect[] effects) =>
        new(assignment, effects) { Under = AllZero };

    private static double OfState(string column) => InStatePages(column, "17.1", "AL");
}
