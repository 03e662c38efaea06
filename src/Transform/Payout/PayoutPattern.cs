using System.Globalization;

namespace Keepscore.Transform.Payout;

/// <summary>
/// How an accident year's losses are paid: a cumulative share at each of ten or more ages, and after that a constant
/// share of what is left each year. It never falls, and stays within 0 and 1.
/// </summary>
public sealed class PayoutPattern
{
    /// <summary>The ages that have a share of their own in every pattern. Some patterns have more.</summary>
    public const int Ages = 10;

    private const int MostAges = 200;

    private readonly double[] _cumulativePaid;

    /// <summary>
    /// Builds a pattern from ten or more cumulative shares and Woll's MCL, the share of the rest paid in each later year.
    /// </summary>
    /// <exception cref="ArgumentException">The shares or the tail rate are not those of a pattern.</exception>
    public PayoutPattern(ReadOnlySpan<double> cumulativePaid, double tailRate)
    {
        if (cumulativePaid.Length is < Ages or > MostAges || !RisesWithinBounds(cumulativePaid))
        {
            throw new ArgumentException(
                "A pattern has 10 to 200 cumulative shares that never fall and stay within 0 and 1.",
                nameof(cumulativePaid)
            );
        }

        if (tailRate is not (> 0 and < 1))
        {
            throw new ArgumentException("A tail rate lies between 0 and 1.", nameof(tailRate));
        }

        _cumulativePaid = cumulativePaid.ToArray();
        FinalRate = tailRate;
        FinalDate = DateAtRate(LastAge, tailRate);
    }

    /// <summary>The last age that has a share of its own: 10, unless the pattern was given more.</summary>
    public int LastAge => _cumulativePaid.Length;

    /// <summary>The share of what is left that is paid in each year after the last age.</summary>
    public double FinalRate { get; }

    /// <summary>The average date of the payments after the last age, in years from the average accident date.</summary>
    public double FinalDate { get; }

    /// <summary>
    /// The share of what is left that is paid in each year after age 10. In a longer pattern it is the constant share that
    /// gives the same <see cref="TailDate"/>.
    /// </summary>
    public double TailRate => RateAfter(Ages);

    /// <summary>The average date of the payments after age 10, in years from the average accident date.</summary>
    public double TailDate => DateAfter(Ages);

    /// <summary>The average payment date, in years from the average accident date (Woll 43 and 46).</summary>
    public double AveragePaymentDate => Duration(0);

    /// <summary>The share paid by the end of any age from 0.</summary>
    /// <exception cref="ArgumentException">The age is negative.</exception>
    public double CumulativePaid(int age)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(age);
        if (age > LastAge)
        {
            return 1 - Unpaid(age);
        }

