namespace Keepscore.Transform.Payout;

/// <summary>An entity's own paid factors from one age to the next.</summary>
internal readonly record struct DevelopmentFactor(int Age, double? ThreeYears, double? AllYears)
{
    public static IEnumerable<DevelopmentFactor> Of(LossExperience experience) =>
        Enumerable
            .Range(1, PayoutPattern.Ages - 1)
            .Select(age => new DevelopmentFactor(
                age,
                experience.Factor(age, 3),
                experience.Factor(age, LossExperience.AllYears)
            ));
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
    public static IEnumerable<PayoutAge> Of(LinePayout payout)
    {
        double?[]? own = payout.Experience is null
            ? null
            : PatternSelection.OwnCumulativePaid(payout.Experience, payout.Pattern);
        return Enumerable
            .Range(1, PayoutPattern.Ages)
            .Select(age => new PayoutAge(
                age,
                payout.Pattern.CumulativePaid(age),
                own?[age - 1],
                payout.Credibility?[age - 1]
            ));
    }
}
