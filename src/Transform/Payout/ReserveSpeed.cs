using Keepscore.Transform.Losses;

namespace Keepscore.Transform.Payout;

/// <summary>
/// The speed that an entity's reserves imply. A company that starts to pay faster shows it first in a higher ratio of paid
/// to incurred losses on the latest diagonal, before its factors do.
/// </summary>
/// <param name="industry">The industry's pattern.</param>
/// <param name="industryExperience">The industry's triangle.</param>
internal readonly struct ReserveSpeed(
    PayoutPattern industry,
    LossExperience industryExperience,
    FitParameters parameters
)
{
    // Only a very credible tail is held to account for reserves. The payout backtest's weighted error is 0.0763 with this
    // power, 0.0774 with 1, 0.0768 with 2, and 0.0792 if the own tail never counts.
    private const int TailCredibilityPower = 4;

    /// <summary>The further power to which the entity's shares must be raised: ln(actual share paid) / ln(expected).</summary>
    /// <param name="paid">Its pattern so far, as shares of paid at its last age.</param>
    public double Of(LossExperience own, double[] paid, double tailCredibility)
    {
        double ownTail = Tail.Of(paid, own).Unpaid;
        double ownTailWeight = Math.Pow(tailCredibility, TailCredibilityPower);
        Quotient actual = default;
        Quotient expected = default;
        double weight = 1;
        for (int age = 1; age < PayoutPattern.Ages; age++)
        {
            AccidentYear year = own.Ordinary.AtAge(age);
            if (year.Incurred > 0 && ExpectedShare(age, paid, ownTail, ownTailWeight) is { } share)
            {
                actual = actual.Plus(new(Math.Clamp(year.Paid, 0, year.Incurred), year.Incurred), weight);
                expected = expected.Plus(new(share * year.Incurred, year.Incurred), weight);
            }

            weight *= parameters.Recency;
        }

        if (expected.Value is not (> 0 and < 1 and double expectedShare))
        {
            return 1;
        }

        double credibleShare = actual.Toward(expectedShare, parameters.HalfCredibleSpeed);
        return DevelopmentFit.Bounded(Math.Log(credibleShare) / Math.Log(expectedShare));
    }

    // The industry's own ratio of paid to incurred is the yardstick, so reserves that are strong or weak throughout the
    // industry move no pattern.
    private double? ExpectedShare(int age, double[] paid, double ownTail, double ownTailWeight)
    {
        AccidentYear industryYear = industryExperience.Ordinary.AtAge(age);
        double paidToIncurred = Math.Min(1, RatioOrZero(industryYear.Paid, industryYear.Incurred));
        double paidByLastAge = industry.CumulativePaid(paid.Length);
        double industryPaid = RatioOrZero(industry.CumulativePaid(age), paidByLastAge);
        if (paidToIncurred <= 0 || industryPaid is <= 0 or >= 1)
        {
            return null;
        }

        double speedSoFar = Math.Log(paid[age - 1]) / Math.Log(industryPaid);
        double withIndustryTail = Math.Pow(paidToIncurred, speedSoFar);

        // Reserves that the entity's own tail accounts for are no sign of slowness before it.
        double withOwnTail = Math.Min(1, withIndustryTail / Math.Pow(paidByLastAge, speedSoFar) * (1 - ownTail));
        return (ownTailWeight * withOwnTail) + ((1 - ownTailWeight) * withIndustryTail);
    }
}
