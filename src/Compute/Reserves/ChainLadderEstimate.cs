using Keepscore.Transform.Losses;

namespace Keepscore.Compute.Reserves;

/// <summary>A chain ladder's result for an accident year or for their sum, and Mack's standard error of it.</summary>
internal readonly record struct Projection(Term Amount, Term StandardError);

/// <summary>One of the two chain ladders that stand beside a line's estimate.</summary>
internal sealed class ChainLadderEstimate
{
    private const string Reference = "Mack 1993";

    private readonly LineEstimate _line;
    private readonly ChainLadder _ladder;
    private readonly Func<AccidentYearEstimate, Term> _latest;
    private readonly string _measure;
    private readonly Trace? _rows;

    private ChainLadderEstimate(
        LineEstimate line,
        string measure,
        LossSteps steps,
        Func<AccidentYearEstimate, Term> latest
    )
    {
        _line = line;
        _measure = measure;
        _ladder = new(steps);
        _latest = latest;
        _rows = Given.Rows("schedule_p", Exhibit.ScheduleP, line.History.Year, line.History.Line);
        Years = new Projection[line.Years.Length];
        for (int i = 0; i < Years.Length; i++)
        {
            Years[i] = Project(line.Years[i]);
        }
    }

    /// <summary>In the order of the line's accident years.</summary>
    public Projection[] Years { get; }

    public static ChainLadderEstimate OnPaid(LineEstimate line) =>
        new(line, "paid", line.History.Paid, year => year.Paid);

    /// <summary>On incurred losses less bulk reserves, or in a triangle without those on incurred losses.</summary>
    public static ChainLadderEstimate OnReported(LineEstimate line) =>
        line.History.Reported.LastAge() > 1 && line.Years.All(year => year.Reported.IsKnown)
            ? new(line, "reported", line.History.Reported, year => year.Reported)
            : new(line, "reported", line.History.Booked, year => year.Booked);

    /// <summary>Several lines' reserves together. Mack's model says nothing of their standard error.</summary>
    public static Projection Total(IReadOnlyList<Projection> lines) =>
        new(TermMath.SumOf(lines, line => line.Amount), Term.Described(null, $"null, since it is taken line by line"));

    /// <summary>The reserves that it gives for all accident years, with the older ones' as booked.</summary>
    public Projection Reserves()
    {
        Span<double> latest = stackalloc double[LossExperience.Ages];
        Term reserves = _line.Reserves.Prior;
        for (int i = 0; i < Years.Length; i++)
        {
            AccidentYearEstimate year = _line.Years[i];
            latest[year.Age - 1] = _latest(year).Value;
            reserves += Years[i].Amount - year.Paid;
        }

        Term error = Term.Described(
            _ladder.StandardError(latest),
            $"Mack's standard error of the {_measure} chain ladder on {_rows}, all accident years together"
        );
        return new(Named(reserves, "chain_ladder_reserves"), Named(error, "standard_error"));
    }

    private Projection Project(AccidentYearEstimate year)
    {
        using var place = AccidentYearPlace.Of(year.AccidentYear);
        Term latest = _latest(year);
        Term factor = Term.Described(
            _ladder.Factor(year.Age),
            $"the product of the all-years {_measure} factors from age {year.Age} in {_rows}"
        );
        Term error = Term.Described(
            _ladder.StandardError(latest.OrNull, year.Age),
            $"Mack's standard error of {latest} developed from age {year.Age} by the factors in {_rows}"
        );
        return new(Named(latest * Named(factor, "factor"), "chain_ladder"), Named(error, "standard_error"));
    }

    private Term Named(Term term, string name) =>
        term.Trace is null ? term : term.Named($"{_measure}_{name}", Reference);
}
