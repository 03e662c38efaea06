using Keepscore.Report.Tables;

namespace Keepscore.Report.Html;

/// <summary>What the page shows of each entity. Page/scripts/types.d.ts describes the same rows to the page's script.</summary>
internal static class Excerpts
{
    /// <summary>Kept for every year.</summary>
    public static Excerpt[] History { get; } =
    [
        Excerpt
            .Of("iee_history", IeeTables.IeeAllocation, "operating_margin")
            .WithSharesOf("premiums_earned", "underwriting_profit"),
        Excerpt.Of("eva_history", EvaTables.Eva).WithSharesOf("earned_premium", "insurance_profit"),
    ];

    /// <summary>Kept for as many years as <see cref="DetailYears"/> allows.</summary>
    public static Excerpt[] Detail { get; } =
    [
        Excerpt
            .Of(
                "iee",
                IeeTables.IeeAllocation,
                "premiums_earned",
                "underwriting_profit",
                "gain_on_insurance_funds",
                "pretax_profit",
                "profit_on_insurance",
                "gain_on_surplus",
                "total_profit",
                "mean_allocated_surplus",
                "insurance_funds",
                "combined_ratio",
                "return_on_surplus"
            )
            .WithSharesOf("premiums_earned", "total_profit"),
        Excerpt.Of(
            "eva",
            EvaTables.Eva,
            "earned_premium",
            "underwriting_profit",
            "investment_credit",
            "income_tax",
            "insurance_profit",
            "investment_spread",
            "equity_profit",
            "total_profit"
        ),
        Excerpt.Of(
            "dates",
            PayoutTables.PaymentDates,
            "apd",
            "investment_credit_ratio",
            "reserve_duration",
            "pattern_source",
            "pattern_year"
        ),
        Excerpt.Of("patterns", PayoutTables.PayoutPatterns, "cumulative_paid", "own_cumulative_paid"),
        Excerpt.Of(
            "provisions",
            PricingTables.ProfitProvisions,
            "provision",
            "premium_deficiency_ratio",
            "achieved_return"
        ),
        Excerpt.Of(
            "inputs",
            PricingTables.PricingInputs,
            [
                .. Sourced(
                    "premium",
                    "loss_ratio",
                    "variable_expense_ratio",
                    "fixed_expense_ratio",
                    "collection_lag",
                    "loss_payment_lag",
                    "new_money_yield",
                    "portfolio_yield_after_tax"
                ),
                "target_return",
                "premium_to_surplus",
                "tax_rate",
            ]
        ),
        Excerpt.Of("surplus", SurplusTables.SurplusAllocation, "share", "return_on_surplus"),
        Excerpt.Of(
            "states",
            IeeTables.StateProfitability,
            "premiums_earned",
            "loss_ratio",
            "insurance_profit",
            "insurance_profit_ratio",
            "expense_source"
        ),
    ];

    private static IEnumerable<string> Sourced(params string[] inputs) =>
        inputs.SelectMany(input => (string[])[input, $"{input}_source"]);
}
