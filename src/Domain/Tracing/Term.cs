using System.Globalization;
using System.Runtime.CompilerServices;

namespace Keepscore.Domain;

/// <summary>
/// A number in a formula, which may be unknown. While <see cref="Tracing"/> is on, it carries the workings that led to
/// it. Arithmetic on an unknown term gives an unknown one.
/// </summary>
internal readonly struct Term(double value, Trace? trace)
{
    public static Term Unknown => new(double.NaN, null);

    /// <summary>The number, or NaN where it is unknown. Whatever is worked out from it has no trace.</summary>
    public double Value { get; } = value;

    public Trace? Trace { get; } = trace;

    public bool IsKnown => !double.IsNaN(Value);

    public double? OrNull => IsKnown ? Value : null;

    /// <summary>The term as part of a formula: its trace, or without one its number.</summary>
    public Trace Formula => Trace ?? Notation.Number(Value, Digits);

    private string Digits => IsKnown ? Value.ToString("G6", CultureInfo.InvariantCulture) : "null";

    public static implicit operator Term(double value) => new(value, null);

    public static implicit operator Term(double? value) => new(value ?? double.NaN, null);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term operator +(Term left, Term right) =>
        new(left.Value + right.Value, AnyTraced(left, right) ? Notation.Sum(left, right) : null);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term operator -(Term left, Term right) =>
        new(left.Value - right.Value, AnyTraced(left, right) ? Notation.Difference(left, right) : null);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term operator *(Term left, Term right) =>
        new(left.Value * right.Value, AnyTraced(left, right) ? Notation.Product(left, right) : null);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Term operator /(Term left, Term right) =>
        new(left.Value / right.Value, AnyTraced(left, right) ? Notation.Quotient(left, right) : null);

    public static Term operator -(Term term) => new(-term.Value, term.Trace is null ? null : Notation.Negative(term));

    public static Condition operator >(Term left, Term right) =>
        Compared(left.Value > right.Value, left, ">", "<=", right);

    public static Condition operator <(Term left, Term right) =>
        Compared(left.Value < right.Value, left, "<", ">=", right);

    public static Condition operator >=(Term left, Term right) =>
        Compared(left.Value >= right.Value, left, ">=", "<", right);

    public static Condition operator <=(Term left, Term right) =>
        Compared(left.Value <= right.Value, left, "<=", ">", right);

    /// <summary>The result of a calculation that is too long for a formula. The words must name all that it read.</summary>
    public static Term Described(double? value, TraceText how) =>
        new(value ?? double.NaN, how.ToTrace(value ?? double.NaN));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AnyTraced(Term one, Term other) => one.Trace is not null || other.Trace is not null;

    public Condition Is(Term other) => Compared(Value == other.Value, this, "=", "<>", other);

    /// <summary>Makes this a numbered step of an explanation, under the name that users see.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Named(string name, string reference) => Trace is null ? this : AsStep(name, reference);

    /// <summary>This term, as the branch that a condition chose.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Since(Condition found) => found.Trace is null ? this : new(Value, Notation.Since(Formula, found.Trace));

    /// <summary>This term, as the branch that a choice such as a setting took.</summary>
    public Term Since<T>(Traced<T> choice)
        where T : struct, Enum => Since(Condition.Because(true, $"{choice} is {Names.Of(choice.Value)}"));

    /// <summary>This term where it is known, and otherwise the other.</summary>
    public Term Or(Term other) =>
        IsKnown ? this : new(other.Value, Trace is null ? other.Trace : Notation.Instead(other.Formula, Trace));

    public override string ToString() => Digits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Condition Compared(bool holds, Term left, string sign, string opposite, Term right) =>
        new(holds, AnyTraced(left, right) ? Notation.Comparison(left, holds ? sign : opposite, right) : null);

    private Term AsStep(string name, string reference) => new(Value, Trace!.Named(name, OrNull, reference));
}
