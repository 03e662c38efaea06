namespace Keepscore.Compute.Reserves;

/// <summary>One accident year's amounts on the latest diagonal. All but the paid losses may be unknown.</summary>
internal readonly record struct FiledLosses(Term Premium, Term Paid, Term Reported, Term Booked);

/// <summary>The three estimates that are blended. Any of them may be unknown.</summary>
internal readonly record struct MethodEstimates(Term ByPaid, Term ByReported, Term ByBooked)
{
    /// <summary>The root mean square of their distances from the estimate.</summary>
    public Term Disagreement(Term estimate)
    {
        Term squares = 0.0;
        int known = 0;
        foreach (Term method in (ReadOnlySpan<Term>)[ByPaid, ByReported, ByBooked])
        {
            if (method.IsKnown)
            {
                squares += Square(method - estimate);
                known++;
            }
        }

        return Sqrt(RatioOrZero(squares, known));
    }
}
