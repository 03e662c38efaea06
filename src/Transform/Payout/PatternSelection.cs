namespace Keepscore.Transform.Payout;

/// <summary>A selected pattern, and the weight that the entity's own experience had in it at each age.</summary>
internal sealed record Selection(PayoutPattern Pattern, IReadOnlyList<double> Credibility);

/// <summary>Selects a payout pattern from an entity's own triangle and the industry's.</summary>
internal static class PatternSelection
{
    private const int Ages = PayoutPattern.Ages;
    private const int OwnYears = 5;
    private const int IndustryYears = 3;
    private const double HalfCredibilityPaid = 100_000;

    /// <summary>The industry's pattern, on its latest three years; null when it shows no development.</summary>
    public static PayoutPattern? OfIndustry(LossExperience industry) =>
        industry.HasDevelopment ? Tail.Complete(Factors(age => industry.Factor(age, IndustryYears) ?? industry.Factor(age, LossExperience.AllYears)), industry, null, 1) : null;

    /// <summary>Blends the own factors with those of the industry's pattern, age by age.</summary>
    public static Selection Select(LossExperience own, PayoutPattern industry)
    {
        double[] credibility = new double[Ages];
        double?[] factors = Factors(age =>
        {
            var (earlier, later) = own.Paid(age, OwnYears);
            double z = credibility[age - 1] = earlier > 0 ? earlier / (earlier + HalfCredibilityPaid) : 0;
            double? prior = Ratio(industry.CumulativePaid(age + 1), industry.CumulativePaid(age));
            return (z * RatioOrZero(later, earlier)) + ((1 - z) * prior);
        });
        credibility[Ages - 1] = credibility[Ages - 2];
        return new(Tail.Complete(factors, own, industry, credibility[Ages - 1]), credibility);
    }

    /// <summary>
    /// The share paid at each age by the own all-years chain ladder alone, scaled to the selected share at age 10.
    /// It is null below an age whose factor is missing, and unlike a selection it may fall.
    /// </summary>
    public static double?[] OwnCumulativePaid(LossExperience own, PayoutPattern selected)
    {
        double?[] cumulative = new double?[Ages];
        int last = Enumerable.Range(1, Ages - 1).LastOrDefault(age => own.Factor(age, LossExperience.AllYears) is not null);
        cumulative[last] = last == 0 ? null : selected.CumulativePaid(last + 1);
        for (int age = last; age >= 1; age--)
        {
            cumulative[age - 1] = Ratio(cumulative[age], own.Factor(age, LossExperience.AllYears));
        }

        return cumulative;
    }

    private static double?[] Factors(Func<int, double?> factor) => [.. Enumerable.Range(1, Ages - 1).Select(factor)];
}
