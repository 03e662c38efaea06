namespace Keepscore.Transform.Payout;

/// <summary>
/// What the estimates need of a Schedule P triangle, in a form that adds up over companies. A factor's two
/// cells are added as a pair, so that one company's gap cannot distort a group's or the industry's factor.
/// </summary>
internal sealed class LossExperience(LineCode line, int year)
{
    public const int AllYears = PayoutPattern.Ages;

    private const int Ages = PayoutPattern.Ages;

    // Pairs of paid cells by age and by diagonal, the latest first. The last diagonal also holds any older ones.
    private readonly (double Earlier, double Later)[] _pairs = new (double, double)[(Ages - 1) * AllYears];
    private readonly AccidentYear[] _latest = new AccidentYear[Ages];

    public LineCode Line { get; } = line;

    /// <summary>The valuation year.</summary>
    public int Year { get; } = year;

    /// <summary>The reserve of the "Prior" row and of any accident year beyond age 10.</summary>
    public double PriorReserve { get; private set; }

    /// <summary>What all accident years paid during the valuation year.</summary>
    public double PaidInYear { get; private set; }

    public double Reserves => PriorReserve + _latest.Sum(accidentYear => accidentYear.Reserve);

    public bool HasReserves => PriorReserve > 0 || Array.Exists(_latest, accidentYear => accidentYear.Reserve > 0);

    /// <summary>Whether anything was ever paid that shows development.</summary>
    public bool HasDevelopment => Array.Exists(_pairs, pair => pair.Earlier > 0);

    public static LossExperience Of(Triangle triangle)
    {
        int year = triangle.ValuationYear;
        var experience = new LossExperience(triangle.Line, year)
        {
            PriorReserve = triangle.PriorReserve ?? 0,
            PaidInYear = triangle.PriorPaidInYear ?? 0,
        };
        int lastAccidentYear = Math.Min(triangle.LastAccidentYear, year);
        for (int accidentYear = triangle.FirstAccidentYear; accidentYear <= lastAccidentYear; accidentYear++)
        {
            int latestAge = year - accidentYear + 1;
            for (int age = 1; age < Math.Min(latestAge, Ages); age++)
            {
                if (
                    triangle.Paid(accidentYear, age) is { } earlier
                    && triangle.Paid(accidentYear, age + 1) is { } later
                )
                {
                    int diagonal = Math.Min(latestAge - age, AllYears) - 1;
                    ref var pair = ref experience._pairs[((age - 1) * AllYears) + diagonal];
                    pair.Earlier += earlier;
                    pair.Later += later;
                }
            }

            double? paid = triangle.Paid(accidentYear, latestAge);
            double? incurred = triangle.Incurred(accidentYear, latestAge);
            double? paidBefore = latestAge == 1 ? 0 : triangle.Paid(accidentYear, latestAge - 1);
            experience.PaidInYear += (paid - paidBefore) ?? 0;
            if (latestAge <= Ages)
            {
                experience._latest[latestAge - 1] = AccidentYear.Of(
                    paid,
                    incurred,
                    triangle.PremiumsEarned(accidentYear)
                );
            }
            else
            {
                experience.PriorReserve += (incurred - paid) ?? 0;
            }
        }

        return experience;
    }

    /// <summary>The accident year that has this age at the valuation date.</summary>
    public AccidentYear AtAge(int age) => _latest[age - 1];

    /// <summary>
    /// Each accident year's paid at an age and at the next, the latest year first. A year that lacks either cell has
    /// zeros.
    /// </summary>
    public ReadOnlySpan<(double Earlier, double Later)> Pairs(int age) => _pairs.AsSpan((age - 1) * AllYears, AllYears);

    /// <summary>Paid at an age and at the next, over those of the latest accident years that have both cells.</summary>
    public (double Earlier, double Later) Paid(int age, int years)
    {
        double earlier = 0;
        double later = 0;
        foreach (var pair in Pairs(age)[..years])
        {
            earlier += pair.Earlier;
            later += pair.Later;
        }

        return (earlier, later);
    }

    /// <summary>
    /// The paid factor from an age to the next. Zeros are data; it is null when the divisor is not positive.
    /// </summary>
    public double? Factor(int age, int years)
    {
        var (earlier, later) = Paid(age, years);
        return Ratio(later, earlier);
    }

    /// <summary>Adds a member's experience, while a group or the industry is being built.</summary>
    public void Add(LossExperience other)
    {
        for (int i = 0; i < _pairs.Length; i++)
        {
            _pairs[i].Earlier += other._pairs[i].Earlier;
            _pairs[i].Later += other._pairs[i].Later;
        }

        for (int i = 0; i < Ages; i++)
        {
            _latest[i] = _latest[i].Plus(other._latest[i]);
        }

        PriorReserve += other.PriorReserve;
        PaidInYear += other.PaidInYear;
    }

    public override string ToString() => FormattableString.Invariant($"Schedule P line {Line} of {Year}");
}
