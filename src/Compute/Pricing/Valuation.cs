namespace Keepscore.Compute.Pricing;

/// <summary>
/// The present values, at inception, of a policy's quarterly statements at one premium. They are at the new-money yield
/// unless they say otherwise.
/// </summary>
internal readonly record struct Valuation(Term Premium)
{
    public Term PvPremium { get; init; }

    public Term PvLoss { get; init; }

    public Term PvExpense { get; init; }

    /// <summary>A quarter of the yield each quarter on the surplus carried, as in Robbin's Exhibits 6 and 7.</summary>
    public Term PvSurplusIncome { get; init; }

    public Term PvTaxAdjustment { get; init; }

    public Term PvGaapIncome { get; init; }

    /// <summary>Robbin VI.6.</summary>
    public Term AnnualizedEquity { get; init; }

    public Term PvSurplusChanges { get; init; }

    public Term PvEquityFlows { get; init; }

    public Term PvSurplusChangesAtTarget { get; init; }

    public Term PvEquityFlowsAtTarget { get; init; }

    /// <summary>Each quarter's flow to the stockholders, where the flows were asked for.</summary>
    public Traced<double[]> EquityFlows { get; init; }

    /// <summary>Each quarter's change in surplus, likewise.</summary>
    public Traced<double[]> SurplusChanges { get; init; }

    public static Valuation Of(PolicyTerms terms, Term premium, bool keepFlows = false)
    {
        double v = 1 / (1 + terms.QuarterlyYield);
        double targetV = PolicyTerms.QuarterlyDiscount(terms.Traced.TargetReturn.Value);
        double openingWeight = terms.Policy.EquityBalance switch
        {
            EquityBalance.Opening => 1,
            EquityBalance.Average => 0.5,
        };
        double[] equityFlows = keepFlows ? new double[terms.Quarters] : [];
        double[] surplusChanges = keepFlows ? new double[terms.Quarters] : [];

        double discount = 1;
        double targetDiscount = 1;
        var sums = default(DiscountedSums);
        var statement = default(PolicyQuarter);
        for (int quarter = 0; quarter < terms.Quarters; quarter++)
        {
            double openingEquity = statement.SurplusCarried + statement.DeferredAcquisition;
            sums.SurplusCarried += discount * statement.SurplusCarried;
            statement.MoveTo(quarter, terms, premium.Value);
            sums.Premium += discount * statement.PremiumPaid;
            sums.Loss += discount * statement.LossPaid;
            sums.Expense += discount * statement.ExpensePaid;
            sums.TaxAdjustment += discount * statement.TaxAdjustment;
            sums.GaapIncome += discount * statement.GaapIncome;
            if (quarter > 0)
            {
                double equity = (openingWeight * openingEquity) + ((1 - openingWeight) * statement.GaapEquity);
                sums.Equity += discount * equity;
            }

            sums.SurplusChanges += discount * statement.SurplusChange;
            sums.EquityFlows += discount * statement.EquityFlow;
            sums.SurplusChangesAtTarget += targetDiscount * statement.SurplusChange;
            sums.EquityFlowsAtTarget += targetDiscount * statement.EquityFlow;
            discount *= v;
            targetDiscount *= targetV;
            if (keepFlows)
            {
                equityFlows[quarter] = statement.EquityFlow;
                surplusChanges[quarter] = statement.SurplusChange;
            }
        }

        var valuation = new Valuation(premium)
        {
            PvPremium = sums.Premium,
            PvLoss = sums.Loss,
            PvExpense = sums.Expense,
            PvSurplusIncome = sums.SurplusCarried * terms.Policy.NewMoneyYield / 4,
            PvTaxAdjustment = sums.TaxAdjustment,
            PvGaapIncome = sums.GaapIncome,
            AnnualizedEquity = sums.Equity / PolicyTerms.PresentValue([0, 1, 1, 1, 1], v),
            PvSurplusChanges = sums.SurplusChanges,
            PvEquityFlows = sums.EquityFlows,
            PvSurplusChangesAtTarget = sums.SurplusChangesAtTarget,
            PvEquityFlowsAtTarget = sums.EquityFlowsAtTarget,
            EquityFlows = new(equityFlows, null),
            SurplusChanges = new(surplusChanges, null),
        };
        return Tracing.IsOn ? new ValuationTraces(terms.Traced, premium).AddTo(valuation) : valuation;
    }

    private struct DiscountedSums
    {
        public double Premium;
        public double Loss;
        public double Expense;
        public double SurplusCarried;
        public double TaxAdjustment;
        public double GaapIncome;
        public double Equity;
        public double SurplusChanges;
        public double EquityFlows;
        public double SurplusChangesAtTarget;
        public double EquityFlowsAtTarget;
    }
}
