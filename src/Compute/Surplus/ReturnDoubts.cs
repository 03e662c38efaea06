using Keepscore.Compute.Pricing;

namespace Keepscore.Compute.Surplus;

/// <summary>Tells a return that says more about the smallness of its surplus than about the business.</summary>
internal static class ReturnDoubts
{
    // What the least premium with a reliable price needs, at two dollars of premium to one of surplus.
    private const double LeastSurplus = PriceDoubts.LeastPremium / 2;

    public const string Rule = "on less than $50,000 of surplus, or beyond ±100%";

    public static bool IsUnreliable(Term returnOnSurplus, Term meanSurplus) =>
        returnOnSurplus.IsKnown
        && (meanSurplus.Value < LeastSurplus || Math.Abs(returnOnSurplus.Value) > PriceDoubts.MostReturn);
}
