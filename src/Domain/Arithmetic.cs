using System.Runtime.CompilerServices;

namespace Keepscore.Domain;

/// <summary>Small sums that formulas everywhere share.</summary>
internal static class Arithmetic
{
    public static double Mean(double opening, double closing) => (opening + closing) / 2;

    /// <summary>A ratio that has no meaning unless its divisor is positive.</summary>
    public static double? Ratio(double? amount, double? divisor) => divisor > 0 ? amount / divisor : null;

    /// <summary>A ratio that counts for nothing unless its divisor is positive.</summary>
    public static double RatioOrZero(double amount, double divisor) => divisor > 0 ? amount / divisor : 0;

    /// <summary>An amount from a store in which NaN stands for unknown.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double? OrNull(double amount) => double.IsNaN(amount) ? null : amount;

    /// <summary>A sum that is unknown if any part is.</summary>
    public static double? SumIfKnown<T>(this IEnumerable<T> items, Func<T, double?> amount)
    {
        double? sum = 0;
        foreach (T item in items)
        {
            sum += amount(item);
        }

        return sum;
    }
}
