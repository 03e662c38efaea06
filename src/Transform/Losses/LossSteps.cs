namespace Keepscore.Transform.Losses;

/// <summary>
/// How one measure of losses moved from each age to the next, accident year by accident year. A step's part is the
/// amount at the earlier age, and its whole the amount at the later. A step that lacks either cell is all zeros.
/// </summary>
internal sealed class LossSteps
{
    public const int AllYears = int.MaxValue;

    // The steps from each age in turn.
    private Quotient[] _steps = [];

    // The age that the oldest accident year has at the valuation date. It can be more than ten.
    private int _oldestAge;

    /// <summary>The step from an age to the next, of the accident year that has reached a later age.</summary>
    public Quotient this[int age, int latestAge]
    {
        get => latestAge <= _oldestAge ? From(age)[latestAge - age - 1] : default;
        set => _steps[Start(age, _oldestAge) + latestAge - age - 1] = value;
    }

    /// <summary>Every accident year's step from an age to the next, the latest year first.</summary>
    public ReadOnlySpan<Quotient> From(int age) => Slice(_steps, age, _oldestAge);

    /// <summary>The last age, up to a limit, that a step with positive losses reaches, or 1 if there is no such step.</summary>
    public int LastAge(int most = LossExperience.Ages)
    {
        int age = most - 1;
        while (age >= 1 && Pooled(age, 1).Whole <= 0)
        {
            age--;
        }

        return age + 1;
    }

    /// <summary>Makes room for the accident years up to this age.</summary>
    public void Reach(int oldestAge)
    {
        if (oldestAge <= _oldestAge)
        {
            return;
        }

        var steps = new Quotient[Start(oldestAge, oldestAge)];
        for (int age = 1; age < _oldestAge; age++)
        {
            From(age).CopyTo(Slice(steps, age, oldestAge));
        }

        _steps = steps;
        _oldestAge = oldestAge;
    }

    /// <summary>An age's steps added up. Each diagonal has the weight of the next later one times the recency.</summary>
    public Quotient Pooled(int age, double recency, int years = AllYears)
    {
        double part = 0;
        double whole = 0;
        double weight = 1;
        ReadOnlySpan<Quotient> steps = From(age);
        foreach (Quotient step in steps[..Math.Min(years, steps.Length)])
        {
            part += weight * step.Part;
            whole += weight * step.Whole;
            weight *= recency;
        }

        return new(part, whole);
    }

    /// <summary>Like <see cref="Pooled"/>, but losses that fall, as paid ones do with salvage, count as standing still.</summary>
    public Quotient Rising(int age, double recency)
    {
        Quotient step = Pooled(age, recency);
        return step.Whole > 0 ? step with { Part = Math.Clamp(step.Part, 0, step.Whole) } : default;
    }

    /// <summary>
    /// The factor from an age to the next, over the latest accident years. Zeros are data; it is null when the divisor is not
    /// positive.
    /// </summary>
    public double? Factor(int age, int years = AllYears)
    {
        var (earlier, later) = Pooled(age, 1, years);
        return Ratio(later, earlier);
    }

    public void Add(LossSteps other, double weight)
    {
        Reach(other._oldestAge);
        for (int age = 1; age < other._oldestAge; age++)
        {
            Span<Quotient> sums = Slice(_steps, age, _oldestAge);
            ReadOnlySpan<Quotient> steps = other.From(age);
            for (int i = 0; i < steps.Length; i++)
            {
                sums[i] = sums[i].Plus(steps[i], weight);
            }
        }
    }

    private static Span<Quotient> Slice(Quotient[] steps, int age, int oldestAge) =>
        age < oldestAge ? steps.AsSpan(Start(age, oldestAge), oldestAge - age) : [];

    // Each age has one step fewer than the age before it.
    private static int Start(int age, int oldestAge) => ((age - 1) * oldestAge) - ((age - 1) * age / 2);
}
