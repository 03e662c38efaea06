using Keepscore.Compute.Iee;
using Keepscore.Compute.Pricing;
using Keepscore.Compute.States;
using Keepscore.Compute.Surplus;
using Keepscore.Domain;
using Keepscore.Transform.Accounts;

namespace Keepscore.Report.Tables;

/// <summary>The results by line of the Insurance Expense Exhibit and of the state pages.</summary>
internal static class IeeTables
{
    private const string UnderwritingProfit = "Earned premium less losses, LAE, expenses and dividends, before tax.";
    private const string PretaxProfit = "Underwriting profit plus other income, before any investment gain.";
    private const string LossRatio = "Incurred loss and LAE as a share of earned premium.";
    private const string ExpenseRatio = "Underwriting expenses as a share of written premium.";
    private const string CombinedRatio =
        "The combined ratio on the trade basis: loss, LAE and dividends over earned premium, plus underwriting expenses over written premium.";

    public static readonly Table<Row<LineBalances>> LineBalances = new(
        "line_balances",
        "Each line's balances, as the mean of this year-end and the last.",
        Keys.And()
    )
    {
        Keys.Columns<LineBalances>(),
        {
            "mean_loss_reserves",
            Unit.Dollars,
            r => r.Value.MeanLossReserves,
            "Unpaid losses and LAE, as the mean of this year-end and the last."
        },
        {
            "mean_unearned_premiums",
            Unit.Dollars,
            r => r.Value.MeanUnearnedPremiums,
            "Unearned premium, as the mean of this year-end and the last."
        },
        {
            "mean_agents_balances",
            Unit.Dollars,
            r => r.Value.MeanAgentsBalances,
            "Agents' balances, as the mean of this year-end and the last."
        },
        {
            "mean_ceded_premiums_payable",
            Unit.Dollars,
            r => r.Value.MeanCededPremiumsPayable,
            "The line's part of the statement's ceded premiums payable, spread by ceded written premium, as the mean of this year-end and the last."
        },
        {
            "prepaid_expenses",
            Unit.Dollars,
            r => r.Value.PrepaidExpenses,
            "The year's commissions, taxes, other acquisition and half its general expense."
        },
        {
            "agents_balances_source",
            r => Names.Of(r.Value.AgentsBalancesSource),
            "Where the agents' balances came from: filed (by line), spread (from the statement's total), mixed, or none (counted as zero)."
        },
    };

