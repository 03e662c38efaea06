using static System.FormattableString;

namespace Keepscore.Compute.Pricing;

/// <summary>Finds what makes a line's prices mean little, though the models can work them out.</summary>
internal static class PriceDoubts
{
    public const double LeastPremium = 100_000;
    public const double MostReturn = 1;

    private const double LeastLossRatio = 0.2;
    private const double MostLossRatio = 2;
    private const double MostUnreliableShare = 0.1;

    /// <summary>A total of any kind is unreliable once over a tenth of its premium is in lines that are.</summary>
    public static bool SpoilsTotal(double unreliablePremium, double premium) =>
        unreliablePremium > MostUnreliableShare * premium;

    /// <summary>The reason in words, or null where there is none.</summary>
    public static string? About(LineExperience experience, ModelPrice[] prices)
    {
        if (experience.HasStoppedWriting)
        {
            return "its latest year's premium is zero or less";
        }

        if (experience.Premium.Value < LeastPremium)
        {
            return Invariant($"its premium of ${experience.Premium.Value:N0} is under ${LeastPremium:N0}");
        }

        if (experience.LossRatio.Value is < LeastLossRatio or > MostLossRatio)
        {
            return Invariant(
                $"its loss ratio of {experience.LossRatio.Value:0.0%} is outside {LeastLossRatio:0%} to {MostLossRatio:0%}"
            );
        }

        foreach (ModelPrice price in prices)
        {
            if (price.AchievedReturn?.Value is { } achieved && Math.Abs(achieved) > MostReturn)
            {
                return Invariant($"{Names.Of(price.Model)} gives a return of {achieved:0%}");
            }
        }

        return null;
    }
}
