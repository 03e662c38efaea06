namespace Keepscore.Transform.Payout;

/// <summary>Carries a triangle of fewer than ten ages on to age 10.</summary>
internal static class ShortTriangle
{
    private const int Ages = PayoutPattern.Ages;

    // A rate of payment counts as rising if it gains over 1%, so that rounding does not make a level one rise.
    private const double LeastRise = 1.01;

    /// <summary>
    /// The rate of payment stays level, unless it is still rising. Then it goes on to rise as a typical pattern's does, since
    /// the first years of a slow line say little about the later ones.
    /// </summary>
    /// <param name="paid">Paid at each age from 1, as a share of paid at the last.</param>
    public static PayoutPattern CarryOn(Tail tail, double[] paid, PayoutPattern typical)
    {
        PayoutPattern level = tail.Complete(paid);
        int last = paid.Length;
        bool isRising = last > 1 && RateOf(level, last - 1, last) > LeastRise * RateOf(level, last - 2, last - 1);
        if (last >= Ages || !isRising)
        {
            return level;
        }

        double typicalSoFar = RateOf(typical, Tail.BeforeOldestAges(last), last);
        double rate = tail.Rate;
        List<double> cumulative = [.. Enumerable.Range(1, last).Select(level.CumulativePaid)];
        for (int age = last + 1; age <= Ages; age++)
        {
            rate = Math.Clamp(tail.Rate * RateOf(typical, age - 1, age) / typicalSoFar, tail.Rate, Tail.MostRate);
            cumulative.Add(Math.Min(1, cumulative[^1] + ((1 - cumulative[^1]) * rate)));
        }

        return PayoutPattern.Extend(cumulative, rate);
    }

    // The share of what was left that the ages after one and up to another paid.
    private static double RateOf(PayoutPattern pattern, int fromAge, int toAge)
    {
        double left = Enumerable.Range(fromAge, toAge - fromAge).Sum(pattern.Unpaid);
        return RatioOrZero(pattern.Unpaid(fromAge) - pattern.Unpaid(toAge), left);
    }
}
