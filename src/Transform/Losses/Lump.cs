namespace Keepscore.Transform.Losses;

/// <summary>
/// The unit of credibility. A triangle's factors scatter as if its losses were paid in independent lumps of some size,
/// so its amounts over that size are like a count of claims, whatever the currency or the year.
/// </summary>
internal static class Lump
{
    // Until its own scatter says otherwise, an accident year counts as this many lumps. The guess weighs as much as two
    // factors do, so that a few that agree by chance do not earn full credibility.
    private const double PriorLumps = 20;
    private const double PriorFreedom = 2;

    /// <param name="yearlyLosses">The losses of an average accident year.</param>
    public static double Of(LossSteps paid, double yearlyLosses) =>
        Scatter(paid).Toward(yearlyLosses / PriorLumps, PriorFreedom);

    /// <summary>
    /// By the scatter alone, which serves the payout backtest better: a weighted error of 0.076, against 0.077 with the
    /// guess. Without any scatter, the largest age counts as so many lumps.
    /// </summary>
    public static double OfScatter(LossSteps paid) =>
        Scatter(paid).Value
        ?? Enumerable.Range(1, LossExperience.Ages - 1).Max(age => paid.Rising(age, 1).Whole) / PriorLumps;

    // Pearson's squares over their degrees of freedom, with paid at an age taken as a binomial share of paid at the next.
    private static Quotient Scatter(LossSteps paid)
    {
        Quotient scatter = default;
        for (int age = 1; age < LossExperience.Ages; age++)
        {
            if (paid.Pooled(age, 1).Value is not (> 0 and < 1 and double share))
            {
                continue;
            }

            double squares = 0;
            int years = 0;
            foreach (Quotient step in paid.From(age))
            {
                double miss = step.Part - (share * step.Whole);
                squares += RatioOrZero(miss * miss, step.Whole);
                years += step.Whole > 0 ? 1 : 0;
            }

            if (years > 1)
            {
                scatter = scatter.Plus(new(squares / (share * (1 - share)), years - 1), 1);
            }
        }

        return scatter;
    }
}
