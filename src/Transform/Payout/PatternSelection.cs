using Keepscore.Transform.Losses;

namespace Keepscore.Transform.Payout;

/// <summary>A selected pattern, and the weight that the entity's own factor had in it at each age.</summary>
internal sealed record Selection(PayoutPattern Pattern, double[] Credibility);

/// <summary>Selects a payout pattern from an entity's own triangle and the industry's.</summary>
internal static class PatternSelection
{
    /// <summary>
    /// The chain ladder of a triangle that shows development, with recent years weighing most (Woll 44).
    /// </summary>
    public static PayoutPattern OfIndustry(LossExperience industry, Assumptions assumptions)
    {
        LossExperience years = industry.Ordinary.HasDevelopment ? industry.Ordinary : industry;
        double[] steps = new double[years.AgesShown - 1];
        for (int age = 1; age <= steps.Length; age++)
        {
            steps[age - 1] = years.Paid.Rising(age, assumptions.PayoutRecency).Value ?? 1;
        }

        double[] paid = DevelopmentFit.Chain(steps);
        return ShortTriangle.CarryOn(Tail.Of(paid, industry), paid, WollPatterns.Nearest(industry.Line));
    }

    /// <summary>Fits the entity's payments, and then moves toward the speed that its reserves imply.</summary>
    public static Selection Select(
        LossExperience own,
        PayoutPattern industry,
        LossExperience industryExperience,
        Assumptions assumptions
    )
    {
        double[] industrySteps = new double[own.LastAge - 1];
        for (int age = 1; age <= industrySteps.Length; age++)
        {
            industrySteps[age - 1] = RatioOrZero(industry.CumulativePaid(age), industry.CumulativePaid(age + 1));
        }

        var parameters = new FitParameters(
            assumptions.PayoutRecency,
            assumptions.PayoutSpeedLumps * own.LumpSize,
            assumptions.PayoutFactorLumps * own.LumpSize
        );
        var fit = DevelopmentFit.Of(own.Ordinary.Paid, industrySteps, parameters);
        double[] paid = DevelopmentFit.Chain(fit.Steps);

        // The tail is as credible as the last step.
        double tailCredibility = fit.Credibility[^1];
        double shown = new ReserveSpeed(industry, industryExperience, parameters).Of(own, paid, tailCredibility);
        double byReserves = Math.Pow(shown, assumptions.PayoutReserveWeight);
        for (int i = paid.Length - 2; i >= 0; i--)
        {
            paid[i] = Math.Min(paid[i + 1], Math.Pow(paid[i], byReserves));
        }

        Tail tail = Tail.Of(paid, own).Blend(industry, paid.Length, fit.Speed * byReserves, tailCredibility);
        return new(tail.Complete(paid), [.. fit.Credibility, tailCredibility]);
    }

    /// <summary>
    /// The share paid at each age by the own all-years chain ladder alone, scaled to the selected share at its last age.
    /// It is null below an age whose factor is missing, and unlike a selection it may fall.
    /// </summary>
    public static double?[] OwnCumulativePaid(LossExperience own, PayoutPattern selected)
    {
        double?[] cumulative = new double?[selected.LastAge];
        int last = Enumerable.Range(1, selected.LastAge - 1).LastOrDefault(age => own.Paid.Factor(age) is not null);
        cumulative[last] = last == 0 ? null : selected.CumulativePaid(last + 1);
        for (int age = last; age >= 1; age--)
        {
            cumulative[age - 1] = Ratio(cumulative[age], own.Paid.Factor(age));
        }

        return cumulative;
    }
}
