using Keepscore.Transform.Losses;

namespace Keepscore.Transform.Payout;

/// <summary>
/// How a year-end's reserves are spread over the ages of a pattern. The last entry holds all ages beyond the pattern's
/// last. Only the proportions count.
/// </summary>
internal static class ReservesByAge
{
    /// <summary>Those of a line that incurs the same losses every year.</summary>
    public static double[] Steady(PayoutPattern pattern)
    {
        double[] reserves = new double[ReserveRunOff.PriorAge(pattern)];
        for (int age = 1; age <= reserves.Length; age++)
        {
            reserves[age - 1] = ReserveRunOff.SteadyReserve(pattern, age);
        }

        return reserves;
    }

    /// <summary>Those of Schedule P, or null if it shows none.</summary>
    public static double[]? OfScheduleP(LossExperience experience, PayoutPattern pattern)
    {
        Diagonal diagonal = experience.Whole ?? experience.Known;
        if (!diagonal.HasReserves)
        {
            return null;
        }

        double[] reserves = new double[ReserveRunOff.PriorAge(pattern)];
        for (int age = 1; age <= diagonal.OldestAge; age++)
        {
            reserves[Math.Min(age, reserves.Length) - 1] += diagonal.AtAge(age).Reserve;
        }

        AddPriorRow(reserves, diagonal.PriorReserve, experience.LastAge + 1, pattern);
        if (experience.Whole is null)
        {
            FillGaps(reserves, experience, pattern);
        }

        return reserves;
    }

    /// <summary>A subline's part of its letter's, which at each age goes by what the two patterns leave unpaid.</summary>
    public static double[] OfSubline(double[] ofLetter, PayoutPattern letter, PayoutPattern subline)
    {
        double[] reserves = new double[ofLetter.Length];
        for (int age = 1; age <= reserves.Length; age++)
        {
            reserves[age - 1] = ofLetter[age - 1] * (Ratio(subline.Unpaid(age), letter.Unpaid(age)) ?? 1);
        }

        return reserves;
    }

    // Where the pattern has more ages than the triangle, the Prior row is spread over them as in a steady line.
    private static void AddPriorRow(double[] reserves, double priorReserve, int firstAge, PayoutPattern pattern)
    {
        double steady = ReserveRunOff.SteadyReservesAfter(pattern, firstAge - 1);
        if (steady <= 0 || firstAge > reserves.Length)
        {
            reserves[^1] += priorReserve;
            return;
        }

        for (int age = firstAge; age <= reserves.Length; age++)
        {
            reserves[age - 1] += priorReserve * (ReserveRunOff.SteadyReserve(pattern, age) / steady);
        }
    }

    // A missing accident year is taken to be as large as the next later one that is known.
    private static void FillGaps(double[] reserves, LossExperience experience, PayoutPattern pattern)
    {
        double laterIncurred = 0;
        for (int age = 1; age < reserves.Length; age++)
        {
            if (experience.MissingYears.Contains(experience.Year - age + 1))
            {
                reserves[age - 1] = Math.Max(reserves[age - 1], laterIncurred * pattern.Unpaid(age));
            }
            else
            {
                laterIncurred = experience.AtAge(age).Incurred;
            }
        }
    }
}
