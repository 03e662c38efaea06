using static System.FormattableString;

namespace Keepscore.Compute.Watch;

/// <summary>Figures as they are said in a sentence.</summary>
internal static class Phrases
{
    public static string Percent(double fraction) => Invariant($"{100 * fraction:#,0.#}%");

    public static string Money(double dollars)
    {
        string sign = dollars < 0 ? "-" : "";
        double amount = Math.Abs(dollars);
        return amount switch
        {
            >= 1e9 => Invariant($"{sign}${amount / 1e9:0.00} billion"),
            >= 1e6 => Invariant($"{sign}${amount / 1e6:0.0} million"),
            _ => Invariant($"{sign}${amount:#,0}"),
        };
    }
}
