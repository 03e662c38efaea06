namespace Keepscore.Compute.Eva;

/// <summary>The lines of Woll's Exhibit IV, in dollars. Costs are positive; the table declaration gives each one's meaning.</summary>
internal enum EvaItem
{
    // Page 1: the liabilities at year-end
    UnearnedPremiums,
    UncollectedPremiums,
    NetUnearnedPremiums,
    PremiumInterestToDate,
    EvaUnearnedPremiums,
    UnearnedExpenses,
    ExpensesBookedUnpaid,
    NetUnearnedExpenses,
    InterestLostToDate,
    EvaUnearnedExpenses,
    PriorLossReserves,
    PriorLossReceivable,
    PriorEvaLossReserves,
    CurrentLossReserves,
    CurrentLossReceivable,
    CurrentEvaLossReserves,
    LossReserves,
    LossReceivable,
    EvaLossReserves,
    NominalFunds,
    NetInterest,
    EvaFunds,

    // Page 2: the year's payments
    CollectedPremiums,
    PremiumInterestEarned,
    EvaCollectedPremiums,
    PaidExpenses,
    ExpenseInterestLost,
    EvaPaidExpenses,
    PriorPaidLoss,
    PriorLossInterestEarned,
    PriorEvaPaidLoss,
    CurrentPaidLoss,
    CurrentLossInterestEarned,
    CurrentEvaPaidLoss,
    PaidLoss,
    LossInterestEarned,
    EvaPaidLoss,
    NominalPayments,
    InterestEarned,
    EvaPayments,

    // Page 3: the income statement
    EarnedPremium,
    PremiumInterest,
    EvaEarnedPremium,
    IncurredExpense,
    ExpenseInterest,
    EvaIncurredExpense,
    PriorIncurredLoss,
    DevelopmentReceivable,
    PriorNetIncurredLoss,
    PriorLossInterest,
    PriorEvaIncurredLoss,
    CurrentIncurredLoss,
    CurrentLossInterest,
    CurrentEvaIncurredLoss,
    IncurredLoss,
    LossInterest,
    EvaIncurredLoss,
    RateChangeGain,
    InvestmentIncome,
    UnderwritingProfit,
    InvestmentCredit,
    IncomeTaxOnPayments,
    IncomeTaxOnReserves,
    IncomeTax,
    InsuranceProfit,

    // Page 4: the assets behind the funds
    OpeningEvaFunds,
    FundingRequired,
    AssetChange,

    // The rest of formula 4
    InvestmentSpread,
    EquityProfit,
    TotalProfit,

    // The economic profit of the year's own business
    EconomicUnderwritingProfit,
    EconomicPremiumInterest,
    EconomicExpenseInterest,
    EconomicLossDiscount,
    EconomicProfit,

    // The bridge from there to the filed result
    Development,
    Revaluation,
    YieldChange,
    OtherIncome,
    InvestmentOperation,
    NotYetBooked,
    FiledResult,

    // The same profit on estimated losses, and the bridge's first step
    EstimatedEconomicProfit,
    EstimatedEconomicProfitP05,
    EstimatedEconomicProfitP95,
    BookedLessEstimated,
    PremiumOfEstimates,

    // The investment spread, like for like
    SpreadAtBook,
    SpreadAtMarket,
}
