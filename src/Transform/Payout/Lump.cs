using Keepscore.Transform.Losses;

namespace Keepscore.Transform.Payout;

/// <summary>
/// The unit of credibility. A triangle's factors scatter as if its losses were paid in independent lumps of some size,
/// so its amounts over that size are like a count of claims, whatever the currency or the year.
/// </summary>
internal static class Lump
{
    // A triangle with no two factors of one age counts as this many lumps in all.
    private const double LumpsOfThinTriangle = 20;

    /// <summary>
    /// Pearson's estimate of the dispersion, with paid at each age taken as a binomial share of paid at the next.
    /// </summary>
    public static double Of(LossExperience experience)
    {
        double squares = 0;
        int freedom = 0;
        double paid = 0;
        for (int age = 1; age < PayoutPattern.Ages; age++)
        {
            var (earlier, later) = experience.Paid.Pooled(age, 1);
            paid = Math.Max(paid, later);
            if (earlier <= 0 || later <= earlier)
            {
                continue;
            }

            double share = earlier / later;
            double squaresOfAge = 0;
            int years = 0;
            foreach (var pair in experience.Paid.From(age))
            {
                double miss = pair.Part - (share * pair.Whole);
                squaresOfAge += RatioOrZero(miss * miss, pair.Whole * share * (1 - share));
                years += pair.Whole > 0 ? 1 : 0;
            }

            if (years > 1)
            {
                squares += squaresOfAge;
                freedom += years - 1;
            }
        }

        return Ratio(squares, freedom) ?? paid / LumpsOfThinTriangle;
    }
}
