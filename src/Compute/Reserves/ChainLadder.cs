using Keepscore.Transform.Losses;

namespace Keepscore.Compute.Reserves;

/// <summary>
/// The textbook chain ladder on an entity's own all-years factors, with no tail, and its standard error after Thomas
/// Mack (ASTIN Bulletin 23, 1993). A factor whose divisor is not positive counts as 1.
/// </summary>
internal sealed class ChainLadder
{
    private const int Ages = LossExperience.Ages;

    // From each age to the last: the product of the factors, and the variance of the result for each dollar at that age
    // (process) and for each dollar squared (the error in the factors). NaN is unknown.
    private readonly (double Factor, double Process, double Parameter)[] _toLast = new (double, double, double)[Ages];

    public ChainLadder(LossSteps steps)
    {
        Span<Quotient> pooled = stackalloc Quotient[Ages - 1];
        Span<double> variances = stackalloc double[Ages - 1];
        for (int age = 1; age < Ages; age++)
        {
            pooled[age - 1] = steps.Pooled(age, 1);
            HasFactors |= pooled[age - 1].Part > 0;
            variances[age - 1] = Variance(steps.From(age), pooled[age - 1]) ?? Extrapolated(variances[..(age - 1)]);
        }

        _toLast[Ages - 1] = (1, 0, 0);
        for (int age = Ages - 1; age >= 1; age--)
        {
            var later = _toLast[age];
            Quotient step = pooled[age - 1];
            if (step.Part <= 0)
            {
                _toLast[age - 1] = later;
                continue;
            }

            double factor = step.Whole / step.Part;
            double carried = variances[age - 1] * later.Factor * later.Factor;
            _toLast[age - 1] = (
                factor * later.Factor,
                carried + (Math.Abs(factor) * later.Process),
                (carried / step.Part) + (factor * factor * later.Parameter)
            );
        }
    }

    /// <summary>Whether the triangle has any factor at all.</summary>
    public bool HasFactors { get; }

    /// <summary>The product of the factors from an age on.</summary>
    public double? Factor(int age) => HasFactors ? _toLast[age - 1].Factor : null;

    /// <summary>
    /// The standard error of one accident year's estimate. It is null for a negative amount, and where an age that is
    /// still to come has too few factors to show their scatter.
    /// </summary>
    public double? StandardError(double? amount, int age)
    {
        if (!HasFactors || amount is not >= 0)
        {
            return null;
        }

        var toLast = _toLast[age - 1];
        return OrNull(Math.Sqrt(amount.Value * (toLast.Process + (amount.Value * toLast.Parameter))));
    }

    /// <summary>The standard error of all the accident years' sum, which share the error in their common factors.</summary>
    /// <param name="amounts">The latest diagonal, from age 1.</param>
    public double? StandardError(ReadOnlySpan<double> amounts)
    {
        double variance = 0;
        double youngerAtLast = 0;
        for (int age = 1; age <= amounts.Length; age++)
        {
            double amount = amounts[age - 1];
            if (amount == 0)
            {
                continue;
            }

            if (StandardError(amount, age) is not { } error)
            {
                return null;
            }

            var toLast = _toLast[age - 1];
            double youngerAtAge = toLast.Factor == 0 ? 0 : youngerAtLast / toLast.Factor;
            variance += (error * error) + (2 * amount * youngerAtAge * toLast.Parameter);
            youngerAtLast += amount * toLast.Factor;
        }

        return HasFactors ? OrNull(Math.Sqrt(variance)) : null;
    }

    // Mack's sigma squared, where two or more accident years have a factor at the age.
    private static double? Variance(ReadOnlySpan<Quotient> steps, Quotient pooled)
    {
        if (pooled.Part <= 0)
        {
            return 0;
        }

        double factor = pooled.Whole / pooled.Part;
        double squares = 0;
        int years = 0;
        foreach (Quotient step in steps)
        {
            if (step.Part > 0)
            {
                double miss = step.Whole - (factor * step.Part);
                squares += miss * miss / step.Part;
                years++;
            }
        }

        return years > 1 ? squares / (years - 1) : null;
    }

    // Mack's rule for an age with a single factor carries on the decline of the two ages before it.
    private static double Extrapolated(ReadOnlySpan<double> earlier)
    {
        if (earlier.Length < 2)
        {
            return double.NaN;
        }

        double least = Math.Min(earlier[^1], earlier[^2]);
        return least > 0 ? Math.Min(least, earlier[^1] * earlier[^1] / earlier[^2]) : least;
    }
}
