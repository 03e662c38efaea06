using Keepscore.Transform.Losses;

namespace Keepscore.Transform.Payout;

/// <summary>What is paid after a triangle's last age. <c>TailTests</c> holds a case for each bound.</summary>
/// <param name="Unpaid">The share of all losses still unpaid at that age.</param>
/// <param name="Rate">The share of what is left that each later year pays: Woll's MCL.</param>
internal readonly record struct Tail(double Unpaid, double Rate)
{
    /// <summary>How many of the oldest ages the tail is read from. Woll averages three years too.</summary>
    public const int OldestAges = 3;

    /// <summary>The quickest tail. Woll's Schedule O pays 73% of the rest at age 2, and at most half at any later age.</summary>
    public const double MostRate = 0.7;

    // The slowest tail: a mean lag of 15 years, as in the slowest part of workers' compensation (Sherman and Diss).
    private const double LeastRate = 0.065;

    // The most that booked reserves may leave unpaid at age 10. It is half as much again as the 40% of the state fund in
    // Sherman and Diss, the heaviest tail that we know of.
    private const double MostBookedAtTen = 0.6;

    // The most that is believed without reserves to show it. By judgment, twice Woll's heaviest: 17% in medical.
    private const double MostExtrapolatedAtTen = 0.35;

    // Payments that do not shrink would give an endless tail. Woll's slowest, in workers' compensation, shrink to 0.84.
    private const double SlowestDecay = 0.85;

    // By judgment, the part of the estimate by decay that stands even where nothing is booked.
    private const double FloorShareOfDecay = 0.5;

    /// <summary>
    /// Woll has two estimates of the unpaid share. The one from booked reserves leads. The one from the decay of the last
    /// payments is too light wherever decay slows down, so it is only a floor, unless there are no incurred amounts.
    /// </summary>
    /// <param name="paid">Paid at each age from 1, as a share of paid at the last.</param>
    public static Tail Of(ReadOnlySpan<double> paid, LossExperience experience)
    {
        double byDecay = UnpaidByDecay(paid);

        // The first ages say little about decay, so the floor grows from nothing at two ages to the full one at ten.
        double maturity = Math.Clamp((paid.Length - 2.0) / (PayoutPattern.Ages - 2), 0, 1);
        double floor = FloorShareOfDecay * maturity * byDecay;
        double unpaid = Math.Clamp(
            UnpaidByReserves(paid, experience) ?? byDecay,
            floor,
            AtAge(paid.Length, MostBookedAtTen)
        );
        return new(unpaid, RateOfLastAges(paid, unpaid));
    }

    /// <summary>The age after which the oldest ages' payments are made.</summary>
    public static int BeforeOldestAges(int lastAge) => Math.Max(lastAge - OldestAges, 1);

    /// <summary>Blends a tail after an age with the industry's, taken at the entity's speed.</summary>
    public Tail Blend(PayoutPattern industry, int age, double speed, double credibility)
    {
        double mostUnpaid = Math.Max(AtAge(age, MostExtrapolatedAtTen), industry.Unpaid(age));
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

    // The oldest accident years' paid, developed to the last age, against their incurred. They weigh 3, 2 and 1 from the
    // oldest, which was chosen against what the CAS companies later booked at age 10. Age 1 is too green to count.
    private static double? UnpaidByReserves(ReadOnlySpan<double> paid, LossExperience experience)
    {
        Quotient developedToIncurred = default;
        for (int age = paid.Length; age > BeforeOldestAges(paid.Length) && paid[age - 1] > 0; age--)
        {
            AccidentYear year = experience.Ordinary.AtAge(age);
            int weight = OldestAges - (paid.Length - age);
            developedToIncurred = developedToIncurred.Plus(new(year.Paid / paid[age - 1], year.Incurred), weight);
        }

        return developedToIncurred.Value is { } share ? Math.Clamp(1 - share, 0, 1) : null;
    }

    // Each later payment is the one before times the decay, which is the oldest ages' payments over those a year earlier.
    private static double UnpaidByDecay(ReadOnlySpan<double> paid)
    {
        int last = paid.Length;
        int before = BeforeOldestAges(last);
        double? shown = Ratio(PaidBetween(paid, before, last), PaidBetween(paid, before - 1, last - 1));
        double decay = Math.Min(SlowestDecay, shown ?? SlowestDecay);
        double toCome = PaidBetween(paid, last - 1, last) * decay / (1 - decay);
        return Math.Min(toCome / (1 + toCome), AtAge(last, MostExtrapolatedAtTen));
    }

    // What the oldest ages paid, over what was left as each began.
    private static double RateOfLastAges(ReadOnlySpan<double> paid, double unpaid)
    {
        int before = BeforeOldestAges(paid.Length);
        double allLosses = 1 / (1 - unpaid);
        double left = 0;
        for (int age = before; age < paid.Length; age++)
        {
            left += allLosses - paid[age - 1];
        }

        return Math.Clamp(Ratio(PaidBetween(paid, before, paid.Length), left) ?? MostRate, LeastRate, MostRate);
    }

    private static double PaidBetween(ReadOnlySpan<double> paid, int fromAge, int toAge) =>
        (toAge == 0 ? 0 : paid[toAge - 1]) - (fromAge == 0 ? 0 : paid[fromAge - 1]);

    // A share that is unpaid at age 10, carried to another age at a constant rate of payment.
    private static double AtAge(int age, double unpaidAtTen) => Math.Pow(unpaidAtTen, (double)age / PayoutPattern.Ages);
}
