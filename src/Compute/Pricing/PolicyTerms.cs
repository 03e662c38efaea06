namespace Keepscore.Compute.Pricing;

/// <summary>A policy with its defaults settled and its patterns scaled to sum to one.</summary>
internal sealed class PolicyTerms
{
    public const int QuartersInTerm = 4;

    private readonly double[] _premiumPattern;
    private readonly double[] _expensePattern;
    private readonly double[] _lossPattern;
    private readonly double[] _taxFactors;

    public PolicyTerms(Policy policy)
    {
        Policy = policy;
        (_premiumPattern, _expensePattern, _lossPattern) = (
            Scaled(policy.PremiumPattern),
            Scaled(policy.ExpensePattern),
            Scaled(policy.LossPattern)
        );

        // One quarter beyond the last payment takes the interest on the last balance.
        Quarters =
            Math.Max(
                Math.Max(_premiumPattern.Length, _expensePattern.Length),
                Math.Max(_lossPattern.Length, QuartersInTerm + 1)
            ) + 1;
        QuarterlyYield = 1 / QuarterlyDiscount(policy.NewMoneyYield) - 1;
        _taxFactors =
            policy.TaxBasis == TaxBasis.Book
                ? []
                : policy.TaxDiscountFactors as double[]
                    ??
                    [
                        .. policy.TaxDiscountFactors
                            ?? TaxDiscounting.OfQuarters(_lossPattern, policy.TaxDiscountRate ?? policy.NewMoneyYield),
                    ];

        double afterTax = QuarterlyDiscount(policy.NewMoneyYield * (1 - policy.TaxRate));
        (LossValue, ReferenceLossValue) = (
            PresentValue(_lossPattern, afterTax),
            PresentValue(Scaled(policy.ReferenceLossPattern), afterTax)
        );
        double riskAdjustedRate = policy.NewMoneyYield + (policy.Beta * policy.MarketRiskPremium); // Robbin VIII.2
        RiskAdjustedLossValue =
            PresentValue(_lossPattern, QuarterlyDiscount(riskAdjustedRate))
            * (1 + riskAdjustedRate)
            / (1 + policy.NewMoneyYield);
    }

    public Policy Policy { get; }

    public int Quarters { get; }

    public double QuarterlyYield { get; }

    public double TargetReturn => Policy.TargetReturn ?? (Policy.NewMoneyYield + Policy.DefaultReturnSpread);

    public double PortfolioYield => Policy.PortfolioYieldAfterTax ?? (Policy.NewMoneyYield * (1 - Policy.TaxRate));

    /// <summary>A dollar of loss at inception, at the new-money yield after tax.</summary>
    public double LossValue { get; }

    /// <summary>Likewise for the short-tailed reference line.</summary>
    public double ReferenceLossValue { get; }

    /// <summary>A dollar of loss valued at the end of the first year at the risk-adjusted rate, as in Robbin's Exhibit 7, and then brought to inception.</summary>
    public double RiskAdjustedLossValue { get; }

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

    /// <summary>The tax discount factor of the reserve at a quarter's end. The policy year is age 1, and between year-ends the factor moves evenly.</summary>
    public double TaxFactor(int quarter)
    {
        int earlier = Math.Clamp((quarter / 4) - 1, 0, _taxFactors.Length - 1);
        int later = Math.Min(quarter / 4, _taxFactors.Length - 1);
        return _taxFactors[earlier] + ((_taxFactors[later] - _taxFactors[earlier]) * (quarter % 4) / 4);
    }

    public override string ToString() => "the policy, with its patterns scaled to one";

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
}
