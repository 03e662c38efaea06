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
internal sealed record PricingInputs(TracedPolicy Traced, LineExperience Experience, LinePayout Payout)
{
    private const double Traditional = 0.05;
    private const double TraditionalForWorkersCompensation = 0.025;
    private const string Exhibit1 = "Robbin, Exhibit 1";

    // A line that is running off has reserves out of all proportion to its year's losses, and a new policy would not.
    private const double MostTimesSteadyReserves = 1.5;

    public Policy Policy => Traced.Plain;

    public InputSource PremiumSource => Experience.PremiumIsLatest ? InputSource.Filed : InputSource.Derived;

    public InputSource ExpenseSource => Source(Experience.FromIee);

    public InputSource PayoutSource => Source(Payout.Source is not (PatternSource.Supplied or PatternSource.Woll1985));

    public required InputSource CollectionSource { get; init; }

    public required InputSource ReservesSource { get; init; }

    public required InputSource PortfolioYieldSource { get; init; }

    public required InputSource NewMoneyYieldSource { get; init; }

    /// <summary>Null on the book basis, and where the factors are supplied.</summary>
    public required TaxDiscountRate? TaxDiscountRate { get; init; }

    /// <summary>Whether the prices that follow from these inputs mean little.</summary>
    public bool Unreliable { get; init; }

    /// <summary>The mean years from inception to the collection of premium.</summary>
    public Term CollectionLag => MeanYears(Policy.PremiumPattern, nameof(Policy.PremiumPattern));

    /// <summary>The mean years from inception to the payment of loss.</summary>
    public Term LossPaymentLag => MeanYears(Policy.LossPattern, nameof(Policy.LossPattern));

    /// <param name="ownYield">What the entity's portfolio yielded before tax, where that is known.</param>
    public static PricingInputs Of(
        LineExperience experience,
        LinePayout payout,
        Term ownYield,
        YearRates rates,
        TaxTerms tax,
        Assumptions assumptions
    )
    {
        Traced<double[]> lossPattern = Losses(payout);
        Term newMoneyYield = Given
            .Setting(nameof(Assumptions.NewMoneyYield), assumptions.NewMoneyYield)
            .Or(TreasuryYield(lossPattern, rates, assumptions))
            .Named("risk_free_yield", "Robbin, chapter VI");
        Term investmentTax = Given
            .Setting(nameof(Assumptions.InvestmentTaxRate), assumptions.InvestmentTaxRate)
            .Or(rates.TaxRate);
        Term portfolioYield = Given
            .Setting(nameof(Assumptions.PortfolioYieldAfterTax), assumptions.PortfolioYieldAfterTax)
            .Or(YearRates.AfterTax(ownYield.Or(newMoneyYield), investmentTax))
            .Named("portfolio_yield", "Robbin, chapter III");
        Term targetReturn = Given
            .Setting(nameof(Assumptions.TargetReturn), assumptions.TargetReturn)
            .Or(newMoneyYield + Given.Setting(nameof(Assumptions.TargetReturnSpread), assumptions.TargetReturnSpread))
            .Named("required_return", "Robbin, chapter VI");
        Term traditionalProvision = Given
            .Setting(nameof(Assumptions.TraditionalProvision), assumptions.TraditionalProvision)
            .Or(payout.Line.Code == "D" ? TraditionalForWorkersCompensation : Traditional)
            .Named("starting_provision", "Robbin, chapter I");

        Term filedRatio = experience.ReservesToIncurred;
        Term paymentDate = payout.AveragePaymentDate;
        Condition isSteady = (filedRatio > 0).And(filedRatio <= (MostTimesSteadyReserves * paymentDate) + 1);
        Term reservesToIncurred = If(isSteady, filedRatio, paymentDate)
            .Named("reserves_to_incurred", "Woll 52: a steady line's ratio is its payment date");

        Term loss = (experience.LossRatio * experience.Premium).Named("loss", Exhibit1);
        Term fixedExpense = (experience.FixedExpenseRatio * experience.Premium).Named("fixed_expense", Exhibit1);
        var traces = new PolicyTraces();
        var policy = new Policy
        {
            Premium = traces.Keep(nameof(Policy.Premium), experience.Premium),
            Loss = traces.Keep(nameof(Policy.Loss), loss),
            FixedExpense = traces.Keep(nameof(Policy.FixedExpense), fixedExpense),
            VariableExpenseRatio = traces.Keep(nameof(Policy.VariableExpenseRatio), experience.VariableExpenseRatio),
            UnearnedToEarned = traces.Keep(nameof(Policy.UnearnedToEarned), experience.UnearnedToEarned),
            PrepaidExpenseRatio = traces.Keep(nameof(Policy.PrepaidExpenseRatio), experience.PrepaidExpenseRatio),
            ReceivableToEarned = traces.Keep(nameof(Policy.ReceivableToEarned), experience.ReceivableToEarned),
            ReservesToIncurred = traces.Keep(nameof(Policy.ReservesToIncurred), reservesToIncurred),
            LossPattern = traces.Keep(nameof(Policy.LossPattern), lossPattern),
            PremiumPattern = traces.Keep(nameof(Policy.PremiumPattern), Collection(experience, assumptions)),
            NewMoneyYield = traces.Keep(nameof(Policy.NewMoneyYield), newMoneyYield),
            PortfolioYieldAfterTax = traces.Keep(nameof(Policy.PortfolioYieldAfterTax), portfolioYield),
            TargetReturn = traces.Keep(nameof(Policy.TargetReturn), targetReturn),
            TraditionalProvision = traces.Keep(nameof(Policy.TraditionalProvision), traditionalProvision),
            TaxRate = traces.Keep(nameof(Policy.TaxRate), rates.TaxRate),
            TaxBasis = traces.Keep(nameof(Policy.TaxBasis), tax.Basis),
            TaxDiscountFactors = traces.Keep(nameof(Policy.TaxDiscountFactors), tax.DiscountFactors),
            TaxDiscountRate = tax.DiscountRate?.Annual.OrNull,
            ExpensePattern = traces.Choice(nameof(Policy.ExpensePattern), assumptions.ExpensePattern),
            ReferenceLossPattern = traces.Choice(nameof(Policy.ReferenceLossPattern), assumptions.ReferenceLossPattern),
            EquityBalance = traces.Choice(nameof(Policy.EquityBalance), assumptions.EquityBalance),
            SurplusBasis = traces.Choice(nameof(Policy.SurplusBasis), assumptions.SurplusBasis),
            StatutoryExpenseUpFront = traces.Setting(
                nameof(Policy.StatutoryExpenseUpFront),
                assumptions.StatutoryExpenseUpFront
            ),
            GaapExpenseUpFront = traces.Setting(nameof(Policy.GaapExpenseUpFront), assumptions.GaapExpenseUpFront),
            PremiumToSurplus = traces.Setting(nameof(Policy.PremiumToSurplus), assumptions.PremiumToSurplus),
            EquityToSurplus = traces.Setting(nameof(Policy.EquityToSurplus), assumptions.EquityToSurplus),
            ReservesToSurplus = traces.Setting(nameof(Policy.ReservesToSurplus), assumptions.ReservesToSurplus),
            Beta = traces.Setting(nameof(Policy.Beta), assumptions.Beta),
            MarketRiskPremium = traces.Setting(nameof(Policy.MarketRiskPremium), assumptions.MarketRiskPremium),
            CliffordReturn = traces.Setting(nameof(Policy.CliffordReturn), assumptions.CliffordReturn),
        };
        return new(new(policy, traces), experience, payout)
        {
            TaxDiscountRate = tax.DiscountRate,
            CollectionSource = Source(assumptions.PremiumPattern is null && experience.CollectionLag.IsKnown),
            ReservesSource = Source(isSteady.Holds),
            PortfolioYieldSource = Source(assumptions.PortfolioYieldAfterTax is null && ownYield.IsKnown),
            NewMoneyYieldSource = Source(assumptions.NewMoneyYield is null),
        };
    }

