using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Pricing;

/// <summary>The factors by which 26 USC 846 discounts loss reserves: payments at mid-year, the accident year being age 1.</summary>
internal static class TaxDiscounting
{
    /// <summary>The first year in which reserves were discounted for tax.</summary>
    public const int FirstYear = 1987;

    private const int Ages = PayoutPattern.Ages;
    private const int ReformYear = 2018;
    private const int LastAge = 25;
    private const int LastAgeBeforeReform = 16;

    /// <summary>Whether the line is health cover. Disability income and credit disability (15.3 and 14) are not, for tax.</summary>
    public static bool IsAccidentAndHealth(LineCode line) =>
        line.Code != "15.3" && (LineCode.Of("13").Contains(line) || LineCode.Of("15").Contains(line));

    /// <summary>The factors of a line's reserve at the end of each age, in a tax year, at a rate compounded yearly.</summary>
    public static double[] Factors(PayoutPattern pattern, LineCode line, int year, double rate)
    {
        // Health reserves are taken to be paid in the middle of the next year, whatever their age.
        if (IsAccidentAndHealth(line))
        {
            return Factors([0, 1], rate);
        }

        double[] paid = [.. Enumerable.Range(1, Ages).Select(pattern.PaidAt)];
        bool isShort = line.Letters.All(letter =>
            letter.Code is "I" or "J" or "K" or "L" or "S" or "T" or "U"
            || (year >= ReformYear && letter.Code is "M" or "N" or "O" or "P")
        );
        return Factors(isShort ? ShortPayments(paid) : LongPayments(paid, year), rate);
    }

    /// <summary>For a policy of no known line: its own quarterly payout, as a long line under today's law.</summary>
    public static double[] OfQuarters(double[] lossPattern, double rate)
    {
        double[] paid = new double[Ages];
        for (int quarter = 0; quarter < Math.Min(lossPattern.Length, (4 * Ages) + 1); quarter++)
        {
            paid[Math.Max(0, quarter - 1) / 4] += lossPattern[quarter];
        }

        return Factors(LongPayments(paid, ReformYear), rate);
    }

    // What is unpaid after age 2 is split equally over ages 3 and 4.
    private static double[] ShortPayments(double[] paid) =>
        [paid[0], paid[1], (1 - paid[0] - paid[1]) / 2, (1 - paid[0] - paid[1]) / 2];

    // From age 11 a late payment repeats until all is paid, and the last age takes any rest.
    private static double[] LongPayments(double[] paid, int year)
    {
        double[] payments = [.. paid, .. new double[(year >= ReformYear ? LastAge : LastAgeBeforeReform) - Ages]];
        double repeated = year >= ReformYear ? paid[^3..].Average() : paid[^1];
        double unpaid = Math.Max(0, 1 - paid.Sum());
        for (int i = Ages; i < payments.Length; i++)
        {
            payments[i] = i == payments.Length - 1 ? unpaid : Math.Min(unpaid, repeated);
            unpaid -= payments[i];
        }

        return payments;
    }

    // A reserve that outlives the pattern is taken to be paid in the middle of the next year.
    private static double[] Factors(double[] payments, double rate)
    {
        double halfYear = 1 / Math.Sqrt(1 + rate);
        double[] factors = new double[payments.Length - 1];
        double unpaid = 0;
        double value = 0;
        for (int age = factors.Length; age >= 1; age--)
        {
            unpaid += payments[age];
            value = (value / (1 + rate)) + (payments[age] * halfYear);
            factors[age - 1] = unpaid > 1e-12 ? value / unpaid : halfYear;
        }

        return factors;
    }
}
