using Keepscore.Transform.Losses;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Reserves;

/// <summary>What the industry's triangles of one line and statement year lead us to expect of any entity's.</summary>
internal sealed class IndustryGuide
{
    // The reserving cycle turns, so only this share of the industry's recent revisions is expected to go on.
    private const double RevisionsThatPersist = 0.7;

    private readonly double?[] _lossRatios = new double?[LossExperience.Ages];

    /// <param name="typical">The industry's triangles.</param>
    /// <param name="payout">The line's payout pattern, for what the triangles cannot show.</param>
    /// <param name="recency">The weight of each diagonal against the next later one.</param>
    public IndustryGuide(TypicalLosses typical, Traced<PayoutPattern> payout, double recency)
    {
        PayoutPattern pattern = payout.Value;
        LastAge = typical.Paid.LastAge();
        AccidentYears = typical.AccidentYears;
        HasReported = typical.Reported.LastAge() > 1;
        Paid = Chain(typical.Paid, recency, step => Math.Min(1, step));
        Reported = Chain(typical.Reported, recency, step => step);
        Booked = Chain(typical.Booked, recency, step => 1 + (RevisionsThatPersist * (step - 1)));

        Quotient paid = default;
        Quotient reported = default;
        for (int age = Paid.FirstRipeAge; age <= LastAge; age++)
        {
            paid = paid.Plus(Paid.Developed(typical.AtAge(age).PaidToBooked, age, Booked), 1);
            reported = reported.Plus(Reported.Developed(typical.AtAge(age).ReportedToBooked, age, Booked), 1);
        }

        Paid.EndAt(paid.Value ?? pattern.CumulativePaid(LastAge));
        Reported.EndAt(reported.Value ?? 1);
        PaidSteps = [.. Enumerable.Range(1, LastAge - 1).Select(Paid.Step)];
        StillUnpaidAtTen = Ratio(pattern.Unpaid(LossExperience.Ages), pattern.Unpaid(LastAge)) ?? 1;
        PatternUsed = paid.Value is null || LastAge < LossExperience.Ages ? payout.Trace : null;

        FindLossRatios(typical);
        RelativeVariance = RelativeVarianceOf(typical);
    }

    /// <summary>The last age that the industry's paid losses show development to. It is 1 if they show none.</summary>
    public int LastAge { get; }

    /// <summary>How many accident years a whole triangle has.</summary>
    public int AccidentYears { get; }

    public bool HasReported { get; }

    public Emergence Paid { get; }

    public double[] PaidSteps { get; }

    public Emergence Reported { get; }

    public Emergence Booked { get; }

    /// <summary>The share of what is unpaid at the last age that is still unpaid at age 10.</summary>
    public double StillUnpaidAtTen { get; }

    /// <summary>The trace of the payout pattern, where the triangles left something to it.</summary>
    public Trace? PatternUsed { get; }

    /// <summary>One over the lumps in the industry's reserves. It is near zero unless the industry is a few companies.</summary>
    public double RelativeVariance { get; }

    public bool ShowsDevelopmentTo(int age) => LastAge > 1 && age <= LastAge;

    /// <summary>The loss ratio of the accident year that has this age. It is null without premium and losses.</summary>
    public double? LossRatio(int age) => _lossRatios[age - 1];

    /// <summary>An entity's premium of the accident year that has this age, at the industry's loss ratio.</summary>
    public double? Exposure(LossExperience entity, int age) => Positive(entity.Latest(age).Premium) * LossRatio(age);

    /// <summary>The losses of an entity's average accident year. One without losses yet is as large as its premium makes it.</summary>
    public double YearlyLosses(LossExperience entity)
    {
        double losses = Positive(entity.Size)
            ?? Enumerable.Range(1, LossExperience.Ages).Sum(age => Exposure(entity, age) ?? 0);
        return losses / Math.Max(1, AccidentYears);
    }

    private Emergence Chain(LossSteps history, double recency, Func<double, double> adjust)
    {
        Span<double> steps = stackalloc double[LastAge - 1];
        for (int age = 1; age < LastAge; age++)
        {
            double? step = history.Pooled(age, recency).Value;
            steps[age - 1] = step > 0 ? adjust(step.Value) : 1;
        }

        return new(steps);
    }

    // Each year's reported losses, and its developed booked losses for the share that is not yet reported. A year
    // without booked losses takes the ratio that all the years' payments imply.
    private void FindLossRatios(TypicalLosses typical)
    {
        Quotient byPayments = default;
        for (int age = 1; age <= LossExperience.Ages; age++)
        {
            Quotient paid = typical.AtAge(age).PaidToPremium;
            byPayments = byPayments.Plus(new(paid.Part, paid.Whole * Paid[age]), 1);
        }

        for (int age = 1; age <= LossExperience.Ages; age++)
        {
            TypicalYear year = typical.AtAge(age);
            double developed = 1 / Booked[age];
            double? byReported = HasReported ? year.ReportedToBooked.Value + ((1 - Reported[age]) * developed) : null;
            double? ratio = year.BookedToPremium.Value * (byReported ?? developed);
            _lossRatios[age - 1] = Positive(ratio) ?? Positive(byPayments.Value);
        }
    }

    private double RelativeVarianceOf(TypicalLosses typical)
    {
        double yearlyLosses = RatioOrZero(typical.Size, AccidentYears);
        double reserves = 0;
        for (int age = 1; age <= AccidentYears; age++)
        {
            reserves += yearlyLosses * (1 - Paid[age]);
        }

        double lump = Lump.Of(typical.Paid, yearlyLosses);
        return RatioOrZero(lump, lump + reserves);
    }

    private static double? Positive(double? ratio) => ratio > 0 ? ratio : null;
}
