using Keepscore.Compute.Markets;
using Keepscore.Compute.Pricing;

namespace Keepscore.Compute.States;

/// <summary>Whose history gave a state row's payment date.</summary>
internal enum DateSource
{
    State,
    EntityLine,
    IndustryLine,
    PayoutPattern,
}

/// <summary>Whose ratios gave the expenses that a state page does not show.</summary>
internal enum ExpenseSource
{
    DirectIee,
    NetIee,
    IndustryDirectIee,
    Assumed,
}

/// <summary>What a line of direct business, or all of them, earns in one state.</summary>
/// <param name="InvestmentCredit">The income that the losses will earn until they are paid, at the year-end yield after tax.</param>
internal readonly record struct StateResult(
    string State,
    double PremiumsEarned,
    double LossesIncurred,
    double LaeIncurred,
    double Expenses,
    double InvestmentCredit,
    double TaxRate
)
{
    /// <summary>What a total starts from.</summary>
    public static StateResult Nothing => new() { PremiumsWritten = 0 };

    public double? PremiumsWritten { get; init; }

    public MarketPlace Market { get; init; }

    /// <summary>After tax, with interest before tax on premium, expenses and losses.</summary>
    public double EconomicProfit { get; init; }

    public double? McclenahanApd { get; init; }

    public DateSource? DateSource { get; init; }

    public ExpenseSource? ExpenseSource { get; init; }

    public AssumedSource? AssumedFrom { get; init; }

    /// <summary>Whether the row, or any line of a total, rests on ratios that are not the entity's own.</summary>
    public bool ExpensesAssumed { get; init; }

    public double? LossRatio => Ratio(LossesIncurred, PremiumsEarned);

    public double UnderwritingProfit => PremiumsEarned - LossesIncurred - LaeIncurred - Expenses;

    /// <summary>On losses at their present value, as in Woll 61 and 62.</summary>
    public double IncomeTax => TaxRate * (UnderwritingProfit + InvestmentCredit);

    public double InsuranceProfit => UnderwritingProfit + InvestmentCredit - IncomeTax;

    public double? InsuranceProfitRatio => Ratio(InsuranceProfit, PremiumsEarned);

    public double? EconomicProfitRatio => Ratio(EconomicProfit, PremiumsEarned);

    /// <summary>Whether the ratios to premium mean little, by the rule for prices.</summary>
    public bool Unreliable => PremiumsEarned < PriceDoubts.LeastPremium || Math.Abs(EconomicProfit) > PremiumsEarned;

    public StateResult Plus(StateResult other) =>
        new(
            other.State,
            PremiumsEarned + other.PremiumsEarned,
            LossesIncurred + other.LossesIncurred,
            LaeIncurred + other.LaeIncurred,
            Expenses + other.Expenses,
            InvestmentCredit + other.InvestmentCredit,
            other.TaxRate
        )
        {
            PremiumsWritten = PremiumsWritten + other.PremiumsWritten,
            EconomicProfit = EconomicProfit + other.EconomicProfit,
            ExpensesAssumed = ExpensesAssumed || other.ExpensesAssumed,
        };
}
