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

    /// <summary>What sets the coming steps apart from others of the same names, such as "at the last year-end".</summary>
    public string? Context { get; set; }

    public void Add(Step step) => _steps.Add(step with { Context = Context });

    /// <summary>Says which filings the value just given was worked out from.</summary>
    public void RestsOn(params object?[] inputs) => _steps[^1] = _steps[^1] with { Inputs = inputs };

    /// <summary>Records a total as the sum of its lines' figures, which rest on the inputs given.</summary>
    public void SumOfLines(
        string name,
        double? total,
        IEnumerable<(LineCode Line, double? Figure)> lines,
        params object?[] inputs
    )
    {
        var terms = new List<string>();
        foreach (var (line, figure) in lines)
        {
            terms.Add(
                $"line_{string.Concat(line.Code.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'))}"
            );
            Add(new(terms[^1], figure) { Inputs = inputs });
        }

        Add(new(name, total, string.Join(" + ", terms), "the sum of the lines, each of which can be explained"));
    }

    public void RenameLast(string name) => _steps[^1] = _steps[^1] with { Name = name };

    /// <summary>A named value: computed, if it has a formula, or else given.</summary>
    internal sealed record Step(string Name, object? Value, string? Formula = null, string? Reference = null)
    {
        /// <summary>What a given value rests on, where that is not the value itself.</summary>
        public object?[] Inputs { get; init; } = [];

        public string? Context { get; init; }
    }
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
        [CallerArgumentExpression(nameof(value))] string formula = ""
    )
    {
        figure = value;
        work?.Add(new(NameIn(declaration), value, formula, reference));
    }

    /// <summary>Records a value under the name by which later formulas refer to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Given<T>(
        this Workings? work,
        T value,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) => work?.Add(new(name, value));

    /// <summary>Assigns a figure that the call just made has recorded as its last step, and gives that step this name.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Take<T>(
        this Workings? work,
        out T figure,
        T value,
        [CallerArgumentExpression(nameof(figure))] string declaration = ""
    )
    {
        figure = value;
        work?.RenameLast(NameIn(declaration));
    }

    private static string NameIn(string declaration) => declaration[(declaration.LastIndexOf(' ') + 1)..];
}
