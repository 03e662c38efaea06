using Keepscore.Transform.Losses;

namespace Keepscore.Transform.Payout;

/// <summary>An entity's own paid factors from one age to the next.</summary>
internal readonly record struct DevelopmentFactor(int Age, double? ThreeYears, double? AllYears)
{
    public static DevelopmentFactor[] Of(LossExperience experience)
    {
        var factors = new DevelopmentFactor[PayoutPattern.Ages - 1];
        for (int age = 1; age <= factors.Length; age++)
        {
            factors[age - 1] = new(age, experience.Paid.Factor(age, 3), experience.Paid.Factor(age));
        }

        return factors;
    }
}

/// <summary>
/// One age of a selected pattern, beside what the entity's own triangle of that year would give alone.
/// </summary>
internal readonly record struct PayoutAge(
    int Age,
    double CumulativePaid,
    double? OwnCumulativePaid,
    double? Credibility
)
{
    /// <summary>The first ten ages.</summary>
    public static PayoutAge[] Of(LinePayout payout) => Of(payout, 1, PayoutPattern.Ages);

    public static PayoutAge[] Of(LinePayout payout, int firstAge, int lastAge)
    {
        double?[]? own = payout.Experience is null
            ? null
            : PatternSelection.OwnCumulativePaid(payout.Experience, payout.Pattern);
        var ages = new PayoutAge[lastAge - firstAge + 1];
        for (int age = firstAge; age <= lastAge; age++)
        {
            ages[age - firstAge] = new(
                age,
                payout.Pattern.CumulativePaid(age),
                own?[age - 1],
                payout.Credibility?[age - 1]
            );
        }

        return ages;
    }
}

/// <summary>An age beyond 10 of a pattern that has such ages.</summary>
internal readonly record struct LatePayoutAge(PayoutAge Shares)
{
    public static LatePayoutAge[] Of(LinePayout payout) =>
        payout.Pattern.LastAge == PayoutPattern.Ages
            ? []
            : Array.ConvertAll(
                PayoutAge.Of(payout, PayoutPattern.Ages + 1, payout.Pattern.LastAge),
                age => new LatePayoutAge(age)
            );
}

/// <summary>One age of a subline's own pattern.</summary>
internal readonly record struct SublineAge(int Age, double CumulativePaid)
{
    public static SublineAge[] Of(PayoutPattern pattern) =>
        [.. Enumerable.Range(1, pattern.LastAge).Select(age => new SublineAge(age, pattern.CumulativePaid(age)))];
}
