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

    /// <summary>How the pattern was chosen, and from what.</summary>
    public required Trace? Trace { get; init; }

    public Trace? TraceOfExperience => Given.Rows("schedule_p", Exhibit.ScheduleP, Year, Line);

    public Term AveragePaymentDate =>
        Term.Described(Pattern.AveragePaymentDate, $"the mean date of {Trace}, with age n paid after n - 1 years")
            .Named("apd", "Woll 43 and 46");

    private ReserveRunOff CurrentRunOff => field ??= RunOff(1, 1);

    private ReserveRunOff PriorRunOff => field ??= RunOff(2, ReserveRunOff.Prior);

    /// <summary>One less the present value of a dollar of reserves.</summary>
    public static Term Credit(ReserveRunOff runOff, Trace? flows, Term yield) =>
        Term.Described(runOff.InvestmentCredit(yield.Value), $"1 - the present value of {flows} at {yield}");

    /// <summary>The investment credit on a dollar of the latest accident year's reserve.</summary>
    public Term CurrentReserveCredit(Term yield) =>
        Credit(
            CurrentRunOff,
            TraceRunOff("current_run_off", "the latest accident year's reserve", CurrentRunOff),
            yield
        );

    /// <summary>The investment credit on a dollar of the earlier accident years' reserves.</summary>
    public Term PriorReserveCredit(Term yield) =>
        Credit(PriorRunOff, TraceRunOff("prior_run_off", "the earlier accident years' reserves", PriorRunOff), yield);

    public Trace? TraceRunOff(string name, string whichReserves, ReserveRunOff runOff)
    {
        Trace? how = Experience is { HasReserves: true }
            ? Trace.Of($"{whichReserves} in {TraceOfExperience}, paid along the rest of {Trace}")
            : Trace.Of($"{whichReserves} in a steady line, paid along the rest of {Trace}");
        return how?.Named(name, runOff, "Woll 48 to 50");
    }

    /// <summary>The reserve at each age by Schedule P, or else as a steady line with this pattern would hold it.</summary>
    public double ReserveAtAge(int age)
    {
        if (Experience is not { HasReserves: true } experience)
        {
            return ReserveRunOff.SteadyReserve(Pattern, age);
        }

        return age == ReserveRunOff.Prior ? experience.PriorReserve : experience.AtAge(age).Reserve;
    }

    /// <summary>The run-off of the reserves of the ages from the first to the last.</summary>
    public ReserveRunOff RunOff(int firstAge, int lastAge) =>
        ReserveRunOff.Of(Pattern, age => age >= firstAge && age <= lastAge ? ReserveAtAge(age) : 0)
        ?? ReserveRunOff.Of(Pattern, age =>
            age >= firstAge && age <= lastAge ? ReserveRunOff.SteadyReserve(Pattern, age) : 0
        )
        ?? ReserveRunOff.AtTailRate(Pattern);
}
