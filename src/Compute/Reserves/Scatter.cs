using Keepscore.Transform.Losses;

namespace Keepscore.Compute.Reserves;

/// <summary>Two measures of how erratic a triangle has been. Neither needs a unit of money.</summary>
internal static class Scatter
{
    // Until its own scatter says otherwise, an accident year counts as this many lumps, with this many degrees of
    // freedom behind that guess.
    private const double PriorLumps = 20;
    private const double PriorFreedom = 2;

    private const double PriorVolatility = 0.2;
    private const double VolatilityRecency = 0.8;

    /// <summary>
    /// The size of the independent payments that would scatter the paid factors as much as they do scatter. Losses
    /// over it are like a count of claims, which makes it the unit of credibility.
    /// </summary>
    /// <param name="paid">The steps of paid losses.</param>
    /// <param name="yearlyLosses">The losses of an average accident year.</param>
    public static double Lump(LossSteps paid, double yearlyLosses)
    {
        double squares = PriorFreedom * yearlyLosses / PriorLumps;
        double freedom = PriorFreedom;
        for (int age = 1; age < LossExperience.Ages; age++)
        {
            Quotient misses = Misses(paid, age);
            squares += misses.Part;
            freedom += misses.Whole;
        }

        return squares / freedom;
    }

    /// <summary>The share of their booked reserves by which accident years were revised in a year, up or down.</summary>
    public static double Volatility(LossExperience history, double lump)
    {
        Quotient revisions = default;
        for (int age = 1; age < LossExperience.Ages; age++)
        {
            double weight = 1;
            ReadOnlySpan<Quotient> booked = history.Booked.From(age);
            ReadOnlySpan<Quotient> paid = history.Paid.From(age);
            for (int i = 0; i < booked.Length; i++)
            {
                if (booked[i] is not { Part: 0, Whole: 0 })
                {
                    double revision = Math.Abs(booked[i].Whole - booked[i].Part);
                    revisions = revisions.Plus(new(revision, Math.Abs(booked[i].Part - paid[i].Part)), weight);
                }

                weight *= VolatilityRecency;
            }
        }

        return Math.Min(1, revisions.Toward(PriorVolatility, lump));
    }

    // Pearson's squares over their degrees of freedom, with paid at an age taken as a binomial share of paid at the next.
    private static Quotient Misses(LossSteps paid, int age)
    {
        if (paid.Pooled(age, 1).Value is not (> 0 and < 1 and double share))
        {
            return default;
        }

        double squares = 0;
        int years = 0;
        foreach (Quotient step in paid.From(age))
        {
            if (step.Whole > 0)
            {
                double miss = step.Part - (share * step.Whole);
                squares += miss * miss / step.Whole;
                years++;
            }
        }

        return years > 1 ? new(squares / (share * (1 - share)), years - 1) : default;
    }
}
