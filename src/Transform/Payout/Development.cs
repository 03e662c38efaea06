using Keepscore.Transform.Losses;

namespace Keepscore.Transform.Payout;

/// <summary>
/// Paid at an age and at the next, added over accident years. Neither is negative, and paid does not fall.
/// </summary>
internal readonly record struct Development(double Earlier, double Later)
{
    /// <summary>
    /// The inverse of the paid factor, as Woll's Table IX has it. Unlike the factor, it stays within 0 and 1.
    /// </summary>
    public double? PaidBefore => Ratio(Earlier, Later);

    /// <summary>
    /// The steps of a triangle, nine or more. Each diagonal has the weight of the next later one times the recency.
    /// </summary>
    public static Development[] Of(LossExperience experience, double recency)
    {
        var steps = new Development[experience.LastAge - 1];
        for (int age = 1; age <= steps.Length; age++)
        {
            var (earlier, later) = experience.Paid.Pooled(age, recency);
            steps[age - 1] = later > 0 ? new(Math.Clamp(earlier, 0, later), later) : default;
        }

        return steps;
    }

    /// <summary>A pattern's share paid at an age over its share at the next.</summary>
    public static double Of(PayoutPattern pattern, int age) =>
        RatioOrZero(pattern.CumulativePaid(age), pattern.CumulativePaid(age + 1));
}
