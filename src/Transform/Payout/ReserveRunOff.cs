namespace Keepscore.Transform.Payout;

/// <summary>
/// How a year-end's reserves will be paid (Woll 48 to 50). The first payment falls half a year after the statement
/// date.
/// </summary>
/// <param name="Flow">The share of the reserves paid by the end of each following year.</param>
internal sealed record ReserveRunOff(PayoutPattern Flow)
{
    public const double FirstPayment = 0.5;

    public double AveragePaymentDate => FirstPayment + Flow.AveragePaymentDate;

    /// <summary>The place, in a list of reserves by age, of all accident years beyond a pattern's last age.</summary>
    public static int PriorAge(PayoutPattern pattern) => pattern.LastAge + 1;

    /// <summary>Runs off each age's reserve along the rest of the pattern. Null if no reserve is positive.</summary>
    public static ReserveRunOff? Of(PayoutPattern pattern, Func<int, double> reserveAtAge)
    {
        int years = pattern.LastAge;
        int prior = PriorAge(pattern);
        Span<double> unpaid = stackalloc double[prior + years + 1];
        for (int age = 0; age < unpaid.Length; age++)
        {
            unpaid[age] = age <= years ? pattern.Unpaid(age) : unpaid[age - 1] * (1 - pattern.FinalRate);
        }

        Span<double> left = stackalloc double[years];
        double total = 0;
        for (int age = 1; age <= prior; age++)
        {
            double reserve = reserveAtAge(age);
            if (reserve <= 0)
            {
                continue;
            }

            // A reserve that outlives its pattern is paid at the tail rate.
            total += reserve;
            double atTailRate = reserve;
            for (int year = 1; year <= years; year++)
            {
                atTailRate *= 1 - pattern.FinalRate;
                left[year - 1] += unpaid[age] > 0 ? reserve * (unpaid[age + year] / unpaid[age]) : atTailRate;
            }
        }

        foreach (ref double share in left)
        {
            share = 1 - (share / total);
        }

        return total > 0 ? new(new PayoutPattern(left, pattern.FinalRate)) : null;
    }

    /// <summary>The reserve at an age, or at all ages beyond the pattern's last, of an insurer that incurs a dollar every year.</summary>
    public static double SteadyReserve(PayoutPattern pattern, int age) =>
        age < PriorAge(pattern) ? pattern.Unpaid(age) : pattern.Unpaid(age) / pattern.FinalRate;

    /// <summary>The same insurer's reserves at all ages beyond one.</summary>
    public static double SteadyReservesAfter(PayoutPattern pattern, int age)
    {
        double reserves = 0;
        for (int later = age + 1; later <= Math.Max(age + 1, PriorAge(pattern)); later++)
        {
            reserves += SteadyReserve(pattern, later);
        }

        return reserves;
    }

    /// <summary>The run-off of a reserve of which nothing is known but that its pattern has ended.</summary>
    public static ReserveRunOff AtTailRate(PayoutPattern pattern) =>
        new(PayoutPattern.Extend([pattern.FinalRate], pattern.FinalRate));

    /// <summary>
    /// The investment income expected on a dollar of reserves: one less its present value (Woll, Table XV).
    /// </summary>
    public double InvestmentCredit(double yield) => 1 - (Flow.PresentValue(yield) * Math.Pow(1 + yield, -FirstPayment));

    public double Duration(double yield) => FirstPayment + Flow.Duration(yield);

    public override string ToString() => Flow.ToString();
}
