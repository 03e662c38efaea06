namespace Keepscore.Transform.Payout;

internal enum PatternSource
{
    /// <summary>A patterns file.</summary>
    Supplied,

    /// <summary>The entity's own triangle, blended with the industry's by credibility.</summary>
    Own,

    /// <summary>The industry's triangle, as the entity has none that shows development.</summary>
    Industry,

    /// <summary>The patterns of the several Schedule P lines that a coarse code spans.</summary>
    Combined,

    /// <summary>An exponential curve with the McClenahan date.</summary>
    Mcclenahan,

    /// <summary>The nearest of Woll's industry patterns.</summary>
    Woll1985,
}

/// <summary>The pattern that an entity uses for a Schedule P line in a year, and where it came from.</summary>
/// <param name="PatternYear">The valuation year of the triangle behind it, which is another year's when it is borrowed.</param>
internal sealed record LinePayout(
    LineCode Line,
    int Year,
    PayoutPattern Pattern,
    PatternSource Source,
    int? PatternYear = null
)
{
    /// <summary>The entity's own Schedule P of this very year.</summary>
    public LossExperience? Experience { get; init; }

    /// <summary>The weight of the entity's own experience at each age, where a triangle was weighed.</summary>
    public IReadOnlyList<double>? Credibility { get; init; }

    public SuppliedPattern? Supplied { get; init; }

    /// <summary>The reserve at each age by Schedule P, or else as a steady book with this pattern would hold it.</summary>
    public double ReserveAtAge(int age) =>
        Experience is { HasReserves: true } experience
            ? age == ReserveRunOff.Prior
                ? experience.PriorReserve
                : experience.AtAge(age).Reserve
            : ReserveRunOff.SteadyReserve(Pattern, age);

    /// <summary>The run-off of the reserves of the ages from the first to the last.</summary>
    public ReserveRunOff RunOff(int firstAge, int lastAge) =>
        ReserveRunOff.Of(Pattern, age => age >= firstAge && age <= lastAge ? ReserveAtAge(age) : 0)
        ?? ReserveRunOff.Of(Pattern, age =>
            age >= firstAge && age <= lastAge ? ReserveRunOff.SteadyReserve(Pattern, age) : 0
        )
        ?? ReserveRunOff.AtTailRate(Pattern);

    /// <summary>The run-off of the latest accident year's reserve.</summary>
    public ReserveRunOff CurrentRunOff => field ??= RunOff(1, 1);

    /// <summary>The run-off of the earlier accident years' reserves.</summary>
    public ReserveRunOff PriorRunOff => field ??= RunOff(2, ReserveRunOff.Prior);

    public override string ToString() =>
        FormattableString.Invariant($"the {Names.Of(Source)} pattern of line {Line} for {Year}");
}
