namespace Keepscore.Compute.Pricing;

/// <summary>The return that the stockholders ask for, and the present values at that rate of what they put in and get.</summary>
internal readonly record struct Hurdle(Term Rate, Term PvSurplusChanges, Term PvEquityFlows)
{
    public static Hurdle Target(TracedPolicy policy, in Valuation at) =>
        new(policy.TargetReturn, at.PvSurplusChangesAtTarget, at.PvEquityFlowsAtTarget);

    /// <summary>No more than they would earn without writing the policy (Robbin I.D).</summary>
    public static Hurdle Breakeven(TracedPolicy policy, in Valuation at) =>
        new(policy.NewMoneyYield, at.PvSurplusChanges, at.PvEquityFlows);
}

/// <summary>
/// Each model's condition, as the excess of what a premium earns over what the model asks of it.
/// The excess is linear in the premium, and zero at the model's own.
/// </summary>
internal static class ModelConditions
{
    private const string Name = "excess";

    public static bool HasTarget(ProfitModel model) =>
        model is ProfitModel.CalendarYearRoe or ProfitModel.PviPve or ProfitModel.PvCashFlow or ProfitModel.Irr;

    public static Term Excess(ProfitModel model, PolicyTerms terms, in Valuation at, Hurdle hurdle) =>
        model switch
        {
            ProfitModel.CalendarYearOffset => CalendarYearOffset(terms.Traced, at.Premium).Named(Name, "Robbin III.2"),
            ProfitModel.PresentValueOffset => PresentValueOffset(terms, at.Premium).Named(Name, "Robbin IV.3"),
            ProfitModel.CalendarYearRoe => CalendarYearRoe(terms.Traced, at.Premium, hurdle).Named(Name, "Robbin V.4"),
            ProfitModel.PviPve => PviPve(terms.Traced, at, hurdle).Named(Name, "Robbin VI.7"),
            ProfitModel.PvCashFlow => PvCashFlow(terms.Traced, at, hurdle).Named(Name, "Robbin VII.1"),
            ProfitModel.RiskAdjustedDcf => RiskAdjustedDcf(terms, at).Named(Name, "Robbin VIII.1"),
            ProfitModel.Irr => hurdle.PvEquityFlows.Named(Name, "Robbin IX.1 and IX.2"),
            ProfitModel.Clifford => Clifford(terms.Traced, at.Premium).Named(Name, "Clifford, in Kneuer"),
        };

    /// <summary>The return on equity at a premium; null in a model that has no target return.</summary>
    public static Term? AchievedReturn(ProfitModel model, TracedPolicy policy, in Valuation at) =>
        model switch
        {
            ProfitModel.CalendarYearRoe => Ratio(CalendarYearIncome(policy, at.Premium), Equity(policy, at.Premium))
                .Named("achieved_return", "Robbin V.1"),
            ProfitModel.PviPve => Ratio(IncomeAtYearEnd(policy, at), at.AnnualizedEquity)
                .Named("achieved_return", "Robbin VI.7"),
            ProfitModel.PvCashFlow => ReturnOnCashFlow(policy, at).Named("achieved_return", "Robbin VII.1"),
            ProfitModel.Irr => InternalRateOf(at.EquityFlows).Named("achieved_return", "Robbin IX.1"),
            ProfitModel.CalendarYearOffset => null,
            ProfitModel.PresentValueOffset => null,
            ProfitModel.RiskAdjustedDcf => null,
            ProfitModel.Clifford => (Term?)null,
        };

    private static Term CalendarYearOffset(TracedPolicy policy, Term premium) =>
        BeyondTraditional(policy, premium) + (policy.PortfolioYield * SuppliedFunds(policy, premium));

    private static Term PresentValueOffset(PolicyTerms terms, Term premium)
    {
        double? lossRatio = terms.Policy.OffsetLossRatio ?? terms.Policy.PermissibleLossRatio;
        Term offsetLoss = LossAt(lossRatio, terms.Traced, premium);
        return BeyondTraditional(terms.Traced, premium) + (offsetLoss * (terms.ReferenceLossValue - terms.LossValue));
    }

    private static Term CalendarYearRoe(TracedPolicy policy, Term premium, Hurdle hurdle) =>
        CalendarYearIncome(policy, premium) - (hurdle.Rate * Equity(policy, premium));

