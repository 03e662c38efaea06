namespace Keepscore.Domain;

/// <summary>How a value was arrived at. Traces form a graph that leads from a figure back to its inputs.</summary>
internal abstract class Trace
{
    /// <summary>A calculation in words, with the values that it reads in braces. Null unless tracing is on.</summary>
    public static Trace? Of(TraceText words) => words.ToTrace();

    /// <summary>Makes this a numbered step of an explanation.</summary>
    public Trace Named(string name, object? value, string reference) =>
        new StepTrace(name, value, this, reference, Tracing.Place);

    /// <summary>Marks the filings behind this trace as the whole industry's, whoever is being explained.</summary>
    public Trace OfIndustry() => new IndustryTrace(this);
}

/// <summary>How tightly a formula holds together, which decides where it needs brackets.</summary>
internal static class Binding
{
    public const int Words = 0;
    public const int Comparison = 1;
    public const int Sum = 2;
    public const int Product = 3;
    public const int Power = 4;
    public const int Whole = 5;
}

/// <summary>Text with operands in it: arithmetic, a function, a condition, or a calculation in words.</summary>
/// <param name="parts">Each is a string or a <see cref="Trace"/>.</param>
internal sealed class FormulaTrace(int binding, params object[] parts) : Trace
{
    public int Binding => binding;

    public IReadOnlyList<object> Parts => parts;

    /// <summary>What a spreadsheet needs instead, where these parts show only the branch taken or a rounded number.</summary>
    public Trace? InSheet { get; init; }

    /// <summary>For a calculation or a test in words: what it came to, which is NaN if it is unknown.</summary>
    public object? Result { get; init; }

    /// <summary>An operand, in brackets if it binds less tightly than its place asks.</summary>
    public static Trace Bracketed(Trace operand, int leastBinding) =>
        operand is FormulaTrace formula && formula.Binding < leastBinding
            ? new FormulaTrace(Domain.Binding.Whole, "(", operand, ")")
            : operand;

    public static Trace Function(string name, Trace operand) =>
        new FormulaTrace(Domain.Binding.Whole, $"{name}(", operand, ")");

    public static Trace Function(string name, Trace first, Trace second) =>
        new FormulaTrace(Domain.Binding.Whole, $"{name}(", first, ", ", second, ")");
}

/// <summary>A named value, with its formula and the place in a paper that the formula comes from.</summary>
internal sealed class StepTrace(string name, object? value, Trace formula, string reference, Place place) : Trace
{
    public string Name => name;

    public object? Value => value;

    public Trace Formula => formula;

    public string Reference => reference;

    public Place Place => place;
}

/// <summary>A value that was filed, set or built in.</summary>
internal sealed class InputTrace(string name, object? value, params Origin[] origins) : Trace
{
    public string Name => name;

    public object? Value => value;

    public IReadOnlyList<Origin> Origins => origins;

    /// <summary>The line of a filed amount.</summary>
    public LineCode? Line { get; init; }

    /// <summary>For an amount that was added up or shared out before any formula read it: how, from the filed cells.</summary>
    public Func<Term>? Derivation { get; init; }
}

/// <summary>A part of the workings that rests on all companies' filings.</summary>
internal sealed class IndustryTrace(Trace inner) : Trace
{
    public Trace Inner => inner;
}
