using Keepscore.Transform.Accounts;
using static Keepscore.Compute.Eva.EvaItem;

namespace Keepscore.Compute.Eva;

/// <summary>Two-year Treasury yields after tax: at the last year-end, and on average over the year.</summary>
internal readonly record struct EvaYields(Term OpeningYield, Term AverageYield, Term TaxRate);

/// <summary>
/// Pages 2 to 4 of Woll's Exhibit IV: a year's payments, income and assets. The sheet must already hold
/// page 1, the expenses and losses paid, and the gain from the change in yields.
/// </summary>
internal static class EvaIncome
{
    public static void Account(EvaSheet eva, EvaSheet opening, TracedLine line, EvaYields yields)
    {
        AccountPremiums(eva, opening, line, yields);
        AccountExpenses(eva, opening, line, yields);
        AccountLosses(eva, opening, yields);

        eva.Put(
            NominalPayments,
            eva[CollectedPremiums] - eva[PaidExpenses] - eva[PaidLoss],
            "Woll, Exhibit IV, page 2, line 16"
        );
        eva.Put(
            InterestEarned,
            eva[PremiumInterestEarned] - eva[ExpenseInterestLost] + eva[LossInterestEarned],
            "Woll, Exhibit IV, page 2, line 17"
        );
        eva.Put(EvaPayments, eva[NominalPayments] + eva[InterestEarned], "Woll, Exhibit IV, page 2, line 18");
        eva.Put(InvestmentIncome, eva[InterestEarned] + eva[RateChangeGain], "Woll, Exhibit IV, page 3, line 25");
        eva.Put(
            UnderwritingProfit,
            eva[EarnedPremium] - eva[IncurredLoss] - eva[IncurredExpense],
            "Woll, Exhibit IV, page 3, line 26"
        );
        eva.Put(
            InvestmentCredit,
            eva[PremiumInterest] - eva[ExpenseInterest] + eva[LossInterest] + eva[RateChangeGain],
            "Woll, Exhibit IV, page 3, line 27"
        );
        eva.Put(
            IncomeTax,
            yields.TaxRate * (eva[UnderwritingProfit] + eva[LossInterest] + eva[RateChangeGain]),
            "Woll 61 and 62"
        );
        eva.Put(
            IncomeTaxOnPayments,
            yields.TaxRate * (eva[CollectedPremiums] - eva[PaidExpenses] - eva[EvaPaidLoss]),
            "Woll 61"
        );
        eva.Put(IncomeTaxOnReserves, eva[IncomeTax] - eva[IncomeTaxOnPayments], "Woll 62");
        eva.Put(InsuranceProfit, eva[UnderwritingProfit] + eva[InvestmentCredit] - eva[IncomeTax], "Woll 6");

        eva.Put(OpeningEvaFunds, opening[EvaFunds], "Woll, Exhibit IV, page 4, line 1");
        eva.Put(
            FundingRequired,
            eva[EvaIncurredExpense] + eva[PriorNetIncurredLoss] + eva[CurrentEvaIncurredLoss] - eva[EvaEarnedPremium],
            "Woll, Exhibit IV, page 4, line 8"
        );
        eva.Put(
            AssetChange,
            eva[FundingRequired] + eva[NominalPayments] + eva[InterestEarned] + eva[RateChangeGain],
            "Woll 60"
        );
    }

    private static void AccountPremiums(EvaSheet eva, EvaSheet opening, TracedLine line, EvaYields yields)
    {
        eva.Put(
            CollectedPremiums,
            line.PremiumsWritten - (eva[UncollectedPremiums] - opening[UncollectedPremiums]),
            "Woll, Table II"
        );
        Term premiumWeight = Clamp(RatioOrZero(opening[EvaUnearnedPremiums], line.PremiumsEarned), 0, 1)
            .Named("premium_weight", "Woll 17");
        Term premiumYield = ((premiumWeight * yields.OpeningYield) + ((1 - premiumWeight) * yields.AverageYield)).Named(
            "premium_yield",
            "Woll 17"
        );
        eva.Put(
            PremiumInterestEarned,
            premiumYield * Mean(opening[EvaUnearnedPremiums], eva[EvaUnearnedPremiums]),
            "Woll 18"
        );
        eva.Put(EvaCollectedPremiums, eva[CollectedPremiums] + eva[PremiumInterestEarned], "Woll 19");
        eva.Put(
            EarnedPremium,
            line.PremiumsWritten - (eva[UnearnedPremiums] - opening[UnearnedPremiums]),
            "Woll, Table IV"
        );
        eva.Put(
            PremiumInterest,
            eva[PremiumInterestEarned] - (eva[PremiumInterestToDate] - opening[PremiumInterestToDate]),
            "Woll, Exhibit IV, page 3, line 2"
        );
        eva.Put(
            EvaEarnedPremium,
            eva[EvaCollectedPremiums] - (eva[EvaUnearnedPremiums] - opening[EvaUnearnedPremiums]),
            "Woll 20"
        );
    }