    public static readonly Table<Row<IeeAllocation>> IeeAllocation = new(
        "iee_allocation",
        "Profit by line net of reinsurance and before tax, with investment gain allocated as in IEE Part II (Feldblum).",
        Keys.And()
    )
    {
        Keys.Columns<IeeAllocation>(),
        { "premiums_written", Unit.Dollars, r => r.Value.PremiumsWritten, "Net written premium." },
        { "premiums_earned", Unit.Dollars, r => r.Value.PremiumsEarned, "Net earned premium." },
        {
            "mean_allocated_surplus",
            Unit.Dollars,
            r => r.Value.MeanAllocatedSurplus,
            "The surplus that the IEE allocates to the line, as the mean of this year-end and the last."
        },
        {
            "investment_gain_ratio",
            Unit.Fraction,
            r => r.Value.InvestmentGainRatio,
            "The entity's investment gain over its mean investable funds."
        },
        {
            "insurance_funds",
            Unit.Dollars,
            r => r.Value.InsuranceFunds,
            "The funds attributable to insurance transactions: mean reserves, unearned premium and ceded premiums payable, less agents' balances and prepaid expenses."
        },
        { "underwriting_profit", Unit.Dollars, r => r.Value.Trade.UnderwritingProfit, UnderwritingProfit },
        { "pretax_profit", Unit.Dollars, r => r.Value.Trade.PretaxProfit, PretaxProfit },
        {
            "gain_on_insurance_funds",
            Unit.Dollars,
            r => r.Value.GainOnInsuranceFunds,
            "The investment gain before tax on the funds attributable to insurance transactions."
        },
        {
            "profit_on_insurance",
            Unit.Dollars,
            r => r.Value.ProfitOnInsurance,
            "Underwriting profit, other income and the investment gain on insurance funds, before tax."
        },
        {
            "gain_on_surplus",
            Unit.Dollars,
            r => r.Value.GainOnSurplus,
            "The investment gain before tax that is attributable to capital and surplus."
        },
        {
            "total_profit",
            Unit.Dollars,
            r => r.Value.TotalProfit,
            "Underwriting profit, other income and the investment gain on both insurance funds and surplus, before tax."
        },
        {
            "return_on_surplus",
            Unit.Fraction,
            r => r.Value.ReturnOnSurplus,
            "Total profit before tax, over the mean surplus that the IEE allocates to the line."
        },
        { "loss_ratio", Unit.Fraction, r => r.Value.Trade.LossRatio, LossRatio },
        { "expense_ratio", Unit.Fraction, r => r.Value.Trade.ExpenseRatio, ExpenseRatio },
        { "combined_ratio", Unit.Fraction, r => r.Value.Trade.CombinedRatio, CombinedRatio },
        {
            "operating_margin",
            Unit.Fraction,
            r => r.Value.OperatingMargin,
            "Profit before tax, with the gain on insurance funds but not that on surplus, as a share of earned premium."
        },
        {
            "return_unreliable",
            r => r.Value.ReturnUnreliable,
            $"Whether the return on surplus is {ReturnDoubts.Rule}."
        },
        {
            "benchmark_surplus",
            Unit.Dollars,
            r => r.Value.BenchmarkSurplus,
            "The mean surplus that the line would have if it were capitalized like the run's industry."
        },
        {
            "return_on_benchmark_surplus",
            Unit.Fraction,
            r => r.Value.ReturnOnBenchmarkSurplus,
            "Total profit before tax, with the gain on benchmark_surplus in place of that on the actual surplus, over benchmark_surplus. Thin capital does not raise it."
        },
    };

    public static readonly Table<Row<DirectResult>> IeeDirect = new(
        "iee_direct",
        "Profit by line on direct business (IEE Part III), and what reinsurance did to it.",
        Keys.And()
    )
    {
        Keys.Columns<DirectResult>(),
        { "premiums_written", Unit.Dollars, r => r.Value.Direct.PremiumsWritten, "Direct written premium." },
        { "premiums_earned", Unit.Dollars, r => r.Value.Direct.PremiumsEarned, "Direct earned premium." },
        { "underwriting_profit", Unit.Dollars, r => r.Value.Result.UnderwritingProfit.OrNull, UnderwritingProfit },
        { "pretax_profit", Unit.Dollars, r => r.Value.Result.PretaxProfit.OrNull, PretaxProfit },
        { "loss_ratio", Unit.Fraction, r => r.Value.Result.LossRatio.OrNull, LossRatio },
        { "expense_ratio", Unit.Fraction, r => r.Value.Result.ExpenseRatio.OrNull, ExpenseRatio },
        { "combined_ratio", Unit.Fraction, r => r.Value.Result.CombinedRatio.OrNull, CombinedRatio },
        {
            "net_pretax_profit",
            Unit.Dollars,
            r => r.Value.NetResult?.PretaxProfit.OrNull,
            "Pre-tax profit net of reinsurance (IEE Part II), for the companies whose direct business is in this row."
        },
        {
            "reinsurance_effect",
            Unit.Dollars,
            r => r.Value.ReinsuranceEffect,
            "Net less direct pre-tax profit: what reinsurance, ceded and assumed, added."
        },
        {
            "reinsurance_effect_on_combined_ratio",
            Unit.Fraction,
            r => r.Value.ReinsuranceEffectOnCombinedRatio,
            "The combined ratio net of reinsurance, less the combined ratio on direct business."
        },
        {
            "net_to_direct_premiums",
            Unit.Fraction,
            r => r.Value.NetToDirectPremiums,
            "Net written premium over direct written premium."
        },
    };

