using static Keepscore.EndToEnd.Tests.Settings.Effect;
using static Keepscore.EndToEnd.Tests.Settings.SmallIndustry;

namespace Keepscore.EndToEnd.Tests.Settings;

/// <summary>The settings of yields and tax, the IEE's allocation, surplus, premium funds and peers.</summary>
internal static class AccountClaims
{
    private const string Liability = $"{Sound} 2024 17.1";
    private const string Total = $"{Sound} 2024 TOTAL";

    public static Claim[] All =>
        [
            new(
                "gain=with_unrealized",
                Changes("iee_allocation.total_profit", Total, profit => profit + InStatement("unrealized_gains")),
                Stays("iee_allocation.pretax_profit", Total),
                Stays("eva.economic_profit", Total)
            ),
            new(
                "gain=risk_free",
                // The two-year Treasury yield averaged 4.372% in 2024 (FRED's series DGS2).
                Becomes("iee_allocation.investment_gain_ratio", Total, 0.04372),
                Stays("iee_allocation.pretax_profit", Total)
            ),
            new(
                "agents_balances_spread=written_premium",
                Becomes(
                    "eva.uncollected_premiums",
                    Liability,
                    InStatement("agents_balances") * InIee("premiums_written", "17.1") / InIee("premiums_written")
                ),
                Stays("eva.uncollected_premiums", Total)
            ),
            new(
                "yield_shift=0.01",
                Changes("pricing_inputs.new_money_yield", Liability, yield => yield + 0.01),
                Rises("eva.economic_loss_discount", Liability),
                Stays("iee_allocation.total_profit", Liability)
            ),
            new(
                "tax_rate=0.35",
                Changes("eva.economic_profit", Liability, profit => profit * (1 - 0.35) / (1 - 0.21)),
                Stays("iee_allocation.total_profit", Liability)
            ),
            new(
                "marginal_fixed_expense_ratio=0.3",
                Becomes("surplus_allocation.share", $"{Liability} marginal_profit", run => MarginalShare(run, 0.3, 0)),
                Stays("surplus_allocation.share", $"{Liability} written_premium")
            ),
            new(
                "marginal_profit_adjustment=0.2",
                Becomes("surplus_allocation.share", $"{Liability} marginal_profit", run =>
                    MarginalShare(run, 0.1, 0.2)
                ),
                Stays("iee_allocation.loss_ratio", Liability)
            ),
            new(
                "premium_to_imputed_equity=4",
                Becomes(
                    "surplus_allocation.allocated_surplus",
                    $"{Liability} imputed_equity",
                    InIee("premiums_written", "17.1") / 4
                ),
                Stays("surplus_allocation.allocated_surplus", $"{Liability} written_premium")
            ),
            new(
                "target_operating_margin=0.2",
                Becomes("line_returns.shortfall_against_target", Liability, run =>
                    (0.2 * InIee("premiums_earned", "17.1")) - run["iee_allocation.profit_on_insurance", Liability]
                ),
                Stays("line_returns.operating_margin", Liability)
            ),
            new(
                "uniform_uninvested_share=0.1",
                Falls("premium_funds.invested_premium_funds", $"{Liability} salzmann_uniform"),
                Stays("premium_funds.invested_premium_funds", $"{Liability} salzmann")
            ),
            new(
                "uniform_premium_funds_yield=0.06",
                Becomes("premium_funds.investment_income", $"{Liability} salzmann_uniform", run =>
                    0.06 * run["premium_funds.invested_premium_funds", $"{Liability} salzmann_uniform"]
                ),
                Stays("premium_funds.investment_income", $"{Liability} salzmann")
            ),
            // In line 17.1 the sound company earns 32 million, the thinly capitalized 9 and the under-reserved 7.
            new(
                "peer_minimum_premium=8000000",
                Vanishes("peer_ranks.value", $"{UnderReserved} 2024 17.1 loss_ratio"),
                Becomes("peer_ranks.peer_count", $"{ThinlyCapitalized} 2024 17.1 loss_ratio", 1),
                Stays("peer_ranks.value", $"{ThinlyCapitalized} 2024 17.1 loss_ratio")
            ),
            new(
                "peer_size_limits=[2000000, 8000000]",
                Becomes("peer_ranks.size_class", $"{Liability} loss_ratio", 3),
                Becomes("peer_ranks.peer_count", $"{Liability} loss_ratio", 2),
                Stays("peer_ranks.value", $"{Liability} loss_ratio")
            ),
        ];

    private static double MarginalShare(RunTables run, double fixedExpenseRatio, double adjustment)
    {
        double MarginalProfit(string row) =>
            run["iee_allocation.profit_on_insurance", row]
            + (fixedExpenseRatio * run["iee_allocation.premiums_written", row])
            + (adjustment * run["iee_allocation.premiums_earned", row]);
        return MarginalProfit(Liability) / MarginalProfit(Total);
    }
}