    private static Term PviPve(TracedPolicy policy, in Valuation at, Hurdle hurdle) =>
        IncomeAtYearEnd(policy, at) - (hurdle.Rate * at.AnnualizedEquity);

    private static Term PvCashFlow(TracedPolicy policy, in Valuation at, Hurdle hurdle) =>
        TotalCashFlow(policy, at) - (policy.EquityToSurplus * hurdle.PvSurplusChanges);

    private static Term RiskAdjustedDcf(PolicyTerms terms, in Valuation at)
    {
        Term underwriting = at.PvPremium - (terms.Traced.Loss * terms.RiskAdjustedLossValue) - at.PvExpense;
        underwriting = underwriting.Named("pv_underwriting", "Robbin VIII.1");
        return underwriting - (terms.Traced.TaxRate * (underwriting + at.PvSurplusIncome + at.PvTaxAdjustment));
    }

    private static Term Clifford(TracedPolicy policy, Term premium)
    {
        Term underwriting = (1 - policy.TaxRate) * UnderwritingProfit(policy, premium);
        Term investment = policy.PortfolioYield * SuppliedFunds(policy, premium);
        return underwriting + investment - (policy.CliffordReturn * premium);
    }

    private static Term BeyondTraditional(TracedPolicy policy, Term premium) =>
        UnderwritingProfit(policy, premium) - (policy.TraditionalProvision * premium);

    public static Term UnderwritingProfit(TracedPolicy policy, Term premium)
    {
        Term profit = (premium * (1 - policy.VariableExpenseRatio)) - policy.Loss - policy.FixedExpense;
        return profit.Named("underwriting_profit", "Robbin II.2");
    }

    // Without a given loss ratio, the policy's own loss is the one that is consistent with the model's premium.
    public static Term LossAt(double? lossRatio, TracedPolicy policy, Term premium) =>
        lossRatio is { } given ? given * premium : policy.Loss;

    public static Term SuppliedFunds(TracedPolicy policy, Term premium)
    {
        Term ofPremium = (policy.UnearnedToEarned * (1 - policy.PrepaidExpenseRatio)) - policy.ReceivableToEarned;
        Term reserves = LossAt(policy.Plain.PermissibleLossRatio, policy, premium) * policy.ReservesToIncurred;
        return ((ofPremium * premium) + reserves).Named("supplied_funds", "Robbin III.1");
    }

    public static Term CalendarYearIncome(TracedPolicy policy, Term premium)
    {
        Term underwriting = (1 - policy.TaxRate) * UnderwritingProfit(policy, premium);
        Term invested = SuppliedFunds(policy, premium) + (premium / policy.PremiumToSurplus);
        return (underwriting + (policy.PortfolioYield * invested)).Named("income", "Robbin V.2 and V.3");
    }

    public static Term Equity(TracedPolicy policy, Term premium) =>
        (premium / policy.PremiumToSurplus * policy.EquityToSurplus).Named("equity", "Robbin, Exhibit 4");

    private static Term IncomeAtYearEnd(TracedPolicy policy, in Valuation at) =>
        (1 + policy.NewMoneyYield) * at.PvGaapIncome;

    public static Term TotalCashFlow(TracedPolicy policy, in Valuation at)
    {
        Term beforeTax = at.PvPremium - at.PvLoss - at.PvExpense + at.PvSurplusIncome;
        Term afterTax = ((1 - policy.TaxRate) * beforeTax) - (policy.TaxRate * at.PvTaxAdjustment);
        return afterTax.Named("pv_total_cash_flow", "Robbin VII.2");
    }

    private static Term ReturnOnCashFlow(TracedPolicy policy, in Valuation at)
    {
        Term cashFlow = TotalCashFlow(policy, at);
        return Term.Described(
            InternalRate.OnEquity(cashFlow.Value, policy.EquityToSurplus.Value, at.SurplusChanges.Value),
            $"the rate at which {policy.EquityToSurplus} times {at.SurplusChanges} is worth {cashFlow}"
        );
    }

    private static Term InternalRateOf(Traced<double[]> flows) =>
        Term.Described(InternalRate.OfQuarters(flows.Value), $"the internal rate of return of {flows}");
}