    private static InputSource Source(bool isDerived) => isDerived ? InputSource.Derived : InputSource.Assumed;

    private static Term TreasuryYield(Traced<double[]> lossPattern, YearRates rates, Assumptions assumptions)
    {
        Term yield = assumptions.YieldBasis switch
        {
            YieldBasis.TwoYear => rates.YearEndYield,
            YieldBasis.Curve => MatchedYield.Of(lossPattern, rates.YearEndCurve),
        };
        return yield.Since(Given.Choice(nameof(Assumptions.YieldBasis), assumptions.YieldBasis));
    }

    private static Traced<double[]> Losses(LinePayout payout)
    {
        Trace? how = Trace.Of($"{payout.Trace} by quarter from inception, with the mean accident half a year in");
        return new Traced<double[]>(QuarterlyPatterns.Losses(payout.Pattern), how).Named("loss_pattern", Exhibit1);
    }

    private static Traced<IReadOnlyList<double>> Collection(LineExperience experience, Assumptions assumptions)
    {
        var set = Given.Choice(nameof(Assumptions.PremiumPattern), assumptions.PremiumPattern);
        if (set.Value is not null)
        {
            return new(set.Value, set.Trace);
        }

        Term lag = experience.CollectionLag;
        Traced<IReadOnlyList<double>> pattern = lag.IsKnown
            ? new(
                QuarterlyPatterns.Premiums(lag.Value),
                Trace.Of($"instalments with the mean lag {lag}, since {set} is not given")
            )
            : new(Policy.Defaults.PremiumPattern, Trace.Of($"Robbin's instalments, since {set} is not given"));
        return pattern.Named("collection_pattern", Exhibit1);
    }

    private Term MeanYears(IReadOnlyList<double> pattern, string property)
    {
        double total = 0;
        double moment = 0;
        for (int quarter = 0; quarter < pattern.Count; quarter++)
        {
            total += pattern[quarter];
            moment += pattern[quarter] * quarter / 4;
        }

        return Term.Described(moment / total, $"the mean date of {Traced.Traces[property]}");
    }
}