    public static readonly Table<Row<StateResult>> StateProfitability = new(
        "state_profitability",
        "Profit by line and state on direct business, after tax.",
        Keys.And("state")
    )
    {
        Keys.Columns<StateResult>(),
        { "state", r => r.Value.State, "The state's postal code." },
        { "premiums_earned", Unit.Dollars, r => r.Value.PremiumsEarned, "Direct earned premium." },
        { "losses_incurred", Unit.Dollars, r => r.Value.LossesIncurred, "Direct incurred losses, without LAE." },
        {
            "lae_incurred",
            Unit.Dollars,
            r => r.Value.LaeIncurred,
            "Direct loss adjustment expense: DCC as filed for the state, with A&O and any unfiled DCC at countrywide ratios."
        },
        {
            "expenses",
            Unit.Dollars,
            r => r.Value.Expenses,
            "Underwriting expenses and dividends. Those that were not filed for the state are taken at countrywide ratios."
        },
        {
            "loss_ratio",
            Unit.Fraction,
            r => r.Value.LossRatio,
            "Direct incurred losses, without LAE, as a share of earned premium."
        },
        {
            "mcclenahan_apd",
            Unit.Years,
            r => r.Value.McclenahanApd,
            "The average payment date from which the losses are discounted. Null on a total."
        },
        { "underwriting_profit", Unit.Dollars, r => r.Value.UnderwritingProfit, UnderwritingProfit },
        {
            "investment_credit",
            Unit.Dollars,
            r => r.Value.InvestmentCredit,
            "What the losses and LAE will earn until they are paid, at the year-end yield after tax."
        },
        {
            "income_tax",
            Unit.Dollars,
            r => r.Value.IncomeTax,
            "The tax on underwriting profit and the investment credit."
        },
        {
            "insurance_profit",
            Unit.Dollars,
            r => r.Value.InsuranceProfit,
            "Woll's profit: underwriting profit plus the investment credit on losses, less tax."
        },
        {
            "insurance_profit_ratio",
            Unit.Fraction,
            r => r.Value.InsuranceProfitRatio,
            "Woll's insurance profit after tax, as a share of earned premium."
        },
        {
            "date_source",
            r => r.Value.DateSource is { } source ? Names.Of(source) : null,
            $"Whose history gave the average payment date: {Choices.Of<DateSource>()}."
        },
        {
            "expense_source",
            r => r.Value.ExpenseSource is { } source ? Names.Of(source) : null,
            $"Whose ratios gave the expenses not filed by state: {Choices.Of<ExpenseSource>()}."
        },
        {
            "expenses_assumed",
            r => r.Value.ExpensesAssumed,
            "Whether the profit rests on expense ratios that are not the entity's own. On a total, whether any line's does."
        },
        {
            "assumed_expense_source",
            r => r.Value.AssumedFrom is { } source ? Names.Of(source) : null,
            $"Where assumed expense ratios came from: {Choices.Of<AssumedSource>()}. Null where they are the entity's own, and on a total."
        },
        {
            "economic_profit",
            Unit.Dollars,
            r => r.Value.EconomicProfit,
            "Profit after tax on the earned premium, with interest on premium and expenses, and losses discounted on the year's average Treasury curve. The losses are the calendar year's."
        },
        {
            "economic_profit_ratio",
            Unit.Fraction,
            r => r.Value.EconomicProfitRatio,
            "Economic profit after tax, as a share of earned premium."
        },
        {
            "unreliable",
            r => r.Value.Unreliable,
            "Whether the row's ratios mean little: its earned premium is under $100,000, or its economic profit is beyond ±100% of it."
        },
        { "premiums_written", Unit.Dollars, r => r.Value.PremiumsWritten, "Direct written premium." },
        {
            "market_share",
            Unit.Fraction,
            r => r.Value.Market.Share,
            "The entity's share of the direct premium that all companies of the run wrote in the state and line."
        },
        {
            "market_rank",
            r => r.Value.Market.Rank,
            "The entity's place in the state and line by written premium, 1 being the largest. A company is ranked among companies, and a group among groups and unaffiliated companies."
        },
    };
}
