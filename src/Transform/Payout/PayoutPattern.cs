using System.Globalization;

namespace Keepscore.Transform.Payout;

/// <summary>
/// How an accident year's losses are paid: a cumulative share at each of ten ages, and after that a constant
/// share of what is left each year. It never falls, and stays within 0 and 1.
/// </summary>
public sealed class PayoutPattern
{
    /// <summary>The ages that have a share of their own.</summary>
    public const int Ages = 10;

    private readonly double[] _cumulativePaid;

    /// <summary>
    /// Builds a pattern from ten cumulative shares and Woll's MCL, the share of the rest paid in each later year.
    /// </summary>
    /// <exception cref="ArgumentException">The shares or the tail rate are not those of a pattern.</exception>
    public PayoutPattern(ReadOnlySpan<double> cumulativePaid, double tailRate)
    {
        if (cumulativePaid.Length != Ages || !RisesWithinBounds(cumulativePaid))
        {
            throw new ArgumentException(
                "A pattern has ten cumulative shares that never fall and stay within 0 and 1.",
                nameof(cumulativePaid)
            );
        }

        if (tailRate is not (> 0 and < 1))
        {
            throw new ArgumentException("A tail rate lies between 0 and 1.", nameof(tailRate));
        }

        _cumulativePaid = cumulativePaid.ToArray();
        TailRate = tailRate;
        TailDate = Ages - 0.5 - (1 / Math.Log(1 - tailRate)); // Woll 46
    }

    /// <summary>The share of what is left that is paid in each year after age 10.</summary>
    public double TailRate { get; }

    /// <summary>The average date of the payments after age 10, in years from the average accident date.</summary>
    public double TailDate { get; }

    /// <summary>The average payment date, in years from the average accident date (Woll 43 and 46).</summary>
    public double AveragePaymentDate => Duration(0);

    /// <summary>The share paid by the end of an age from 0 to 10.</summary>
    public double CumulativePaid(int age) => age == 0 ? 0 : _cumulativePaid[age - 1];

    /// <summary>The share still unpaid at the end of any age (Woll 50 beyond age 10).</summary>
    public double Unpaid(int age)
    {
        double unpaid = 1 - CumulativePaid(Math.Min(age, Ages));
        for (int later = Ages; later < age; later++)
        {
            unpaid *= 1 - TailRate;
        }

        return unpaid;
    }

    /// <summary>The share paid during any age.</summary>
    public double PaidAt(int age) => Unpaid(age - 1) - Unpaid(age);

    /// <summary>
    /// The value at the average accident date of a dollar of loss (Woll 47, whose last exponent is misprinted).
    /// </summary>
    public double PresentValue(double yield) => Discount(yield).Value;

    /// <summary>The Macaulay duration, in years from the average accident date.</summary>
    public double Duration(double yield)
    {
        var (value, valueTimesDate) = Discount(yield);
        return valueTimesDate / value;
    }

    /// <summary>The cumulative shares and the tail rate.</summary>
    public override string ToString() =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"paid {string.Join(", ", _cumulativePaid.Select(share => share.ToString("0.0000", CultureInfo.InvariantCulture)))}; tail rate {TailRate:0.0000}"
        );

    /// <summary>The pattern of several lines taken together. Its tail keeps their tails' average date.</summary>
    internal static PayoutPattern Blend(IReadOnlyList<(PayoutPattern Pattern, double Weight)> parts)
    {
        double total = parts.Sum(part => part.Weight);
        Span<double> cumulative = stackalloc double[Ages];
        for (int age = 1; age <= Ages; age++)
        {
            cumulative[age - 1] = Math.Min(
                1,
                parts.Sum(part => part.Weight * part.Pattern.CumulativePaid(age)) / total
            );
        }

        double? tailDate = Ratio(
            parts.Sum(part => part.Weight * part.Pattern.Unpaid(Ages) * part.Pattern.TailDate),
            parts.Sum(part => part.Weight * part.Pattern.Unpaid(Ages))
        );
        return new(
            cumulative,
            tailDate is { } date ? 1 - Math.Exp(-1 / (date - (Ages - 0.5))) : parts[0].Pattern.TailRate
        );
    }

    /// <summary>
    /// Completes a pattern of up to ten ages by paying the same share of what is left in every later year.
    /// </summary>
    internal static PayoutPattern Extend(IReadOnlyList<double> cumulativePaid, double tailRate)
    {
        Span<double> cumulative = stackalloc double[Ages];
        for (int i = 0; i < Ages; i++)
        {
            cumulative[i] =
                i < cumulativePaid.Count
                    ? cumulativePaid[i]
                    : Math.Min(1, cumulative[i - 1] + ((1 - cumulative[i - 1]) * tailRate));
        }

        return new(cumulative, tailRate);
    }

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

    // Age n is paid n - 1 years after the average accident date, and the whole tail at its own average date.
    private (double Value, double ValueTimesDate) Discount(double yield)
    {
        double value = Unpaid(Ages) * Math.Pow(1 + yield, -TailDate);
        double valueTimesDate = value * TailDate;
        double discount = 1;
        double v = 1 / (1 + yield);
        for (int age = 1; age <= Ages; age++)
        {
            double payment = (CumulativePaid(age) - CumulativePaid(age - 1)) * discount;
            value += payment;
            valueTimesDate += payment * (age - 1);
            discount *= v;
        }

        return (value, valueTimesDate);
    }
}
