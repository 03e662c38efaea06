namespace Keepscore.Compute.Pricing;

/// <summary>Prices a policy by every <see cref="ProfitModel"/>.</summary>
public static class ProfitModels
{
    internal static IReadOnlyList<ProfitModel> All { get; } = Enum.GetValues<ProfitModel>();

    /// <summary>One price for each model, in the order of <see cref="ProfitModel"/>.</summary>
    /// <exception cref="ArgumentException">
    /// A figure of the policy is out of range, as a percentage given for a fraction is, or a pattern has a negative
    /// share or no positive sum.
    /// </exception>
    public static IReadOnlyList<ProfitProvision> Price(Policy policy)
    {
        ArgumentNullException.ThrowIfNull(policy);
        Require.SettingsInRange(policy);
        return [.. Price(new TracedPolicy(policy)).Select(price => price.ToProvision())];
    }

    /// <summary>The quarterly statements behind the four cash-flow models, at any premium.</summary>
    internal static IReadOnlyList<PolicyQuarter> Statements(Policy policy, double premium)
    {
        var terms = new PolicyTerms(new(policy));
        var quarters = new PolicyQuarter[terms.Quarters];
        var statement = default(PolicyQuarter);
        for (int quarter = 0; quarter < quarters.Length; quarter++)
        {
            statement.MoveTo(quarter, terms, premium);
            quarters[quarter] = statement;
        }

        return quarters;
    }

    // Each model's condition is linear in the premium, so the statements at two premiums solve them all.
    internal static ModelPrice[] Price(TracedPolicy policy)
    {
        var terms = new PolicyTerms(policy);
        Term trialPremium = policy.Premium.Or(policy.Loss + policy.FixedExpense);
        Valuation atTrial = Valuation.Of(terms, trialPremium, keepFlows: true);
        Valuation atZero = AtZero(terms);
        var prices = new ModelPrice[All.Count];
        for (int i = 0; i < prices.Length; i++)
        {
            prices[i] = Solve(All[i], terms, atZero, atTrial);
        }

        return prices;
    }

    private static ModelPrice Solve(ProfitModel model, PolicyTerms terms, in Valuation atZero, in Valuation atTrial)
    {
        TracedPolicy policy = terms.Traced;
        Term premium = Root(
                ExcessAtZero(model, terms, atZero, Hurdle.Target(policy, atZero)),
                ModelConditions.Excess(model, terms, atTrial, Hurdle.Target(policy, atTrial)),
                atTrial.Premium
            )
            .Named("premium", "the premium at which the excess is zero");
        Term breakeven = ModelConditions.HasTarget(model)
            ? Root(
                ExcessAtZero(model, terms, atZero, Hurdle.Breakeven(policy, atZero)),
                ModelConditions.Excess(model, terms, atTrial, Hurdle.Breakeven(policy, atTrial)),
                atTrial.Premium
            )
            : Term.Described(null, $"null, since this model has no target return");
        breakeven = breakeven.Named("breakeven_premium", "Robbin I.D");
        return new(
            model,
            Provision(policy, premium).Named("provision", "Robbin II.4 and II.5"),
            premium,
            policy.Premium,
            policy.Premium.IsKnown ? ModelConditions.AchievedReturn(model, policy, atTrial) : null
        )
        {
            BreakevenPremium = breakeven,
            BreakevenProvision = Provision(policy, breakeven).Named("breakeven_provision", "Robbin I.D"),
        };
    }

    private static Term Root(Term excessAtZero, Term excess, Term trialPremium) =>
        If(excessAtZero < 0, Ratio(-excessAtZero * trialPremium, excess - excessAtZero), Term.Unknown);

    private static Term Provision(TracedPolicy policy, Term premium) =>
        1 - policy.VariableExpenseRatio - Ratio(policy.Loss + policy.FixedExpense, premium);

    private static Valuation AtZero(PolicyTerms terms)
    {
        using var note = Tracing.Noting("at a premium of zero");
        return Valuation.Of(terms, 0);
    }

    private static Term ExcessAtZero(ProfitModel model, PolicyTerms terms, in Valuation atZero, Hurdle hurdle)
    {
        using var note = Tracing.Noting("at a premium of zero");
        return ModelConditions.Excess(model, terms, atZero, hurdle);
    }
}
