using Keepscore.Transform.Losses;
using Keepscore.Transform.Payout;

namespace Keepscore.Transform.Tests.Payout;

/// <summary>A made-up triangle whose accident years all follow one pattern and are reserved exactly, unless told otherwise.</summary>
/// <param name="Shares">The share of ultimate losses paid by each age. There are as many accident years as ages.</param>
internal sealed record SteadyTriangle(double[] Shares)
{
    /// <summary>Each accident year's ultimate losses.</summary>
    public double Ultimate { get; init; } = 1e7;

    /// <summary>Paid at age 1 is this much too high and too low by turns, as a fraction of itself.</summary>
    public double Noise { get; init; }

    /// <summary>Booked over true reserves, or NaN for a triangle without incurred amounts.</summary>
    public double Adequacy { get; init; } = 1;

    public string Line { get; init; } = "D";

    public LossExperience Experience
    {
        get
        {
            int ages = Shares.Length;
            double[] paid =
            [
                .. Enumerable
                    .Range(0, ages * ages)
                    .Select(cell => Ultimate * Shares[cell % ages] * (1 + NoiseOf(cell / ages, (cell % ages) + 1))),
            ];
            return ExperienceOf(
                paid,
                Array.ConvertAll(paid, amount => amount + (Adequacy * (Ultimate - amount))),
                Line
            );
        }
    }

    /// <summary>Pays the same share of what is left in every year.</summary>
    public static SteadyTriangle AtRate(double rate, int ages = PayoutPattern.Ages) =>
        new([.. Enumerable.Range(1, ages).Select(age => 1 - Math.Pow(1 - rate, age))]);

    /// <summary>The experience of a square of cells, valued at its latest accident year.</summary>
    public static LossExperience ExperienceOf(double[] paid, double[] incurred, string line = "D")
    {
        int years = (int)Math.Sqrt(paid.Length);
        return LossExperience.Of(
            new Triangle(LineCode.Of(line), 2000, 2001 - years, paid, incurred, paid, new double[years])
        );
    }

    private double NoiseOf(int row, int age)
    {
        double sign = row % 2 == 0 ? 1 : -1;
        return age == 1 ? sign * Noise : 0;
    }
}
