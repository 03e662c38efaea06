using System.Runtime.CompilerServices;

namespace Keepscore.Domain;

/// <summary>
/// The record that a calculation keeps of itself when it is asked to explain. The compiler supplies each
/// formula's own source text, so there is no second copy to go stale. In a normal run the workings are null.
/// </summary>
internal sealed class Workings
{
    private readonly List<Step> _steps = [];

    public IReadOnlyList<Step> Steps => _steps;

    public void Add(Step step) => _steps.Add(step);

    /// <summary>A named value: computed, if it has a formula, or else given.</summary>
    internal sealed record Step(string Name, object? Value, string? Formula = null, string? Reference = null);
}

internal static class WorkingsExtensions
{
    /// <summary>Assigns a figure, and records its name, its formula and where the formula comes from.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Let<T>(
        this Workings? work,
        out T figure,
        T value,
        string reference,
        [CallerArgumentExpression(nameof(figure))] string declaration = "",
        [CallerArgumentExpression(nameof(value))] string formula = "")
    {
        figure = value;
        work?.Add(new(declaration[(declaration.LastIndexOf(' ') + 1)..], value, formula, reference));
    }

    /// <summary>Records a value under the name by which later formulas refer to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Given<T>(this Workings? work, T value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        work?.Add(new(name, value));
}
