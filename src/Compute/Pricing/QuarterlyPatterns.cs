using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Pricing;

/// <summary>Turns what the filings show by year into a policy's patterns by quarter from inception.</summary>
public static class QuarterlyPatterns
{
    private const double LongestCollectionLag = 2;

    /// <summary>
    /// A policy's average accident falls half a year after inception. So age 1 is paid equally at quarters 1 to 4,
    /// age n at quarters 4n - 4 to 4n with half weight at both ends, and the tail at its date plus half a year.
    /// </summary>
    public static double[] Losses(PayoutPattern pattern)
    {
        ArgumentNullException.ThrowIfNull(pattern);
        double tail = pattern.Unpaid(pattern.LastAge);
        double tailQuarter = tail > 0 ? 4 * (pattern.FinalDate + 0.5) : 4 * pattern.LastAge;
        int before = (int)tailQuarter;
        double[] quarters = new double[before + 2];
        quarters.AsSpan(1, 4).Fill(pattern.PaidAt(1) / 4);
        for (int age = 2; age <= pattern.LastAge; age++)
        {
            double eighth = pattern.PaidAt(age) / 8;
            for (int quarter = (4 * age) - 4; quarter < 4 * age; quarter++)
            {
                quarters[quarter] += eighth;
                quarters[quarter + 1] += eighth;
            }
        }

        quarters[before] += tail * (before + 1 - tailQuarter);
        quarters[before + 1] += tail * (tailQuarter - before);
        return quarters;
    }

    /// <summary>A deposit and at least four equal quarterly instalments, collected on average this many years after inception.</summary>
    public static double[] Premiums(double collectionLag)
    {
        Require.Finite(collectionLag);
        double lag = Math.Clamp(collectionLag, 0, LongestCollectionLag);
        int instalments = Math.Max(4, (int)Math.Ceiling((8 * lag) - 1));
        double deferred = Math.Min(1, lag / ((instalments + 1) / 8.0));
        return [1 - deferred, .. Enumerable.Repeat(deferred / instalments, instalments)];
    }
}
