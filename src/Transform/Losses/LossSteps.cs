namespace Keepscore.Transform.Losses;

/// <summary>
/// How one measure of losses moved from each age to the next, accident year by accident year. A step's part is the
/// amount at the earlier age, and its whole the amount at the later. A step that lacks either cell is all zeros.
/// </summary>
internal sealed class LossSteps
{
    private const int MostSteps = LossHistory.Ages - 1;
    private const int StepsOfTenYears = MostSteps * LossHistory.Ages / 2;

    // The steps of each accident year in turn, the latest year first.
    private Quotient[] _steps = [];

    /// <summary>The age that the oldest accident year has at the valuation date. It can be more than ten.</summary>
    public int OldestAge { get; private set; }

    /// <summary>The last age that a step with positive losses reaches, or 1 if there is no such step.</summary>
    public int LastAge
    {
        get
        {
            int age = MostSteps;
            while (age >= 1 && Pooled(age, 1).Whole <= 0)
            {
                age--;
            }

            return age + 1;
        }
    }

    /// <summary>The step from an age to the next, of the accident year that has reached a later age.</summary>
    public Quotient this[int age, int latestAge]
    {
        get => latestAge <= OldestAge ? _steps[Start(latestAge) + age - 1] : default;
        set => _steps[Start(latestAge) + age - 1] = value;
    }

    /// <summary>Makes room for the accident years up to this age.</summary>
    public void Reach(int oldestAge)
    {
        if (oldestAge > OldestAge)
        {
            OldestAge = oldestAge;
            Array.Resize(ref _steps, Start(oldestAge + 1));
        }
    }

    /// <summary>An age's steps added up. Each diagonal has the weight of the next later one times the recency.</summary>
    public Quotient Pooled(int age, double recency)
    {
        Quotient sum = default;
        double weight = 1;
        for (int latestAge = age + 1; latestAge <= OldestAge; latestAge++)
        {
            sum = sum.Plus(this[age, latestAge], weight);
            weight *= recency;
        }

        return sum;
    }

    public void Add(LossSteps other, double weight)
    {
        Reach(other.OldestAge);
        for (int i = 0; i < other._steps.Length; i++)
        {
            _steps[i] = _steps[i].Plus(other._steps[i], weight);
        }
    }

    private static int Start(int latestAge) =>
        latestAge <= LossHistory.Ages
            ? (latestAge - 1) * (latestAge - 2) / 2
            : StepsOfTenYears + ((latestAge - LossHistory.Ages - 1) * MostSteps);
}
