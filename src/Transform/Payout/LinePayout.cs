using Keepscore.Transform.Losses;

namespace Keepscore.Transform.Payout;

/// <summary>The pattern that an entity uses for a Schedule P line or a subline in a year, and where it came from.</summary>
/// <param name="PatternYear">The valuation year of the triangle behind it, which is another year's when it is borrowed.</param>
internal sealed record LinePayout(
    LineCode Line,
    int Year,
    PayoutPattern Pattern,
    PatternMethod Method,
    int? PatternYear = null
)
{
    public PatternSource Source => Method.Source();

    /// <summary>The entity's own Schedule P of this very year.</summary>
    public LossExperience? Experience { get; init; }

    /// <summary>The weight of the entity's own experience at each age, where a triangle was weighed.</summary>
    public double[]? Credibility { get; init; }

    /// <summary>How many ages of payments the run's data shows for the line. Null where it shows older years too, or the pattern does not rest on ages.</summary>
    public int? AgesShown { get; init; }

    /// <summary>How the pattern was chosen, and from what.</summary>
    public required Trace? Trace { get; init; }

    /// <summary>Set for an IEE line that shares its Schedule P line with others.</summary>
    public Subline? Subline { get; init; }

    public Trace? TraceOfExperience => Experience?.Rows ?? Given.Rows("schedule_p", Exhibit.ScheduleP, Year, Line);

    public Term AveragePaymentDate =>
        Term.Described(Pattern.AveragePaymentDate, $"the mean date of {Trace}, with age n paid after n - 1 years")
            .Named("apd", "Woll 43 and 46");

    /// <summary>The run-off of all accident years' reserves.</summary>
    public ReserveRunOff WholeRunOff => RunOff(1, ReserveRunOff.PriorAge(Pattern));

    public ReserveRunOff CurrentRunOff => field ??= RunOff(1, 1);

    public ReserveRunOff PriorRunOff => field ??= RunOff(2, ReserveRunOff.PriorAge(Pattern));

    public Trace? TraceOfCurrentRunOff =>
        field ??= TraceRunOff("current_run_off", "the latest accident year's reserve", CurrentRunOff);

    public Trace? TraceOfPriorRunOff =>
        field ??= TraceRunOff("prior_run_off", "the earlier accident years' reserves", PriorRunOff);

    // By Schedule P, or else as a steady line with this pattern would hold them.
    private double[] Reserves => field ??= ReservesByScheduleP() ?? ReservesByAge.Steady(Pattern);

    /// <summary>One less the present value of a dollar of reserves.</summary>
    public static Term Credit(ReserveRunOff runOff, Trace? flows, Term yield) =>
        Term.Described(runOff.InvestmentCredit(yield.Value), $"1 - the present value of {flows} at {yield}");

    /// <summary>One less the present value of a dollar of an accident year's losses.</summary>
    public Term InvestmentCreditRatio(Term yield)
    {
        Term presentValue = Term.Described(
                Pattern.PresentValue(yield.Value),
                $"a dollar paid along {Trace}, discounted at {yield}"
            )
            .Named("present_value", "Woll 47");
        return (1 - presentValue).Named("investment_credit_ratio", "Woll 47");
    }

    /// <summary>The investment credit on a dollar of the latest accident year's reserve.</summary>
    public Term CurrentReserveCredit(Term yield) => Credit(CurrentRunOff, TraceOfCurrentRunOff, yield);

    /// <summary>The investment credit on a dollar of the earlier accident years' reserves.</summary>
    public Term PriorReserveCredit(Term yield) => Credit(PriorRunOff, TraceOfPriorRunOff, yield);

    /// <summary>The same reserves, paid along another year's pattern.</summary>
    public LinePayout PaidAlong(LinePayout other) =>
        new(Line, Year, other.Pattern, other.Method)
        {
            Experience = Experience,
            Subline = Subline,
            Trace = other.Trace,
        };

    public Trace? TraceRunOff(string name, string whichReserves, ReserveRunOff runOff)
    {
        if (!Tracing.IsOn)
        {
            return null;
        }

        Trace? how = ReservesByScheduleP() is not null
            ? Trace.Of($"{whichReserves} in {TraceOfExperience}, paid along the rest of {Trace}")
            : Trace.Of($"{whichReserves} in a steady line, paid along the rest of {Trace}");
        return how?.Named(name, runOff, "Woll 48 to 50");
    }

    private double[]? ReservesByScheduleP()
    {
        if (Subline is { Letter: var letter })
        {
            double[]? ofLetter = letter.ReservesByScheduleP();
            return ofLetter is null ? null : ReservesByAge.OfSubline(ofLetter, letter.Pattern, Pattern);
        }

        return Experience is null ? null : ReservesByAge.OfScheduleP(Experience, Pattern);
    }

    // The run-off of the reserves of the ages from the first to the last.
    private ReserveRunOff RunOff(int firstAge, int lastAge)
    {
        ReserveRunOff? Of(double[] reserves) =>
            ReserveRunOff.Of(Pattern, age => age >= firstAge && age <= lastAge ? reserves[age - 1] : 0);

        return Of(Reserves) ?? Of(ReservesByAge.Steady(Pattern)) ?? ReserveRunOff.AtTailRate(Pattern);
    }
}
