using Keepscore.Transform.Rates;
using MathNet.Numerics.RootFinding;

namespace Keepscore.Compute.Pricing;

/// <summary>The yield of the Treasuries that would match a policy's loss payments.</summary>
internal static class MatchedYield
{
    private const double Lowest = -0.5;
    private const double Highest = 1;

    /// <summary>The one yield at which payments by quarter are worth what they are worth along the curve.</summary>
    public static Term Of(Traced<double[]> payments, YieldCurve curve)
    {
        double[] quarters = payments.Value;
        double onCurve = 0;
        for (int quarter = 0; quarter < quarters.Length; quarter++)
        {
            onCurve += quarters[quarter] * curve.Discount(quarter / 4.0);
        }

        double Gap(double yield) =>
            Math.Log(PolicyTerms.PresentValue(quarters, PolicyTerms.QuarterlyDiscount(yield)) / onCurve);
        return Term.Described(
                Brent.FindRoot(Gap, Lowest, Highest, accuracy: 1e-12),
                $"the one yield that discounts {payments} as {curve.Trace} does"
            )
            .Named("matched_yield", "docs/profit-provisions.md, Yields");
    }
}
