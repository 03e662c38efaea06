namespace Keepscore.Transform.Payout;

/// <summary>What the estimates need of a Schedule P triangle, in a form that adds up over companies.</summary>
internal sealed class LossExperience
{
    public const int AllYears = PaidPairs.Diagonals;

    private const int RecentYears = 3;

    // The least share of a sum's losses that may stand for all of it.
    private const double LeastWholeShare = 0.25;

    private readonly PaidPairs _pairs;

    // The diagonal of the companies that lack no accident year. It is null while that is all of them.
    private Diagonal? _whole;
    private double? _lumpSize;

    /// <summary>An empty sum.</summary>
    public LossExperience(LineCode line, int year)
        : this(line, year, new(), new()) { }

    private LossExperience(LineCode line, int year, PaidPairs pairs, Diagonal known)
    {
        Line = line;
        Year = year;
        _pairs = pairs;
        Known = known;
    }

    public LineCode Line { get; }

    /// <summary>The valuation year.</summary>
    public int Year { get; }

    /// <summary>All that is known of the latest diagonal. It serves for ratios within one accident year.</summary>
    public Diagonal Known { get; }

    /// <summary>
    /// The latest diagonal of the companies that lack no accident year, which is the one to use for anything that spans
    /// accident years. It is null where too little of the business is left.
    /// </summary>
    public Diagonal? Whole
    {
        get
        {
            if (_whole is null)
            {
                return Known;
            }

            return RatioOrZero(_whole.Incurred, Known.Incurred) >= LeastWholeShare ? _whole : null;
        }
    }

    /// <summary>The accident years that a company lacks, or in a sum that any member does, in order.</summary>
    public IReadOnlyList<int> MissingYears { get; private set; } = [];

    /// <summary>How many of the triangles lack an accident year.</summary>
    public int IncompleteTriangles { get; private set; }

    /// <summary>The valuation years of the triangles that stand in for members who have none of this year.</summary>
    public IReadOnlyList<int> StandInYears { get; private set; } = [];

    /// <summary>
    /// A year's earned premium: that of each company's latest accident year that has one, among its latest three.
    /// </summary>
    public double LatestPremium { get; private set; }

    /// <summary>
    /// A year's losses, for weighing lines: each company's mean over those of its latest three years that it has.
    /// </summary>
    public double RecentLosses { get; private set; }

    /// <inheritdoc cref="PaidPairs.LastAge"/>
    public int LastAge => _pairs.LastAge;

    /// <summary>The last age at which a paid amount can be set against that of the age before, or else 1.</summary>
    public int AgesShown => 1 + Enumerable.Range(1, LastAge - 1).LastOrDefault(age => Paid(age, AllYears).Later > 0);

    /// <summary>The size of its <see cref="Lump"/>. A sum must be complete before this is read.</summary>
    public double LumpSize => _lumpSize ??= Lump.Of(this);

    /// <inheritdoc cref="PaidPairs.HasDevelopment"/>
    public bool HasDevelopment => _pairs.HasDevelopment;

    /// <summary>The filed rows, for an explanation.</summary>
    public Trace? Rows => Tracing.IsOn ? new InputTrace($"schedule_p[{Line}, {Year}]", "", Origins()) : null;

    public static LossExperience Of(Triangle triangle)
    {
        IReadOnlyList<int> missing = MissingAccidentYears.Of(triangle);
        var experience = new LossExperience(
            triangle.Line,
            triangle.ValuationYear,
            PaidPairs.Of(triangle),
            Diagonal.Of(triangle)
        )
        {
            MissingYears = missing,
            IncompleteTriangles = missing.Count == 0 ? 0 : 1,
            _whole = missing.Count == 0 ? null : new(),
        };
        experience.MeasureRecentYears(triangle);
        return experience;
    }

    /// <summary>
    /// A line's triangle of a year, or else the nearest that shows development. Of two years equally near, the earlier is
    /// taken, as it was known at the time.
    /// </summary>
    public static LossExperience? Nearest(LossExperience[] triangles, LineCode line, int year)
    {
        LossExperience? nearest = null;
        for (int i = 0; i < triangles.Length; i++)
        {
            LossExperience triangle = triangles[i];
            if (triangle.Line != line)
            {
                continue;
            }

            bool isNearer = nearest is null || Math.Abs(triangle.Year - year) < Math.Abs(nearest.Year - year);
            if (isNearer && (triangle.Year == year || triangle.HasDevelopment))
            {
                nearest = triangle;
            }
        }

        return nearest;
    }

    /// <summary>An amount that was read from these rows, as a term of a formula.</summary>
    public Term Read(string name, double amount) =>
        new(amount, Tracing.IsOn ? new InputTrace($"{name}[{Year}]", amount, Origins()) : null);

    /// <summary>The accident year that has this age at the valuation date, as far as it is known.</summary>
    public AccidentYear AtAge(int age) => Known.AtAge(age);

    /// <inheritdoc cref="PaidPairs.At"/>
    public ReadOnlySpan<(double Earlier, double Later)> Pairs(int age) => _pairs.At(age);

    /// <summary>
    /// Paid at an age and at the next, over those of the latest accident years that have both cells.
    /// </summary>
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
        if (other.IncompleteTriangles > 0)
        {
            KeepWholeApart();
            MissingYears = [.. MissingYears.Union(other.MissingYears).Order()];
            IncompleteTriangles += other.IncompleteTriangles;
        }

        if (other.Year != Year || other.StandInYears.Count > 0)
        {
            IEnumerable<int> years = StandInYears.Union(other.StandInYears).Union([other.Year]);
            StandInYears = [.. years.Where(year => year != Year).Order()];
        }

        _pairs.Add(other._pairs);
        _whole?.Add(other._whole ?? other.Known);
        Known.Add(other.Known);
        LatestPremium += other.LatestPremium;
        RecentLosses += other.RecentLosses;
    }

    public override string ToString() => FormattableString.Invariant($"Schedule P line {Line} of {Year}");

    private Origin[] Origins() =>
        [.. StandInYears.Append(Year).Select(year => new FilingOrigin(Exhibit.ScheduleP, year, Line))];

    private void KeepWholeApart()
    {
        if (_whole is null)
        {
            _whole = new();
            _whole.Add(Known);
        }
    }

    private void MeasureRecentYears(Triangle triangle)
    {
        double? premium = null;
        double losses = 0;
        int years = 0;
        for (int age = 1; age <= RecentYears; age++)
        {
            int accidentYear = Year - age + 1;
            if ((triangle.Incurred(accidentYear, age) ?? triangle.Paid(accidentYear, age)) is { } known)
            {
                premium ??= triangle.PremiumsEarned(accidentYear);
                losses += known;
                years++;
            }
        }

        LatestPremium = premium ?? 0;
        RecentLosses = Math.Max(0, RatioOrZero(losses, years));
    }
}
