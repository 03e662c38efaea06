using Keepscore.Transform.Losses;

namespace Keepscore.Transform.Payout;

/// <summary>A selected pattern, and the weight that the entity's own factor had in it at each age.</summary>
internal sealed record Selection(PayoutPattern Pattern, double[] Credibility);

/// <summary>Selects a payout pattern from an entity's own triangle and the industry's.</summary>
internal static class PatternSelection
{
    /// <summary>
    /// The chain ladder of a triangle that shows development, with recent years weighing most (Woll 44).
    /// </summary>
    public static PayoutPattern OfIndustry(LossExperience industry, Assumptions assumptions)
    {
        Development[] steps = Development.Of(industry, assumptions.PayoutRecency);
        double[] paid = new double[Array.FindLastIndex(steps, step => step.Later > 0) + 2];
        paid[^1] = 1;
        for (int age = paid.Length - 1; age >= 1; age--)
        {
            paid[age - 1] = paid[age] * (steps[age - 1].PaidBefore ?? 1);
        }

        return Tail.Of(paid, industry).Complete(paid, WollPatterns.Nearest(industry.Line));
    }

    /// <summary>
    /// Takes the industry's pattern at the entity's overall speed, blends in the entity's own factors age by age,
    /// and then moves toward the speed that its reserves imply.
    /// </summary>
    public static Selection Select(
        LossExperience own,
        PayoutPattern industry,
        LossExperience industryExperience,
        Assumptions assumptions
    )
    {
        Development[] steps = Development.Of(own, assumptions.PayoutRecency);
        double lump = own.LumpSize;
        var speeds = new PaymentSpeed(industry, assumptions.PayoutSpeedLumps * lump);
        double speed = speeds.OfPayments(steps);

        int ages = own.LastAge;
        double[] credibility = new double[ages];
        double[] paid = new double[ages];
        paid[^1] = 1;
        for (int age = ages - 1; age >= 1; age--)
        {
            Development step = steps[age - 1];
            double z = RatioOrZero(step.Later, step.Later + (assumptions.PayoutFactorLumps * lump));
            double industryAtOwnSpeed = Math.Pow(Development.Of(industry, age), speed);
            double paidBefore = (z * (step.PaidBefore ?? 0)) + ((1 - z) * industryAtOwnSpeed);
            credibility[age - 1] = z;
            paid[age - 1] = paid[age] * Math.Min(1, paidBefore);
        }

        credibility[^1] = credibility[^2];
        Tail ownTail = Tail.Of(paid, own);
        double speedOfReserves = speeds.OfReserves(
            own,
            paid,
            ownTail,
            credibility[^1],
            industryExperience,
            assumptions.PayoutRecency
        );
        double byReserves = Math.Pow(speedOfReserves, assumptions.PayoutReserveWeight);
        for (int age = ages - 1; age >= 1; age--)
        {
            paid[age - 1] = Math.Min(paid[age], Math.Pow(paid[age - 1], byReserves));
        }

        Tail tail = Tail.Of(paid, own).Blend(industry, ages, speed * byReserves, credibility[^1]);
        return new(tail.Complete(paid), credibility);
    }

    /// <summary>
    /// The share paid at each age by the own all-years chain ladder alone, scaled to the selected share at its last age.
    /// It is null below an age whose factor is missing, and unlike a selection it may fall.
    /// </summary>
    public static double?[] OwnCumulativePaid(LossExperience own, PayoutPattern selected)
    {
        double?[] cumulative = new double?[selected.LastAge];
        int last = Enumerable.Range(1, selected.LastAge - 1).LastOrDefault(age => own.Paid.Factor(age) is not null);
        cumulative[last] = last == 0 ? null : selected.CumulativePaid(last + 1);
        for (int age = last; age >= 1; age--)
        {
            cumulative[age - 1] = Ratio(cumulative[age], own.Paid.Factor(age));
        }

        return cumulative;
    }
}
