using Keepscore.Transform.Losses;

namespace Keepscore.Transform.Payout;

/// <summary>
/// An entity's overall speed against a pattern, as the power to which the pattern's shares are raised:
/// above 1 it pays later, and below 1 sooner.
/// </summary>
/// <param name="industry">The industry's pattern.</param>
/// <param name="ballast">The dollars of experience at which the entity's own speed has half credibility.</param>
internal readonly struct PaymentSpeed(PayoutPattern industry, double ballast)
{
    private const int Ages = PayoutPattern.Ages;
    private const double Utmost = 4;

    // Only a very credible tail is held to account for reserves. With lower powers the backtest's mean error rises.
    private const int TailCredibilityPower = 4;

    /// <summary>
    /// What was paid after the first age, against what the industry's factors would have had paid then.
    /// </summary>
    public double OfPayments(ReadOnlySpan<Development> steps)
    {
        double actual = ballast;
        double expected = ballast;
        for (int age = 1; age < Ages; age++)
        {
            var (earlier, later) = steps[age - 1];
            actual += later - earlier;
            expected += later * (1 - Development.Of(industry, age));
        }

        return Bounded(Ratio(actual, expected) ?? 1);
    }

    /// <summary>
    /// The further power that the entity's paid share of incurred losses calls for. The share expected of it is the
    /// industry's
    /// own at the entity's speed so far, so that reserves which are strong or weak throughout the industry move no
    /// pattern.
    /// </summary>
    /// <param name="own">The entity's triangle.</param>
    /// <param name="paid">Its pattern so far, as shares of paid at its last age.</param>
    /// <param name="ownTail">Its own tail. Reserves that this accounts for are no sign of slowness before it.</param>
    /// <param name="tailCredibility">The credibility of its last factor.</param>
    /// <param name="industryExperience">The industry's triangle.</param>
    /// <param name="recency">The weight of each accident year against the next later one.</param>
    public double OfReserves(
        LossExperience own,
        ReadOnlySpan<double> paid,
        Tail ownTail,
        double tailCredibility,
        LossExperience industryExperience,
        double recency
    )
    {
        double tailWeight = Math.Pow(tailCredibility, TailCredibilityPower);
        double actual = 0;
        double expected = 0;
        double incurred = 0;
        double weight = 1;
        for (int age = 1; age < Ages; age++)
        {
            AccidentYear year = own.AtAge(age);
            AccidentYear industryYear = industryExperience.AtAge(age);
            double industryShare = RatioOrZero(industryYear.Paid, industryYear.Incurred);
            double industryPaid = RatioOrZero(industry.CumulativePaid(age), industry.CumulativePaid(paid.Length));
            if (year.Incurred > 0 && industryShare > 0 && industryPaid is > 0 and < 1)
            {
                double speedSoFar = Math.Log(paid[age - 1]) / Math.Log(industryPaid);
                actual += weight * Math.Clamp(year.Paid, 0, year.Incurred);
                double atSpeed = Math.Pow(Math.Min(1, industryShare), speedSoFar);
                double beforeTail = atSpeed / Math.Pow(industry.CumulativePaid(paid.Length), speedSoFar);
                double withOwnTail = Math.Min(1, beforeTail * (1 - ownTail.Unpaid));
                expected += weight * year.Incurred * ((tailWeight * withOwnTail) + ((1 - tailWeight) * atSpeed));
                incurred += weight * year.Incurred;
            }

            weight *= recency;
        }

        double expectedShare = RatioOrZero(expected, incurred);
        if (expectedShare is not (> 0 and < 1))
        {
            return 1;
        }

        double credibleShare = (actual + (ballast * expectedShare)) / (incurred + ballast);
        return Bounded(Math.Log(credibleShare) / Math.Log(expectedShare));
    }

    private static double Bounded(double speed) => Math.Clamp(speed, 1 / Utmost, Utmost);
}
