namespace Keepscore.EndToEnd.Tests.Simulation.Model;

/// <summary>Treasury yields on one day: straight lines between the published terms, and level beyond them.</summary>
/// <param name="percents">The yield at each of <see cref="Terms"/>.</param>
internal sealed class Curve(params double[] percents)
{
    /// <summary>The terms of the Federal Reserve's H.15 release, in years.</summary>
    public static double[] Terms { get; } = [1 / 12.0, 0.25, 0.5, 1, 2, 3, 5, 7, 10, 20, 30];

    public double[] Percents => percents;

    public bool IsFlat => percents.All(percent => percent == percents[0]);

    private double[] Discounts => field ??= [.. Enumerable.Range(0, Timing.LongestLag + 1).Select(Discount)];

    public static Curve Flat(double percent) => new([.. Terms.Select(_ => percent)]);

    public double YieldAt(double term) => Interpolation.At(term, Terms, percents) / 100;

    /// <summary>Today's value of a dollar that is due in some months.</summary>
    public double ValueOfDollarIn(int months) => Discounts[months];

    private double Discount(int months) => Math.Pow(1 + YieldAt(months / 12.0), -months / 12.0);
}
