using Keepscore.Compute.Eva;
using Keepscore.Domain;
using static Keepscore.Compute.Eva.EvaItem;

namespace Keepscore.Report.Tables;

/// <summary>Woll's Expected Value Accounting.</summary>
internal static class EvaTables
{
    public static readonly Table<Row<EvaSheet>> Eva = new(
        "eva",
        "Each line's Expected Value Accounting (Woll's Exhibit IV, with costs positive), then its economic profit on booked and on estimated losses, and the bridge from that to the filed result.",
        Keys.And()
    )
    {
        Keys.Columns<EvaSheet>(),
        Items(
            (UnearnedPremiums, "Unearned premium at year-end."),
            (UncollectedPremiums, "Agents' balances at year-end."),
            (NetUnearnedPremiums, "Unearned premium less agents' balances."),
            (PremiumInterestToDate, "The interest after tax that the unearned premium has earned so far."),
            (
                EvaUnearnedPremiums,
                "The premium fund: net unearned premium plus the interest that it has earned so far."
            ),
            (
                UnearnedExpenses,
                "Expenses still to come on the unearned premium, less those prepaid. It is mostly negative."
            ),
            (ExpensesBookedUnpaid, "The expenses of the unearned premium that are booked but not yet paid."),
            (
                NetUnearnedExpenses,
                "Expenses still to come on the unearned premium, less those prepaid, plus those booked but not yet paid."
            ),
            (
                InterestLostToDate,
                "The interest after tax lost so far by prepaying the expenses of the unearned premium."
            ),
            (EvaUnearnedExpenses, "The expense fund: net unearned expenses less the interest lost on them so far."),
            (PriorLossReserves, "Loss and LAE reserves of prior accident years."),
            (
                PriorLossReceivable,
                "The interest receivable: what prior accident years' reserves will earn after tax until they are paid."
            ),
            (PriorEvaLossReserves, "Prior accident years' reserves at present value."),
            (CurrentLossReserves, "Loss and LAE reserves of the current accident year."),
            (
                CurrentLossReceivable,
                "The interest receivable: what the current accident year's reserves will earn after tax until they are paid."
            ),
            (CurrentEvaLossReserves, "The current accident year's reserves at present value."),
            (LossReserves, "Loss and LAE reserves of all accident years."),
            (
                LossReceivable,
                "The interest receivable: what all loss and LAE reserves will earn after tax until they are paid."
            ),
            (EvaLossReserves, "The loss fund: all loss and LAE reserves at present value."),
            (NominalFunds, "Net unearned premium, net unearned expenses and reserves, without interest."),
            (
                NetInterest,
                "Premium interest to date, less the interest lost on expenses and the interest receivable on reserves."
            ),
            (EvaFunds, "The premium, expense and loss funds together, at year-end."),
            (CollectedPremiums, "Written premium less the rise in agents' balances."),
            (PremiumInterestEarned, "The year's interest after tax on the premium fund."),
            (EvaCollectedPremiums, "Collected premium plus the year's interest on the premium fund."),
            (PaidExpenses, "Underwriting expenses and dividends paid in the year."),
            (ExpenseInterestLost, "The year's interest after tax lost on prepaid expenses."),
            (EvaPaidExpenses, "Paid expenses plus the year's interest lost on prepaid expenses."),
            (PriorPaidLoss, "Loss and LAE paid in the year on prior accident years."),
            (PriorLossInterestEarned, "The year's interest after tax on prior accident years' reserves."),
            (
                PriorEvaPaidLoss,
                "Loss and LAE paid on prior accident years, less the year's interest on their reserves."
            ),
            (CurrentPaidLoss, "Loss and LAE paid in the year on the current accident year."),
            (CurrentLossInterestEarned, "The year's interest after tax on the current accident year's reserves."),
            (
                CurrentEvaPaidLoss,
                "Loss and LAE paid on the current accident year, less the year's interest on its reserves."
            ),
            (PaidLoss, "Loss and LAE paid in the year on all accident years."),
            (LossInterestEarned, "The year's interest after tax on the loss fund."),
            (EvaPaidLoss, "Loss and LAE paid, less the year's interest on the loss fund."),
            (NominalPayments, "Collected premium less expenses and losses paid."),
            (InterestEarned, "The year's interest after tax on the premium, expense and loss funds."),
            (
                EvaPayments,
                "Collected premium less expenses and losses paid, plus the year's interest on the premium, expense and loss funds."
            ),
            (EarnedPremium, "Written premium less the rise in unearned premium."),
            (PremiumInterest, "The interest after tax that the year's earned premium made before it was earned."),
            (EvaEarnedPremium, "Earned premium plus the interest that it made before it was earned."),
            (IncurredExpense, "The expenses and dividends that belong to the earned premium, by Woll's formulas."),
            (ExpenseInterest, "The interest after tax lost by prepaying the expenses of the year's earned premium."),
            (EvaIncurredExpense, "Incurred expense plus the interest lost by prepaying it."),
            (PriorIncurredLoss, "The development of prior accident years' loss and LAE. Positive is adverse."),
            (DevelopmentReceivable, "The interest after tax that is receivable on prior accident years' development."),
            (PriorNetIncurredLoss, "Prior accident years' development, less the interest receivable on it."),
            (
                PriorLossInterest,
                "The year's interest on prior accident years' reserves, plus the change in their interest receivable."
            ),
            (
                PriorEvaIncurredLoss,
                "Prior accident years' development, less the year's interest on their reserves and the change in their interest receivable."
            ),
            (CurrentIncurredLoss, "The current accident year's loss and LAE, paid and reserved."),
            (
                CurrentLossInterest,
                "The interest after tax, earned and receivable, on the current accident year's losses."
            ),
            (CurrentEvaIncurredLoss, "The current accident year's loss and LAE at present value."),
            (IncurredLoss, "Loss and LAE incurred in the calendar year."),
            (
                LossInterest,
                "The year's interest after tax on all reserves, plus the change in their interest receivable."
            ),
            (EvaIncurredLoss, "Loss and LAE incurred in the calendar year, at present value."),
            (
                RateChangeGain,
                "The gain on a portfolio matched to prior years' reserves, from the year's change in yields."
            ),
            (
                InvestmentIncome,
                "The risk-free result on the premium, expense and loss funds: the year's interest after tax plus rate_change_gain."
            ),
            (
                UnderwritingProfit,
                "Earned premium less incurred loss and expense, before tax. Unlike the IEE's, it defers prepaid expenses."
            ),
            (
                InvestmentCredit,
                "Woll's interest after tax on premium and losses, less that lost on prepaid expenses, plus the gain from the year's change in yields."
            ),
            (IncomeTaxOnPayments, "The part of income_tax that falls on the year's payments."),
            (IncomeTaxOnReserves, "The part of income_tax that falls on the change in reserves."),
            (IncomeTax, "Woll's tax on underwriting profit, loss interest and the gain from the change in yields."),
            (
                InsuranceProfit,
                "Woll's profit: underwriting profit plus the investment credit, less tax. It taxes the interest on losses twice, which economic_profit does not."
            ),
            (OpeningEvaFunds, "The premium, expense and loss funds at the last year-end."),
            (
                FundingRequired,
                "The money that the year's business needs from the company's owners. It is negative where the business pays them."
            ),
            (
                AssetChange,
                "The year's change in the assets behind the premium, expense and loss funds. It equals the change in eva_funds."
            ),
            (
                InvestmentSpread,
                "What the actual portfolio earned after tax on the premium, expense and loss funds, beyond the risk-free result. Null without an annual statement."
            ),
            (
                EquityProfit,
                "What the actual portfolio earned on equity funds after tax, shared among lines as the IEE shares surplus."
            ),
            (
                TotalProfit,
                "Underwriting profit after tax, plus the investment credit, the investment spread and the equity profit."
            ),
            (
                EconomicUnderwritingProfit,
                "Earned premium less its own accident year's loss and LAE, its expenses and the year's dividends, before tax."
            ),
            (
                EconomicPremiumInterest,
                "The interest before tax on the year's earned premium, from its collection until it was earned."
            ),
            (EconomicExpenseInterest, "The interest before tax lost by paying the earned premium's expenses ahead."),
            (
                EconomicLossDiscount,
                "The discount before tax on the accident year's loss and LAE, on the year's average Treasury curve."
            ),
            (
                EconomicProfit,
                "What the year's own business earned after tax if its booked losses are right, with every payment at present value. It leaves out earlier years' development and any gain on surplus."
            ),
            (
                Development,
                "In the bridge from economic_profit to filed_result: earlier accident years' development after tax. Negative is adverse."
            ),
            (
                Revaluation,
                "In the bridge from economic_profit to filed_result: the gain after tax on the opening reserves from a change of payout pattern or tax rate."
            ),
            (
                YieldChange,
                "In the bridge from economic_profit to filed_result: the gain after tax on the closing reserves from the year's change in yields."
            ),
            (
                OtherIncome,
                "In the bridge from economic_profit to filed_result: other income less other expenses, after tax."
            ),
            (
                InvestmentOperation,
                "In the bridge from economic_profit to filed_result: the IEE's investment gain, on surplus too, beyond the risk-free interest credited to insurance, after tax."
            ),
            (
                NotYetBooked,
                "In the bridge from economic_profit to filed_result: the fall after tax in the reserves' discount and the prepaid expenses, which the statement does not count."
            ),
            (
                FiledResult,
                "The IEE's total profit after tax at the statutory rate, where the bridge from economic_profit ends. Null without an annual statement."
            )
        ),
        {
            "economic_profit_ratio",
            Unit.Fraction,
            r => TermMath.Ratio(r.Value[EconomicProfit], r.Value[EarnedPremium]),
            "Economic profit after tax, on booked losses, as a share of earned premium."
        },
        Items(
            (
                EstimatedEconomicProfit,
                "The headline: what the year's own business earned after tax, on its losses as estimated from Schedule P. Without an estimate it equals economic_profit."
            ),
            (
                EstimatedEconomicProfitP05,
                "The lower end of the 90% range of estimated_economic_profit. It allows for the estimated losses alone, and is null without any."
            ),
            (EstimatedEconomicProfitP95, "The upper end of the 90% range of estimated_economic_profit.")
        ),
        {
            "estimated_economic_profit_ratio",
            Unit.Fraction,
            r => r.Value.EstimatedProfitRatio,
            "Economic profit after tax, on estimated losses, as a share of earned premium."
        },
        {
            "losses_estimated",
            r => r.Value.LossesEstimated,
            "Whether estimated_economic_profit rests on an estimate from Schedule P, and not on the booked losses. A total's is true if any line's is."
        },
        Items(
            (PremiumOfEstimates, "The part of earned_premium whose losses are estimated."),
            (
                BookedLessEstimated,
                "The bridge's first step, from estimated_economic_profit to economic_profit. It is positive where the year's losses are booked below the estimate."
            ),
            (
                SpreadAtBook,
                "investment_spread with neither side at market: it leaves out the risk-free portfolio's gain or loss from the change in yields, as the statement does for bonds."
            ),
            (
                SpreadAtMarket,
                "investment_spread with both sides at market: it adds the change in the bonds' fair value over their carrying value, after tax. Null unless both year-ends give both values."
            )
        ),
    };

