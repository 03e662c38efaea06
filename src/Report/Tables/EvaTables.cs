using Keepscore.Compute.Eva;
using Keepscore.Domain;
using static Keepscore.Compute.Eva.EvaItem;

namespace Keepscore.Report.Tables;

/// <summary>Woll's Expected Value Accounting.</summary>
internal static class EvaTables
{
    public static readonly Table<Row<EvaSheet>> Eva = new(
        "eva",
        "Woll's Exhibit IV in its own order: liabilities, payments, income and assets. Interest is after tax, and costs are positive.",
        Keys.And()
    )
    {
        Keys.Columns<EvaSheet>(),
        Items(
            (UnearnedPremiums, "Unearned premium at year-end."),
            (UncollectedPremiums, "Agents' balances."),
            (NetUnearnedPremiums, "Unearned premium less agents' balances."),
            (PremiumInterestToDate, "The interest that unearned premium has earned so far."),
            (EvaUnearnedPremiums, "The premium fund: net unearned premium plus that interest."),
            (
                UnearnedExpenses,
                "Expenses still to come on the unearned premium, less those prepaid. It is mostly negative."
            ),
            (ExpensesBookedUnpaid, "The part of those expenses booked but not yet paid."),
            (NetUnearnedExpenses, "Unearned expenses net of those unpaid."),
            (InterestLostToDate, "The interest lost so far by prepaying them."),
            (EvaUnearnedExpenses, "The expense fund: net unearned expenses less that interest."),
            (PriorLossReserves, "Loss and LAE reserves of prior accident years."),
            (PriorLossReceivable, "The interest that they will earn until paid."),
            (PriorEvaLossReserves, "Those reserves less that interest."),
            (CurrentLossReserves, "Loss and LAE reserves of the current accident year."),
            (CurrentLossReceivable, "The interest that they will earn until paid."),
            (CurrentEvaLossReserves, "Those reserves less that interest."),
            (LossReserves, "All loss and LAE reserves."),
            (LossReceivable, "The interest that they will earn until paid."),
            (EvaLossReserves, "The loss fund: the reserves at present value."),
            (NominalFunds, "Net unearned premium, net unearned expenses and reserves, without interest."),
            (NetInterest, "The three interest balances together."),
            (EvaFunds, "The premium, expense and loss funds together."),
            (CollectedPremiums, "Written premium less the rise in agents' balances."),
            (PremiumInterestEarned, "The year's interest on the premium fund."),
            (EvaCollectedPremiums, "Collected premium plus that interest."),
            (PaidExpenses, "Underwriting expenses and dividends paid."),
            (ExpenseInterestLost, "The year's interest lost on prepaid expenses."),
            (EvaPaidExpenses, "Paid expenses plus that interest."),
            (PriorPaidLoss, "Loss and LAE paid on prior accident years."),
            (PriorLossInterestEarned, "The year's interest on their reserves."),
            (PriorEvaPaidLoss, "That payment less that interest."),
            (CurrentPaidLoss, "Loss and LAE paid on the current accident year."),
            (CurrentLossInterestEarned, "The year's interest on its reserves."),
            (CurrentEvaPaidLoss, "That payment less that interest."),
            (PaidLoss, "All loss and LAE paid."),
            (LossInterestEarned, "The year's interest on the loss fund."),
            (EvaPaidLoss, "Paid loss less that interest."),
            (NominalPayments, "Collected premium less expenses and losses paid."),
            (InterestEarned, "The year's interest on the three funds."),
            (EvaPayments, "Nominal payments plus that interest."),
            (EarnedPremium, "Written premium less the rise in unearned premium."),
            (PremiumInterest, "The interest that belongs to it."),
            (EvaEarnedPremium, "Earned premium plus that interest."),
            (IncurredExpense, "Expenses and dividends that belong to the earned premium."),
            (ExpenseInterest, "The interest lost on them."),
            (EvaIncurredExpense, "Incurred expense plus that interest."),
            (PriorIncurredLoss, "The development of prior accident years."),
            (DevelopmentReceivable, "The interest receivable on that development."),
            (PriorNetIncurredLoss, "The development less that receivable."),
            (PriorLossInterest, "Prior years' interest earned, plus the change in their receivable."),
            (PriorEvaIncurredLoss, "The development less that interest."),
            (CurrentIncurredLoss, "The current accident year's loss and LAE."),
            (CurrentLossInterest, "Its interest, earned and receivable."),
            (CurrentEvaIncurredLoss, "That loss less that interest."),
            (IncurredLoss, "All loss and LAE incurred."),
            (LossInterest, "The interest that belongs to it."),
            (EvaIncurredLoss, "Incurred loss less that interest."),
            (
                RateChangeGain,
                "The gain on a portfolio matched to prior years' reserves, from the year's change in yields."
            ),
            (InvestmentIncome, "The year's interest plus that gain: the risk-free result on the funds."),
            (UnderwritingProfit, "Earned premium less incurred loss and expense, before tax."),
            (
                InvestmentCredit,
                "Premium interest less expense interest, plus loss interest and the gain from the change in yields."
            ),
            (IncomeTaxOnPayments, "The part of the tax that falls on the year's payments."),
            (IncomeTaxOnReserves, "The part that falls on the change in reserves."),
            (IncomeTax, "Tax on underwriting profit, loss interest and the gain from the change in yields."),
            (InsuranceProfit, "Underwriting profit plus the investment credit, less tax."),
            (OpeningEvaFunds, "The funds at the last year-end."),
            (FundingRequired, "What the year's business needs from the owners; negative where it pays them."),
            (AssetChange, "The change in the assets behind the funds, which equals the change in the funds."),
            (
                InvestmentSpread,
                "What the actual portfolio earned on the funds after tax, beyond the risk-free result. It needs a statement."
            ),
            (EquityProfit, "What it earned on equity funds, shared among lines as the IEE shares surplus."),
            (TotalProfit, "Insurance profit plus the spread and the equity profit.")
        ),
    };

    public static readonly Table<Row<FundBalanceSheet>> FundBalanceSheet = new(
        "fund_balance_sheet",
        "Who supplied the invested assets at year-end (Woll, Table I).",
        ["entity", "year"]
    )
    {
        Keys.OfYear<FundBalanceSheet>(),
        { "invested_assets", Unit.Dollars, r => r.Value.InvestedAssets, "As in the statement." },
        {
            "premium_funds",
            Unit.Dollars,
            r => r.Value.Funds[NetUnearnedPremiums],
            "Unearned premium less agents' balances."
        },
        { "expense_funds", Unit.Dollars, r => r.Value.Funds[NetUnearnedExpenses], "Unpaid less prepaid expenses." },
        { "loss_funds", Unit.Dollars, r => r.Value.Funds[LossReserves], "Loss and LAE reserves." },
        { "insurance_funds", Unit.Dollars, r => r.Value.Funds[NominalFunds], "Those three together." },
        {
            "equity_funds",
            Unit.Dollars,
            r => r.Value.EquityFunds,
            "Surplus, with the prepaid expenses that were charged to it."
        },
        { "net_other_liabilities", Unit.Dollars, r => r.Value.NetOtherLiabilities, "The rest of the invested assets." },
        { "insurance_share", Unit.Fraction, r => r.Value.InsuranceShare, "Insurance funds to invested assets." },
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
