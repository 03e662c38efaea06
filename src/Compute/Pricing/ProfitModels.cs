namespace Keepscore.Compute.Pricing;

/// <summary>Prices a policy by every <see cref="ProfitModel"/>.</summary>
public static class ProfitModels
{
    internal static IReadOnlyList<ProfitModel> All { get; } = Enum.GetValues<ProfitModel>();

    /// <summary>One price for each model, in the order of <see cref="ProfitModel"/>.</summary>
    /// <exception cref="ArgumentException">A pattern has a negative share, or does not have a positive sum.</exception>
    public static IReadOnlyList<ProfitProvision> Price(Policy policy) => Price(policy, null, null);

    /// <summary>The quarterly books behind the four cash-flow models, at any premium.</summary>
    internal static IReadOnlyList<PolicyQuarter> Statements(Policy policy, double premium)
    {
        var terms = new PolicyTerms(policy);
        var quarters = new PolicyQuarter[terms.Quarters];
        for (int quarter = 0; quarter < quarters.Length; quarter++)
        {
            quarters[quarter] = quarter == 0 ? default : quarters[quarter - 1];
            quarters[quarter].MoveTo(quarter, terms, premium);
        }

        return quarters;
    }

    /// <summary>Whether the model has a target return on equity, and so an achieved one.</summary>
    internal static bool MeasuresReturn(ProfitModel model) =>
        model is ProfitModel.CalendarYearRoe or ProfitModel.PviPve or ProfitModel.PvCashFlow or ProfitModel.Irr;

    // Each model's condition is linear in the premium, so the books at two premiums solve them all.
    internal static ProfitProvision[] Price(Policy policy, ProfitModel? explained, Workings? workings)
    {
        workings.Let(out PolicyTerms terms, new PolicyTerms(policy), "Robbin, Exhibit 1");
        workings.Let(out double trialPremium, policy.Premium ?? (policy.Loss + policy.FixedExpense), "today's premium");
        double[] equityFlows = new double[terms.Quarters];
        double[] surplusChanges = new double[terms.Quarters];
        workings.Let(out Valuation atZero, Valuation.Of(terms, 0), "Robbin, Exhibits 5 to 8");
        workings.Let(
            out Valuation atTrial,
            Valuation.Of(terms, trialPremium, equityFlows, surplusChanges),
            "Robbin, Exhibits 5 to 8"
        );

        var prices = new ProfitProvision[All.Count];
        for (var model = (ProfitModel)0; (int)model < prices.Length; model++)
        {
            Workings? work = model == explained ? workings : null;
            work?.Context = "at a premium of zero";
            work.Take(out double excessAtZero, ModelConditions.Excess(model, terms, atZero, work));
            work?.Context = "at today's premium";
            work.Take(out double excessAtTrial, ModelConditions.Excess(model, terms, atTrial, work));
            work?.Context = null;
            work.Let(
                out double? premium,
                excessAtZero < 0 ? Ratio(-excessAtZero * trialPremium, excessAtTrial - excessAtZero) : null,
                "the premium at which the excess is zero"
            );
            work.Let(
                out double? provision,
                1 - policy.VariableExpenseRatio - Ratio(policy.Loss + policy.FixedExpense, premium),
                "Robbin II.4 and II.5"
            );
            work.Let(
                out double? premiumDeficiencyRatio,
                (premium / policy.Premium) - 1,
                "the model's premium over today's, less one"
            );
            double? achievedReturn = policy.Premium is null
                ? null
                : ModelConditions.AchievedReturn(model, terms, atTrial, equityFlows, surplusChanges, work);
            prices[(int)model] = new(model, provision, premium, premiumDeficiencyRatio, achievedReturn);
        }

        return prices;
    }
}