    public static readonly Table<Row<FundBalanceSheet>> FundBalanceSheet = new(
        "fund_balance_sheet",
        "Who supplied the invested assets at year-end (Woll, Table I).",
        ["entity", "year"]
    )
    {
        Keys.OfYear<FundBalanceSheet>(),
        {
            "invested_assets",
            Unit.Dollars,
            r => r.Value.InvestedAssets,
            "Cash and invested assets at year-end, as in the annual statement."
        },
        {
            "premium_funds",
            Unit.Dollars,
            r => r.Value.Funds[NetUnearnedPremiums],
            "Unearned premium less agents' balances."
        },
        {
            "expense_funds",
            Unit.Dollars,
            r => r.Value.Funds[NetUnearnedExpenses],
            "Expenses that are unpaid at year-end, less those that were prepaid."
        },
        { "loss_funds", Unit.Dollars, r => r.Value.Funds[LossReserves], "Loss and LAE reserves at year-end." },
        {
            "insurance_funds",
            Unit.Dollars,
            r => r.Value.Funds[NominalFunds],
            "The sum of premium_funds, expense_funds and loss_funds."
        },
        {
            "equity_funds",
            Unit.Dollars,
            r => r.Value.EquityFunds,
            "Surplus, with the prepaid expenses that were charged to it."
        },
        {
            "net_other_liabilities",
            Unit.Dollars,
            r => r.Value.NetOtherLiabilities,
            "Invested assets less insurance funds and equity funds."
        },
        {
            "insurance_share",
            Unit.Fraction,
            r => r.Value.InsuranceShare,
            "Insurance funds as a share of invested assets."
        },
    };

    private static IEnumerable<Column<Row<EvaSheet>>> Items(params (EvaItem Item, string Meaning)[] items) =>
        items.Select(column =>
            NumberColumn<Row<EvaSheet>>.Of(
                Names.Of(column.Item),
                Unit.Dollars,
                r => r.Value[column.Item],
                column.Meaning
            )
        );
}
