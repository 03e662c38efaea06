namespace Keepscore.EndToEnd.Tests.Simulation.Model;

/// <summary>When an amount falls due.</summary>
/// <param name="Shares">The share that falls due at each lag in months, from zero. They add up to one.</param>
internal sealed record Timing(double[] Shares)
{
    /// <summary>Whatever is still unpaid after sixty years is paid then.</summary>
    public const int LongestLag = 60 * 12;

    public static Timing AtOnce { get; } = After(0);

    public static Timing After(int months) => new([.. new double[months], 1]);

    /// <summary>Evenly over a term that starts in mid-month, so that the first and last months count half.</summary>
    public static Timing Evenly(int months)
    {
        double share = 1.0 / months;
        return new([share / 2, .. Enumerable.Repeat(share, months - 1), share / 2]);
    }

    /// <summary>Claims that pass through equal stages, each of exponential length: a gamma distribution.</summary>
    public static Timing Claims(int stages, double meanYears) =>
        FromUnpaid(years =>
        {
            double stagesExpected = years * stages / meanYears;
            double chance = Math.Exp(-stagesExpected);
            double unpaid = 0;
            for (int passed = 0; passed < stages; passed++)
            {
                unpaid += chance;
                chance *= stagesExpected / (passed + 1);
            }

            return unpaid;
        });

    /// <summary>Claims whose unpaid share falls as a power of their age: a log-logistic distribution.</summary>
    public static Timing PowerTail(double medianYears, double power) =>
        FromUnpaid(years => 1 / (1 + Math.Pow(years / medianYears, power)));

    /// <summary>This timing, with a share of the amount falling due by another.</summary>
    public Timing MixedWith(double share, Timing other)
    {
        IEnumerable<double> mixed = Enumerable
            .Range(0, Math.Max(Shares.Length, other.Shares.Length))
            .Select(lag => (1 - share) * Shares.ElementAtOrDefault(lag) + share * other.Shares.ElementAtOrDefault(lag));
        return new([.. mixed]);
    }

    /// <summary>Rounds each payment's date to the nearest month.</summary>
    private static Timing FromUnpaid(Func<double, double> unpaidAfterYears)
    {
        var shares = new double[LongestLag + 1];
        double unpaidBefore = 1;
        for (int lag = 0; lag < LongestLag; lag++)
        {
            double unpaid = unpaidAfterYears((lag + 0.5) / 12);
            shares[lag] = unpaidBefore - unpaid;
            unpaidBefore = unpaid;
        }

        shares[LongestLag] = unpaidBefore;
        return new(shares);
    }
}
