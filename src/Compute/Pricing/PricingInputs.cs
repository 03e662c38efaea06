using Keepscore.Transform.Payout;
using Keepscore.Transform.Rates;

namespace Keepscore.Compute.Pricing;

internal enum InputSource
{
    Filed,
    Derived,
    Assumed,
}

/// <summary>The policy that stands for a line's year, and where its inputs came from.</summary>
internal sealed record PricingInputs(Policy Policy, LineExperience Experience, LinePayout Payout)
{
    private const double Traditional = 0.05;
    private const double TraditionalForWorkersCompensation = 0.025;

    // A line that is running off has reserves out of all proportion to its year's losses, and a new policy would not.
    private const double MostTimesSteadyReserves = 1.5;

    public InputSource PremiumSource => Experience.PremiumIsLatest ? InputSource.Filed : InputSource.Derived;

    public InputSource ExpenseSource => Experience.FromIee ? InputSource.Derived : InputSource.Assumed;

    public InputSource PayoutSource =>
        Payout.Source is PatternSource.Supplied or PatternSource.Woll1985 ? InputSource.Assumed : InputSource.Derived;

    public required InputSource CollectionSource { get; init; }

    public required InputSource ReservesSource { get; init; }

    public required InputSource PortfolioYieldSource { get; init; }

    public required InputSource NewMoneyYieldSource { get; init; }

    /// <summary>The mean years from inception to the collection of premium.</summary>
    public double CollectionLag => MeanYears(Policy.PremiumPattern);

    /// <summary>The mean years from inception to the payment of loss.</summary>
    public double LossPaymentLag => MeanYears(Policy.LossPattern);

    public static PricingInputs Of(
        LineExperience experience,
        LinePayout payout,
        PortfolioYield? portfolio,
        YearRates rates,
        TaxTerms tax,
        Assumptions assumptions,
        Workings? work
    )
    {
        work.Given(experience);
        work.Given(payout);
        work.Given(portfolio);
        work.Given(rates);
        work.Given(tax);
        work.Given(assumptions);
        work.Let(out PayoutPattern pattern, payout.Pattern, "Woll 44");
        work.Let(out double newMoneyYield, assumptions.NewMoneyYield ?? rates.YearEndYield, "Robbin, chapter VI");
        work.Let(out double taxRate, rates.TaxRate, "Robbin, Exhibit 1");
        work.Let(
            out double portfolioYield,
            assumptions.PortfolioYieldAfterTax ?? ((portfolio?.Yield ?? newMoneyYield) * (1 - taxRate)),
            "Robbin, chapter III"
        );
        work.Let(
            out double targetReturn,
            assumptions.TargetReturn ?? (newMoneyYield + assumptions.TargetReturnSpread),
            "Robbin, chapter VI"
        );
        work.Let(
            out bool steady,
            experience.ReservesToIncurred > 0
                && experience.ReservesToIncurred <= (MostTimesSteadyReserves * pattern.AveragePaymentDate) + 1,
            "Woll 52"
        );
        work.Let(
            out double reservesToIncurred,
            steady ? experience.ReservesToIncurred : pattern.AveragePaymentDate,
            "Woll 52: a steady book's ratio is its payment date"
        );
        work.Let(
            out double traditionalProvision,
            assumptions.TraditionalProvision ?? TraditionalProvision(payout.Line),
            "Robbin, chapter I"
        );
        work.Let(
            out IReadOnlyList<double> premiumPattern,
            assumptions.PremiumPattern ?? Collection(experience.CollectionLag),
            "Robbin, Exhibit 1"
        );
        work.Let(out double[] lossPattern, QuarterlyPatterns.Losses(pattern), "Robbin, Exhibit 1");
        work.Let(
            out Policy policy,
            new Policy
            {
                Premium = experience.Premium,
                Loss = experience.LossRatio * experience.Premium,
                FixedExpense = experience.FixedExpenseRatio * experience.Premium,
                VariableExpenseRatio = experience.VariableExpenseRatio,
                LossPattern = lossPattern,
                PremiumPattern = premiumPattern,
                ExpensePattern = assumptions.ExpensePattern,
                ReferenceLossPattern = assumptions.ReferenceLossPattern,
                StatutoryExpenseUpFront = assumptions.StatutoryExpenseUpFront,
                GaapExpenseUpFront = assumptions.GaapExpenseUpFront,
                PremiumToSurplus = assumptions.PremiumToSurplus,
                EquityToSurplus = assumptions.EquityToSurplus,
                EquityBalance = assumptions.EquityBalance,
                SurplusBasis = assumptions.SurplusBasis,
                ReservesToSurplus = assumptions.ReservesToSurplus,
                NewMoneyYield = newMoneyYield,
                PortfolioYieldAfterTax = portfolioYield,
                TaxRate = taxRate,
                TaxBasis = tax.Basis,
                TaxDiscountRate = tax.DiscountRate,
                TaxDiscountFactors = tax.DiscountFactors,
                TargetReturn = targetReturn,
                Beta = assumptions.Beta,
                MarketRiskPremium = assumptions.MarketRiskPremium,
                TraditionalProvision = traditionalProvision,
                CliffordReturn = assumptions.CliffordReturn,
                UnearnedToEarned = experience.UnearnedToEarned,
                PrepaidExpenseRatio = experience.PrepaidExpenseRatio,
                ReceivableToEarned = experience.ReceivableToEarned,
                ReservesToIncurred = reservesToIncurred,
            },
            "Robbin, Exhibit 1"
        );
        return new(policy, experience, payout)
        {
            CollectionSource = Source(assumptions.PremiumPattern is null && experience.CollectionLag is not null),
            ReservesSource = Source(steady),
            PortfolioYieldSource = Source(assumptions.PortfolioYieldAfterTax is null && portfolio is not null),
            NewMoneyYieldSource = Source(assumptions.NewMoneyYield is null),
        };
    }

    private static InputSource Source(bool derived) => derived ? InputSource.Derived : InputSource.Assumed;

    private static double TraditionalProvision(LineCode line) =>
        line.ScheduleP.Code == "D" ? TraditionalForWorkersCompensation : Traditional;

    private static IReadOnlyList<double> Collection(double? lag) =>
        lag is { } years ? QuarterlyPatterns.Premiums(years) : Policy.Defaults.PremiumPattern;

    private static double MeanYears(IReadOnlyList<double> pattern)
    {
        (double total, double moment) = (0, 0);
        for (int quarter = 0; quarter < pattern.Count; quarter++)
        {
            (total, moment) = (total + pattern[quarter], moment + (pattern[quarter] * quarter / 4));
        }

        return moment / total;
    }
}
