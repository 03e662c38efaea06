namespace Keepscore.Domain;

/// <summary>A test that chooses between formulas. Its trace states what was found, whichever way that was.</summary>
internal readonly record struct Condition(bool Holds, Trace? Trace)
{
    /// <summary>A test in words, which must be true as they stand.</summary>
    public static Condition Because(bool holds, TraceText found) => new(holds, found.ToTrace(true));

    /// <summary>Where both hold it states both, and otherwise the first that fails.</summary>
    public Condition And(Condition other)
    {
        if (!Holds)
        {
            return this;
        }

        return other.Holds ? Both(other) : other;
    }

    /// <summary>It states the first that holds, and otherwise that both fail.</summary>
    public Condition Or(Condition other)
    {
        if (Holds)
        {
            return this;
        }

        return other.Holds ? other : Both(other);
    }

    private Condition Both(Condition other) =>
        Trace is null || other.Trace is null
            ? new(Holds, Trace ?? other.Trace)
            : new(
                Holds,
                new FormulaTrace(Binding.Comparison, Trace, " and ", other.Trace)
                {
                    InSheet = FormulaTrace.Function("AND", Trace, other.Trace),
                }
            );
}
