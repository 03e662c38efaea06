namespace Keepscore.Transform.Payout;

/// <summary>What is paid after a triangle's last age.</summary>
/// <param name="Unpaid">The share of all losses still unpaid at that age.</param>
/// <param name="Rate">The share of what is left that each later year pays: Woll's MCL.</param>
internal readonly record struct Tail(double Unpaid, double Rate)
{
    private const int Ages = PayoutPattern.Ages;
    private const int LastAges = 3;
    private const double MostDecay = 0.85;
    private const double MostUnpaidAtTen = 0.35;
    private const double LeastRate = 0.1;
    private const double MostRate = 0.7;

    /// <summary>
    /// The unpaid share blends Woll's two estimates, from the oldest years' incurred amounts and from
    /// the decay of the last payments. The rate is the one at which the last ages paid. Both are bounded.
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
        double byDecay = rest / (1 + rest);

        // The first ages' payments say little about decay, so its weight grows from nothing at two ages to half at ten.
        double decayWeight = Math.Max(0, last - 2) / (2.0 * (Ages - 2));
        double estimate = (decayWeight * byDecay) + ((1 - decayWeight) * (ByIncurred(paid, experience) ?? byDecay));
        double unpaid = Math.Min(estimate, Math.Pow(MostUnpaidAtTen, (double)last / Ages));
        double payable = 0;
        for (int age = before; age < last; age++)
        {
            payable += (1 / (1 - unpaid)) - paid[age - 1];
        }

        return new(unpaid, Math.Clamp(Ratio(lastPayments, payable) ?? MostRate, LeastRate, MostRate));
    }

    /// <summary>Blends a tail after age 10 with the industry's, taken at the entity's speed.</summary>
    public Tail Blend(PayoutPattern industry, double speed, double credibility)
    {
        double industryUnpaid = Math.Min(MostUnpaidAtTen, 1 - Math.Pow(industry.CumulativePaid(Ages), speed));
        return new(
            (credibility * Unpaid) + ((1 - credibility) * industryUnpaid),
            (credibility * Rate) + ((1 - credibility) * industry.TailRate)
        );
    }

    /// <summary>The whole pattern of these shares of paid at the last age.</summary>
    public PayoutPattern Complete(double[] paid)
    {
        double paidAtLast = 1 - Unpaid;
        return PayoutPattern.Extend(Array.ConvertAll(paid, share => share * paidAtLast), Rate);
    }

    private static double At(ReadOnlySpan<double> paid, int age) => age == 0 ? 0 : paid[age - 1];

    // The oldest accident years' paid, developed to the last age, against their incurred. The latest year is too green
    // to count.
    private static double? ByIncurred(ReadOnlySpan<double> paid, LossExperience experience)
    {
        double developed = 0;
        double incurred = 0;
        for (int age = paid.Length; age > Math.Max(paid.Length - LastAges, 1) && paid[age - 1] > 0; age--)
        {
            AccidentYear year = experience.AtAge(age);
            developed += year.Paid / paid[age - 1];
            incurred += year.Incurred;
        }

        return Ratio(developed, incurred) is { } share ? Math.Clamp(1 - share, 0, 1) : null;
    }
}