    private static void AccountExpenses(EvaSheet eva, EvaSheet opening, TracedLine line, EvaYields yields)
    {
        Term expenseWeight = Clamp(RatioOrZero(-opening[EvaUnearnedExpenses], line.PremiumsEarned), 0, 1)
            .Named("expense_weight", "Woll 39");
        Term expenseYield = ((expenseWeight * yields.OpeningYield) + ((1 - expenseWeight) * yields.AverageYield)).Named(
            "expense_yield",
            "Woll 39"
        );
        eva.Put(
            ExpenseInterestLost,
            -expenseYield * Mean(opening[EvaUnearnedExpenses], eva[EvaUnearnedExpenses]),
            "Woll 40"
        );
        eva.Put(EvaPaidExpenses, eva[PaidExpenses] + eva[ExpenseInterestLost], "Woll 41");
        eva.Put(
            IncurredExpense,
            eva[PaidExpenses] + (eva[NetUnearnedExpenses] - opening[NetUnearnedExpenses]),
            "Woll 36"
        );
        eva.Put(
            ExpenseInterest,
            eva[ExpenseInterestLost] - (eva[InterestLostToDate] - opening[InterestLostToDate]),
            "Woll, Exhibit IV, page 3, line 5"
        );
        eva.Put(
            EvaIncurredExpense,
            eva[EvaPaidExpenses] + (eva[EvaUnearnedExpenses] - opening[EvaUnearnedExpenses]),
            "Woll 42"
        );
    }

    private static void AccountLosses(EvaSheet eva, EvaSheet opening, EvaYields yields)
    {
        eva.Put(PriorPaidLoss, eva[PaidLoss] - eva[CurrentPaidLoss], "Woll, Exhibit IV, page 2, line 7");
        eva.Put(
            PriorLossInterestEarned,
            yields.OpeningYield * Mean(opening[EvaLossReserves], eva[PriorEvaLossReserves]),
            "Woll 51"
        );
        eva.Put(
            PriorEvaPaidLoss,
            eva[PriorPaidLoss] - eva[PriorLossInterestEarned],
            "Woll, Exhibit IV, page 2, line 9"
        );
        eva.Put(
            PriorIncurredLoss,
            eva[PriorPaidLoss] + (eva[PriorLossReserves] - opening[LossReserves]),
            "Woll, Exhibit IV, page 3, line 7"
        );
        eva.Put(
            PriorLossInterest,
            eva[PriorLossInterestEarned] + (eva[PriorLossReceivable] - opening[LossReceivable]),
            "Woll, Exhibit IV, page 3, line 11"
        );
        eva.Put(
            PriorEvaIncurredLoss,
            eva[PriorIncurredLoss] - eva[PriorLossInterest],
            "Woll, Exhibit IV, page 3, line 12"
        );
        eva.Put(
            DevelopmentReceivable,
            eva[PriorLossInterest] + eva[RateChangeGain],
            "Woll, Exhibit IV, page 3, line 9"
        );
        eva.Put(
            PriorNetIncurredLoss,
            eva[PriorIncurredLoss] - eva[DevelopmentReceivable],
            "Woll, Exhibit IV, page 3, line 10"
        );

        eva.Put(CurrentLossInterestEarned, yields.AverageYield * eva[CurrentEvaLossReserves] / 2, "Woll 51");
        eva.Put(
            CurrentEvaPaidLoss,
            eva[CurrentPaidLoss] - eva[CurrentLossInterestEarned],
            "Woll, Exhibit IV, page 2, line 12"
        );
        eva.Put(
            CurrentIncurredLoss,
            eva[CurrentPaidLoss] + eva[CurrentLossReserves],
            "Woll, Exhibit IV, page 3, line 13"
        );
        eva.Put(
            CurrentLossInterest,
            eva[CurrentLossInterestEarned] + eva[CurrentLossReceivable],
            "Woll, Exhibit IV, page 3, line 14"
        );
        eva.Put(
            CurrentEvaIncurredLoss,
            eva[CurrentIncurredLoss] - eva[CurrentLossInterest],
            "Woll, Exhibit IV, page 3, line 15"
        );

        eva.Put(
            LossInterestEarned,
            eva[PriorLossInterestEarned] + eva[CurrentLossInterestEarned],
            "Woll, Exhibit IV, page 2, line 14"
        );
        eva.Put(EvaPaidLoss, eva[PaidLoss] - eva[LossInterestEarned], "Woll, Exhibit IV, page 2, line 15");
        eva.Put(IncurredLoss, eva[PriorIncurredLoss] + eva[CurrentIncurredLoss], "Woll, Exhibit IV, page 3, line 16");
        eva.Put(LossInterest, eva[PriorLossInterest] + eva[CurrentLossInterest], "Woll, Exhibit IV, page 3, line 17");
        eva.Put(EvaIncurredLoss, eva[IncurredLoss] - eva[LossInterest], "Woll, Exhibit IV, page 3, line 18");
    }
}
