using System.Runtime.CompilerServices;

namespace Keepscore.Domain;

/// <summary>The functions of <see cref="Math"/> and <see cref="Arithmetic"/>, for terms.</summary>
internal static class TermMath
{
    /// <summary>One of two terms. Its explanation shows only the one that was taken, and why.</summary>
    public static Term If(Condition condition, Term then, Term otherwise) =>
        (condition.Holds ? then : otherwise).Since(condition);

    public static Term Mean(Term opening, Term closing) => (opening + closing) / 2;

    /// <summary>A ratio that is unknown unless its divisor is positive.</summary>
    public static Term Ratio(Term amount, Term divisor) => RatioOr(double.NaN, amount, divisor);

    /// <summary>A ratio that counts for nothing unless its divisor is positive.</summary>
    public static Term RatioOrZero(Term amount, Term divisor) => RatioOr(0, amount, divisor);

    public static Term Clamp(Term term, Term least, Term most)
    {
        Term bounded = term.Value > most.Value ? most.Since(term > most) : term;
        bounded = term.Value < least.Value ? least.Since(term < least) : bounded;
        return bounded.Trace is null ? bounded : Notation.WithSheet(bounded, Max(least, Min(term, most)).Formula);
    }

    public static Term Max(Term one, Term other) => Function("max", Math.Max(one.Value, other.Value), one, other);

    public static Term Min(Term one, Term other) => Function("min", Math.Min(one.Value, other.Value), one, other);

    public static Term Abs(Term term) => Function("abs", Math.Abs(term.Value), term);

    public static Term Ln(Term term) => Function("ln", Math.Log(term.Value), term);

    public static Term Exp(Term term) => Function("exp", Math.Exp(term.Value), term);

    public static Term Sqrt(Term term) => Function("sqrt", Math.Sqrt(term.Value), term);

    public static Term Square(Term term) =>
        new(term.Value * term.Value, term.Trace is null ? null : Notation.Power(term, 2));

    public static Term Pow(Term term, Term power) =>
        new(Math.Pow(term.Value, power.Value), Term.AnyTraced(term, power) ? Notation.Power(term, power) : null);

    /// <summary>A sum that is unknown if any part is.</summary>
    public static Term SumOf<T>(IReadOnlyList<T> items, Func<T, Term> part)
    {
        Term sum = 0.0;
        for (int i = 0; i < items.Count; i++)
        {
            sum += part(items[i]);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Term RatioOr(double otherwise, Term amount, Term divisor) =>
        divisor.Trace is null
            ? (divisor.Value > 0 ? amount / divisor : otherwise)
            : TracedRatioOr(otherwise, amount, divisor);

    private static Term TracedRatioOr(Term otherwise, Term amount, Term divisor)
    {
        Term quotient = amount / divisor;
        var isPositive = new FormulaTrace(Binding.Comparison, divisor.Formula, " > 0");
        return Notation.WithSheet(
            divisor.Value > 0 ? quotient : otherwise.Since(divisor > 0),
            Notation.If(isPositive, quotient.Formula, otherwise.Formula)
        );
    }

    private static Term Function(string name, double value, Term operand) =>
        new(value, operand.Trace is null ? null : FormulaTrace.Function(name, operand.Trace));

    private static Term Function(string name, double value, Term first, Term second) =>
        new(value, Term.AnyTraced(first, second) ? FormulaTrace.Function(name, first.Formula, second.Formula) : null);
}