        return age == 0 ? 0 : _cumulativePaid[age - 1];
    }

    /// <summary>The share still unpaid at the end of any age from 0 (Woll 50 beyond the last).</summary>
    /// <exception cref="ArgumentException">The age is negative.</exception>
    public double Unpaid(int age)
    {
        double unpaid = 1 - CumulativePaid(Math.Min(age, LastAge));
        for (int later = LastAge; later < age; later++)
        {
            unpaid *= 1 - FinalRate;
        }

        return unpaid;
    }

    /// <summary>The share paid during any age from 1.</summary>
    /// <exception cref="ArgumentException">The age is below 1.</exception>
    public double PaidAt(int age)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(age, 1);
        return Unpaid(age - 1) - Unpaid(age);
    }

    /// <summary>
    /// The value at the average accident date of a dollar of loss (Woll 47, whose last exponent is misprinted).
    /// </summary>
    /// <exception cref="ArgumentException">The yield is out of range, as a percentage given for a fraction is.</exception>
    public double PresentValue(double yield) => Discount(yield).Value;

    /// <summary>The Macaulay duration, in years from the average accident date.</summary>
    /// <exception cref="ArgumentException">The yield is out of range, as a percentage given for a fraction is.</exception>
    public double Duration(double yield)
    {
        var (value, valueTimesDate) = Discount(yield);
        return valueTimesDate / value;
    }

    /// <summary>The cumulative shares and the rate that follows them.</summary>
    public override string ToString()
    {
        IEnumerable<string> shares = _cumulativePaid.Select(share =>
            share.ToString("0.0000", CultureInfo.InvariantCulture)
        );
        return string.Create(
            CultureInfo.InvariantCulture,
            $"paid {string.Join(", ", shares)}; tail rate {FinalRate:0.0000}"
        );
    }

    /// <summary>The pattern of several lines taken together. Its tail keeps their tails' average date.</summary>
    internal static PayoutPattern Blend(IReadOnlyList<(PayoutPattern Pattern, double Weight)> parts)
    {
        double total = parts.Sum(part => part.Weight);
        int lastAge = parts.Max(part => part.Pattern.LastAge);
        Span<double> cumulative = stackalloc double[lastAge];
        double paid = 0;
        for (int age = 1; age <= lastAge; age++)
        {
            paid = Math.Clamp(parts.Sum(part => part.Weight * part.Pattern.CumulativePaid(age)) / total, paid, 1);
            cumulative[age - 1] = paid;
        }

        double? finalDate = Ratio(
            parts.Sum(part => part.Weight * part.Pattern.Unpaid(lastAge) * part.Pattern.DateAfter(lastAge)),
            parts.Sum(part => part.Weight * part.Pattern.Unpaid(lastAge))
        );
        return new(cumulative, finalDate is { } date ? RateWithDate(lastAge, date) : parts[0].Pattern.FinalRate);
    }

    /// <summary>Completes a pattern by paying the same share of what is left in every later year.</summary>
    internal static PayoutPattern Extend(IReadOnlyList<double> cumulativePaid, double tailRate)
    {
        Span<double> cumulative = stackalloc double[Math.Max(Ages, cumulativePaid.Count)];
        for (int i = 0; i < cumulative.Length; i++)
        {
            cumulative[i] =
                i < cumulativePaid.Count
                    ? cumulativePaid[i]
                    : Math.Min(1, cumulative[i - 1] + ((1 - cumulative[i - 1]) * tailRate));
        }

        return new(cumulative, tailRate);
    }

    /// <summary>The pattern whose unpaid shares are this one's to a power. Above 1 it pays sooner.</summary>
    internal PayoutPattern AtPace(double pace)
    {
        if (pace == 1)
        {
            return this;
        }

        Span<double> cumulative = stackalloc double[LastAge];
        double paid = 0;
        for (int i = 0; i < cumulative.Length; i++)
        {
            paid = Math.Max(paid, 1 - Math.Pow(1 - _cumulativePaid[i], pace));
            cumulative[i] = paid;
        }

        return new(cumulative, 1 - Math.Pow(1 - FinalRate, pace));
    }

    /// <summary>The constant yearly share that gives the payments after an age their average date.</summary>
    internal double RateAfter(int age) => IsConstantAfter(age) ? FinalRate : RateWithDate(age, DateAfter(age));

    // Woll 46, and its inverse.
    private static double DateAtRate(int age, double rate) => age - 0.5 - (1 / Math.Log(1 - rate));

    private static double RateWithDate(int age, double date) => 1 - Math.Exp(-1 / (date - (age - 0.5)));

    private static bool RisesWithinBounds(ReadOnlySpan<double> cumulativePaid)
    {
        double before = 0;
        foreach (double share in cumulativePaid)
        {
            if (double.IsNaN(share) || share < before || share > 1)
            {
                return false;
            }

            before = share;
        }

        return true;
    }

    private bool IsConstantAfter(int age) => age >= LastAge || Unpaid(age) == 0;

    private double DateAfter(int age)
    {
        if (IsConstantAfter(age))
        {
            return DateAtRate(age, FinalRate);
        }

        double shareTimesDate = Unpaid(LastAge) * FinalDate;
        for (int later = age + 1; later <= LastAge; later++)
        {
            shareTimesDate += PaidAt(later) * (later - 1);
        }

        return shareTimesDate / Unpaid(age);
    }

    // Age n is paid n - 1 years after the average accident date, and all that follows the last at its own average date.
    private (double Value, double ValueTimesDate) Discount(double yield)
    {
        Require.Yield(yield);
        double value = Unpaid(LastAge) * Math.Pow(1 + yield, -FinalDate);
        double valueTimesDate = value * FinalDate;
        double discount = 1;
        double v = 1 / (1 + yield);
        double paidBefore = 0;
        for (int i = 0; i < _cumulativePaid.Length; i++)
        {
            double payment = (_cumulativePaid[i] - paidBefore) * discount;
            value += payment;
            valueTimesDate += payment * i;
            discount *= v;
            paidBefore = _cumulativePaid[i];
        }

        return (value, valueTimesDate);
    }
}
