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
    private const string UnderwritingProfit = "Earned premium less losses, LAE, expenses and dividends.";
    private const string PretaxProfit = "Underwriting profit plus other income, before any investment gain.";
    private const string LossRatio = "Loss and LAE to earned premium.";
    private const string ExpenseRatio = "Underwriting expenses to written premium.";
    private const string CombinedRatio =
        "The trade basis: loss, LAE and dividends to earned premium, and other expenses to written.";

    public static readonly Table<Row<LineBalances>> LineBalances = new(
        "line_balances",
        "Each line's balances, as the mean of this year-end and the last.",
        Keys.And()
    )
    {
        Keys.Columns<LineBalances>(),
        { "mean_loss_reserves", Unit.Dollars, r => r.Value.MeanLossReserves, "Unpaid losses and LAE." },
        { "mean_unearned_premiums", Unit.Dollars, r => r.Value.MeanUnearnedPremiums, "Unearned premium." },
        { "mean_agents_balances", Unit.Dollars, r => r.Value.MeanAgentsBalances, "Agents' balances." },
        {
            "mean_ceded_premiums_payable",
            Unit.Dollars,
            r => r.Value.MeanCededPremiumsPayable,
            "The statement's ceded premiums payable, spread by ceded written premium."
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
            "filed by line, spread from the statement's total, mixed, or none (counted as zero)."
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
            "The line's part of mean surplus."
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
            "Funds attributable to insurance transactions."
        },
        { "underwriting_profit", Unit.Dollars, r => r.Value.Trade.UnderwritingProfit, UnderwritingProfit },
        { "pretax_profit", Unit.Dollars, r => r.Value.Trade.PretaxProfit, PretaxProfit },
        {
            "gain_on_insurance_funds",
            Unit.Dollars,
            r => r.Value.GainOnInsuranceFunds,
            "Investment gain on those funds."
        },
        { "profit_on_insurance", Unit.Dollars, r => r.Value.ProfitOnInsurance, "Pre-tax profit plus that gain." },
        {
            "gain_on_surplus",
            Unit.Dollars,
            r => r.Value.GainOnSurplus,
            "Investment gain attributable to capital and surplus."
        },
        { "total_profit", Unit.Dollars, r => r.Value.TotalProfit, "Profit on insurance plus the gain on surplus." },
        { "return_on_surplus", Unit.Fraction, r => r.Value.ReturnOnSurplus, "Total profit to mean allocated surplus." },
        { "loss_ratio", Unit.Fraction, r => r.Value.Trade.LossRatio, LossRatio },
        { "expense_ratio", Unit.Fraction, r => r.Value.Trade.ExpenseRatio, ExpenseRatio },
        { "combined_ratio", Unit.Fraction, r => r.Value.Trade.CombinedRatio, CombinedRatio },
        { "operating_margin", Unit.Fraction, r => r.Value.OperatingMargin, "Profit on insurance to earned premium." },
        {
            "return_unreliable",
            r => r.Value.ReturnUnreliable,
            $"Whether the return on surplus is {ReturnDoubts.Rule}."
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
            "The same companies' pre-tax profit in Part II."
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
            "Net less direct combined ratio."
        },
        { "net_to_direct_premiums", Unit.Fraction, r => r.Value.NetToDirectPremiums, "Net to direct written premium." },
    };

    public static readonly Table<Row<StateResult>> StateProfitability = new(
        "state_profitability",
        "Profit by line and state on direct business, after tax.",
        Keys.And("state")
    )
    {
        Keys.Columns<StateResult>(),
        { "state", r => r.Value.State, "The postal code." },
        { "premiums_earned", Unit.Dollars, r => r.Value.PremiumsEarned, "Direct earned premium." },
        { "losses_incurred", Unit.Dollars, r => r.Value.LossesIncurred, "Direct incurred losses, without LAE." },
        {
            "lae_incurred",
            Unit.Dollars,
            r => r.Value.LaeIncurred,
            "DCC as filed where it is, and the rest by countrywide ratios."
        },
        { "expenses", Unit.Dollars, r => r.Value.Expenses, "Underwriting expenses and dividends, likewise." },
        { "loss_ratio", Unit.Fraction, r => r.Value.LossRatio, "Losses, without LAE, to earned premium." },
        { "mcclenahan_apd", Unit.Years, r => r.Value.McclenahanApd, "The average payment date used. Null on a total." },
        { "underwriting_profit", Unit.Dollars, r => r.Value.UnderwritingProfit, UnderwritingProfit },
        {
            "investment_credit",
            Unit.Dollars,
            r => r.Value.InvestmentCredit,
            "What the losses and LAE will earn until they are paid, at the year-end yield after tax."
        },
        { "income_tax", Unit.Dollars, r => r.Value.IncomeTax, "Tax on those two." },
        {
            "insurance_profit",
            Unit.Dollars,
            r => r.Value.InsuranceProfit,
            "Underwriting profit plus the credit, less tax."
        },
        {
            "insurance_profit_ratio",
            Unit.Fraction,
            r => r.Value.InsuranceProfitRatio,
            "That profit to earned premium."
        },
        {
            "date_source",
            r => r.Value.DateSource is { } source ? Names.Of(source) : null,
            $"Whose history gave the date: {Choices.Of<DateSource>()}."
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
            "Economic profit to earned premium."
        },
        { "premiums_written", Unit.Dollars, r => r.Value.Market.PremiumsWritten, "Direct written premium." },
        {
            "market_share",
            Unit.Fraction,
            r => r.Value.Market.Share,
            "The entity's share of the direct premium that all companies of the run wrote in the state and line."
        },
        {
            "market_rank",
            r => r.Value.Market.Rank,
            "Its place by written premium, 1 being the largest: a company's among companies, a group's among groups and unaffiliated companies."
        },
    };
}
