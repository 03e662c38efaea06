namespace Keepscore.Transform.Payout;

/// <summary>Turns nine development factors into a whole pattern, by estimating what is paid after they end.</summary>
internal static class Tail
{
    private const int Ages = PayoutPattern.Ages;
    private const double MostDecay = 0.85;
    private const double MostUnpaid = 0.35;
    private const double LeastRate = 0.1;
    private const double MostRate = 0.7;

    /// <summary>
    /// The share unpaid at age 10 is the mean of Woll's two estimates, from the oldest years' incurred amounts and from
    /// the decay of the last ages, blended with the industry's share and bounded. Ages past the last factor decay likewise.
    /// </summary>
    public static PayoutPattern Complete(double?[] factors, LossExperience experience, PayoutPattern? industry, double credibility)
    {
        int known = Array.FindLastIndex(factors, factor => factor is not null) + 2;
        double[] paid = new double[Ages + 1];
        paid[1] = 1;
        for (int age = 2; age <= known; age++)
        {
            paid[age] = paid[age - 1] * Math.Max(1, factors[age - 2] ?? 1);
        }

        int from = Math.Max(1, known - 4);
        double decay = known < 2 ? 0.5 : Math.Min(MostDecay, RatioOrZero(paid[known] - paid[from], paid[known - 1] - paid[from - 1]));
        for (int age = known + 1; age <= Ages; age++)
        {
            paid[age] = paid[age - 1] + ((paid[age - 1] - paid[age - 2]) * decay);
        }

        double rest = (paid[Ages] - paid[Ages - 1]) * decay / (1 - decay);
        double byDecay = rest / (paid[Ages] + rest);
        double own = Math.Clamp(Mean(byDecay, ByIncurred(experience, paid) ?? byDecay), 0, MostUnpaid);
        double unpaid = (credibility * own) + ((1 - credibility) * (industry?.Unpaid(Ages) ?? own));

        double[] cumulative = [.. paid[1..].Select(amount => amount / paid[Ages] * (1 - unpaid))];
        double ownRate = Ratio(cumulative[9] - cumulative[6], 3 - cumulative[6] - cumulative[7] - cumulative[8]) ?? MostRate;
        double rate = (credibility * Math.Clamp(ownRate, LeastRate, MostRate)) + ((1 - credibility) * (industry?.TailRate ?? 0));
        return new(cumulative, rate);
    }

    // The three oldest accident years' paid, developed to age 10, against their incurred.
    private static double? ByIncurred(LossExperience experience, double[] paid)
    {
        int[] oldest = [Ages - 2, Ages - 1, Ages];
        return 1 - Ratio(oldest.Sum(age => experience.AtAge(age).Paid * paid[Ages] / paid[age]), oldest.Sum(age => experience.AtAge(age).Incurred));
    }
}
