namespace Keepscore.Compute.Pricing;

/// <summary>A policy with its patterns scaled to sum to one, and the factors that hold at any premium.</summary>
internal sealed class PolicyTerms
{
    public const int QuartersInTerm = 4;

    private readonly double[] _premiumPattern;
    private readonly double[] _expensePattern;
    private readonly double[] _lossPattern;
    private readonly double[] _taxFactors;

    public PolicyTerms(TracedPolicy policy)
    {
        Traced = policy;
        Policy = policy.Plain;
        _premiumPattern = Scaled(Policy.PremiumPattern);
        _expensePattern = Scaled(Policy.ExpensePattern);
        _lossPattern = Scaled(Policy.LossPattern);
        _taxFactors = TaxFactors();

        // One quarter beyond the last payment takes the interest on the last balance.
        int longestPattern = Math.Max(Math.Max(_premiumPattern.Length, _expensePattern.Length), _lossPattern.Length);
        Quarters = Math.Max(longestPattern, QuartersInTerm + 1) + 1;
        QuarterlyYield = (1 / QuarterlyDiscount(Policy.NewMoneyYield)) - 1;

        Trace? losses = policy.Traces[nameof(Policy.LossPattern)];
        Trace? reference = policy.Traces[nameof(Policy.ReferenceLossPattern)];
        Term afterTax = policy.NewMoneyYieldAfterTax.Named("new_money_yield_after_tax", "Robbin, chapter IV");
        LossValue = Discounted(_lossPattern, losses, afterTax).Named("loss_value", "Robbin IV.3");
        ReferenceLossValue = Discounted(Scaled(Policy.ReferenceLossPattern), reference, afterTax)
            .Named("reference_loss_value", "Robbin IV.3");

        Term riskAdjusted = policy.NewMoneyYield + (policy.Beta * policy.MarketRiskPremium);
        riskAdjusted = riskAdjusted.Named("risk_adjusted_rate", "Robbin VIII.2");
        Term atYearEnd = Discounted(_lossPattern, losses, riskAdjusted) * (1 + riskAdjusted);
        RiskAdjustedLossValue = (atYearEnd / (1 + policy.NewMoneyYield)).Named(
            "risk_adjusted_loss_value",
            "Robbin, Exhibit 7"
        );
    }

    public Policy Policy { get; }

    public TracedPolicy Traced { get; }

    public int Quarters { get; }

    public double QuarterlyYield { get; }

    /// <summary>A dollar of loss at inception, at the new-money yield after tax.</summary>
    public Term LossValue { get; }

    /// <summary>Likewise for the short-tailed reference line.</summary>
    public Term ReferenceLossValue { get; }

    /// <summary>
    /// A dollar of loss valued at the end of the first year at the risk-adjusted rate, and then brought to inception.
    /// </summary>
    public Term RiskAdjustedLossValue { get; }

    public static double QuarterlyDiscount(double annualRate) => 1 / Math.Sqrt(Math.Sqrt(1 + annualRate));

    public static double PresentValue(ReadOnlySpan<double> flows, double quarterlyDiscount)
    {
        double value = 0;
        for (int quarter = flows.Length - 1; quarter >= 0; quarter--)
        {
            value = (value * quarterlyDiscount) + flows[quarter];
        }

        return value;
    }

    public double PremiumShare(int quarter) => At(_premiumPattern, quarter);

    public double ExpenseShare(int quarter) => At(_expensePattern, quarter);

    public double LossShare(int quarter) => At(_lossPattern, quarter);

    /// <summary>
    /// The tax discount factor of the reserve at a quarter's end. The policy year is age 1, and between year-ends the
    /// factor moves evenly.
    /// </summary>
    public double TaxFactor(int quarter)
    {
        int earlier = Math.Clamp((quarter / 4) - 1, 0, _taxFactors.Length - 1);
        int later = Math.Min(quarter / 4, _taxFactors.Length - 1);
        return _taxFactors[earlier] + ((_taxFactors[later] - _taxFactors[earlier]) * (quarter % 4) / 4);
    }

    private static Term Discounted(double[] shares, Trace? pattern, Term rate) =>
        Term.Described(
            PresentValue(shares, QuarterlyDiscount(rate.Value)),
            $"a dollar paid along {pattern}, discounted at {rate}"
        );

    private static double At(double[] pattern, int quarter) => quarter < pattern.Length ? pattern[quarter] : 0;

    private static double[] Scaled(IReadOnlyList<double> pattern)
    {
        double[] shares = [.. pattern];
        double total = shares.Sum();
        if (!double.IsFinite(total) || total <= 0 || shares.Min() < 0)
        {
            throw new ArgumentException("A pattern has no negative share, and a positive sum.", nameof(pattern));
        }

        foreach (ref double share in shares.AsSpan())
        {
            share /= total;
        }

        return shares;
    }

    private double[] TaxFactors()
    {
        if (Policy.TaxBasis == TaxBasis.Book)
        {
            return [];
        }

        if (Policy.TaxDiscountFactors is { } given)
        {
            return given as double[] ?? [.. given];
        }

        return TaxDiscounting.OfQuarters(_lossPattern, Policy.TaxDiscountRate ?? Policy.NewMoneyYield);
    }
}
