using Keepscore.Transform.Losses;

namespace Keepscore.Transform.Payout;

/// <summary>What is paid after a triangle's last age.</summary>
/// <param name="Unpaid">The share of all losses still unpaid at that age.</param>
/// <param name="Rate">The share of what is left that each later year pays: Woll's MCL.</param>
internal readonly record struct Tail(double Unpaid, double Rate)
{
    private const int Ages = PayoutPattern.Ages;
    private const int LastAges = 3;
    private const double LeastRise = 1.01;
    private const double MostDecay = 0.85;

    // What may be unpaid at age 10: by booked reserves, and where it is only extrapolated.
    private const double MostBookedAtTen = 0.6;
    private const double MostExtrapolatedAtTen = 0.35;

    // A mean wait of 15 years, as in the slowest part of workers' compensation (Sherman and Diss).
    private const double LeastRate = 0.065;
    private const double MostRate = 0.7;

    /// <summary>
    /// Of Woll's two estimates of the unpaid share, the one from the oldest years' incurred amounts leads. The one from
    /// the decay of the last payments is too light wherever decay slows down, so it serves as a floor, or where there are
    /// no incurred amounts. The rate is the one at which the last ages paid. Both are bounded.
    /// </summary>
    /// <param name="paid">Paid at each age from 1, as a share of paid at the last.</param>
    /// <param name="experience">The triangle, for its incurred amounts.</param>
    public static Tail Of(ReadOnlySpan<double> paid, LossExperience experience)
    {
        int last = paid.Length;
        int before = Math.Max(last - LastAges, 1);
        double lastPayments = 1 - paid[before - 1];
        double decay = Math.Min(MostDecay, Ratio(lastPayments, At(paid, last - 1) - At(paid, before - 1)) ?? MostDecay);
        double rest = (1 - At(paid, last - 1)) * decay / (1 - decay);
        double byDecay = Math.Min(rest / (1 + rest), Bound(MostExtrapolatedAtTen, last));

        // The first ages' payments say little about decay, so the floor grows from nothing at two ages to half at ten.
        double floor = byDecay * Math.Clamp(last - 2, 0, Ages - 2) / (2.0 * (Ages - 2));
        double unpaid = Math.Clamp(ByIncurred(paid, experience) ?? byDecay, floor, Bound(MostBookedAtTen, last));
        double payable = 0;
        for (int age = before; age < last; age++)
        {
            payable += (1 / (1 - unpaid)) - paid[age - 1];
        }

        return new(unpaid, Math.Clamp(Ratio(lastPayments, payable) ?? MostRate, LeastRate, MostRate));
    }

    /// <summary>Blends a tail after an age with the industry's, taken at the entity's speed.</summary>
    public Tail Blend(PayoutPattern industry, int age, double speed, double credibility)
    {
        double mostUnpaid = Math.Max(Bound(MostExtrapolatedAtTen, age), industry.Unpaid(age));
        double industryUnpaid = Math.Min(mostUnpaid, 1 - Math.Pow(industry.CumulativePaid(age), speed));
        return new(
            (credibility * Unpaid) + ((1 - credibility) * industryUnpaid),
            (credibility * Rate) + ((1 - credibility) * industry.RateAfter(age))
        );
    }

    /// <summary>The whole pattern of these shares of paid at the last age.</summary>
    public PayoutPattern Complete(double[] paid)
    {
        double paidAtLast = 1 - Unpaid;
        return PayoutPattern.Extend(Array.ConvertAll(paid, share => share * paidAtLast), Rate);
    }

    // A bound on what is unpaid at age 10, carried to another age at a constant rate of payment.
    private static double Bound(double atTen, int age) => Math.Pow(atTen, (double)age / Ages);

    /// <summary>
    /// Likewise for a triangle that may end before age 10. If its rate of payment is still rising, it goes on to rise as a
    /// typical pattern's does, since the first years of a slow line say little about the later ones.
    /// </summary>
    public PayoutPattern Complete(double[] paid, PayoutPattern typical)
    {
        PayoutPattern level = Complete(paid);
        int last = paid.Length;
        bool isRising = last > 1 && RateOf(level, last - 1, last) > LeastRise * RateOf(level, last - 2, last - 1);
        if (last >= Ages || !isRising)
        {
            return level;
        }

        double typicalSoFar = RateOf(typical, Math.Max(last - LastAges, 1), last);
        double rate = Rate;
        Span<double> cumulative = stackalloc double[Ages];
        for (int age = 1; age <= Ages; age++)
        {
            if (age <= last)
            {
                cumulative[age - 1] = level.CumulativePaid(age);
                continue;
            }

            rate = Math.Clamp(Rate * RateOf(typical, age - 1, age) / typicalSoFar, Rate, MostRate);
            cumulative[age - 1] = Math.Min(1, cumulative[age - 2] + ((1 - cumulative[age - 2]) * rate));
        }

        return new(cumulative, rate);
    }

    // The share of what was left that the ages after one and up to another paid.
    private static double RateOf(PayoutPattern pattern, int fromAge, int toAge)
    {
        double payable = 0;
        for (int age = fromAge; age < toAge; age++)
        {
            payable += pattern.Unpaid(age);
        }

        return RatioOrZero(pattern.Unpaid(fromAge) - pattern.Unpaid(toAge), payable);
    }

    private static double At(ReadOnlySpan<double> paid, int age) => age == 0 ? 0 : paid[age - 1];

    // The oldest accident years' paid, developed to the last age, against their incurred. The oldest weighs most, and
    // the latest is too green to count.
    private static double? ByIncurred(ReadOnlySpan<double> paid, LossExperience experience)
    {
        double developed = 0;
        double incurred = 0;
        for (int age = paid.Length; age > Math.Max(paid.Length - LastAges, 1) && paid[age - 1] > 0; age--)
        {
            AccidentYear year = experience.AtAge(age);
            int weight = LastAges - (paid.Length - age);
            developed += weight * year.Paid / paid[age - 1];
            incurred += weight * year.Incurred;
        }

        return Ratio(developed, incurred) is { } share ? Math.Clamp(1 - share, 0, 1) : null;
    }
}
