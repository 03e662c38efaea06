using Keepscore.Transform.Losses;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Backtesting;

internal enum Predictor
{
    /// <summary>The pattern that a run publishes.</summary>
    Selected,

    /// <summary>The company's own factors over all years, and 1 where it has no positive one.</summary>
    ChainLadder,

    /// <summary>The industry's factors over the latest three years.</summary>
    Industry,

    /// <summary>Own five-year factors with weight paid / (paid + $100,000), the rest the industry's, and none below 1.</summary>
    SimpleBlend,
}

/// <summary>What each predictor makes of one company's line.</summary>
internal sealed record Predictions(PayoutPattern Selected, LossExperience Own, LossExperience Industry)
{
    private const double HalfCredibilityPaid = 100_000;

    /// <summary>Paid by an age, on any scale that is the same for all ages.</summary>
    public double Paid(Predictor predictor, int age) =>
        predictor switch
        {
            Predictor.Selected => Selected.CumulativePaid(age),
            Predictor.ChainLadder => Developed(age, from => Usable(Own.Paid.Factor(from))),
            Predictor.Industry => Developed(age, IndustryFactor),
            Predictor.SimpleBlend => Developed(age, BlendedFactor),
        };

    private static double Developed(int age, Func<int, double> factor) =>
        Enumerable.Range(1, age - 1).Aggregate(1.0, (paid, from) => paid * factor(from));

    private static double Usable(double? factor) => factor > 0 ? factor.Value : 1;

    private double IndustryFactor(int age) => Usable(Industry.Paid.Factor(age, 3));

    private double BlendedFactor(int age)
    {
        var (earlier, later) = Own.Paid.Pooled(age, 1, years: 5);
        return Math.Max(
            1,
            earlier > 0
                ? (later + (HalfCredibilityPaid * IndustryFactor(age))) / (earlier + HalfCredibilityPaid)
                : IndustryFactor(age)
        );
    }
}
