using System.Text;

namespace Keepscore.Compute.Explaining;

/// <summary>
/// Numbers the steps behind a figure, the figure first, and writes out their formulas. Another line's steps are shown
/// with their values but not followed, as each can be explained in its turn.
/// </summary>
internal sealed class StepList
{
    private readonly Place _figure;
    private readonly List<StepTrace> _numbered = [];

    public StepList(string name, object? value, Trace trace, Place figure)
    {
        _figure = figure;
        bool isOwnStep = trace is StepTrace own && own.Name == name && Context(own.Place, figure) is null;
        _numbered.Add(isOwnStep ? (StepTrace)trace : new(name, value, trace, "", figure));

        // Writing out one step numbers those that it needs.
        for (int i = 0; i < _numbered.Count; i++)
        {
            Steps.Add(WriteOut(_numbered[i], i + 1));
        }
    }

    public List<ExplainedStep> Steps { get; } = [];

    private static bool IsRepeat(StepTrace one, StepTrace other) =>
        one.Name == other.Name
        && one.Place == other.Place
        && Equals(one.Value, other.Value)
        && TextOf(one.Formula) == TextOf(other.Formula);

    private static string TextOf(object part) =>
        part switch
        {
            FormulaTrace formula => string.Concat(formula.Parts.Select(TextOf)),
            IndustryTrace industry => TextOf(industry.Inner),
            StepTrace step => $"{step.Name} {step.Place}",
            InputTrace input => input.Name,
            _ => (string)part,
        };

    // What sets a place apart from the one that it is seen from.
    public static string? Context(Place place, Place seenFrom)
    {
        var parts = new List<string>();
        if (place.Line is { } line && line != seenFrom.Line && line != seenFrom.Line?.ScheduleP)
        {
            parts.Add(line.IsTotal ? "all lines" : $"line {line}");
        }

        if (place.Year is { } year && year != seenFrom.Year)
        {
            parts.Add($"{year}");
        }

        if (place.Note is { } note && note != seenFrom.Note)
        {
            parts.Add(note);
        }

        return parts.Count == 0 ? null : string.Join(", ", parts);
    }

    private ExplainedStep WriteOut(StepTrace step, int number)
    {
        var formula = new StringBuilder();
        var operands = new List<Operand>();
        void Write(object part)
        {
            if (part is IndustryTrace industry)
            {
                Write(industry.Inner);
            }
            else if (part is FormulaTrace inner)
            {
                inner.Parts.ToList().ForEach(Write);
            }
            else if (OperandOf(part, step.Place) is { } operand)
            {
                formula.Append(operand.Name);
                operands.Add(operand);
            }
            else
            {
                formula.Append((string)part);
            }
        }

        Write(step.Formula);
        return new(
            number,
            step.Name,
            Context(step.Place, _figure),
            step.Value,
            formula.ToString(),
            step.Reference,
            [.. operands.DistinctBy(operand => (operand.Name, operand.Step))]
        );
    }

    // Null for the text between operands.
    private Operand? OperandOf(object part, Place seenFrom)
    {
        if (part is InputTrace input)
        {
            return new(input.Name, input.Value, null);
        }

        if (part is not StepTrace step)
        {
            return null;
        }

        string name = Context(step.Place, seenFrom) is { } context ? $"{step.Name}[{context}]" : step.Name;
        return new(name, step.Value, IsFollowed(step.Place) ? NumberOf(step) : null);
    }

    private bool IsFollowed(Place place) =>
        place.Line is not { IsTotal: false } line || (!_figure.Line!.IsTotal && line.Overlaps(_figure.Line));

    // A step that was worked out twice, for two formulas, is shown once.
    private int NumberOf(StepTrace step)
    {
        int index = _numbered.FindIndex(shown => shown == step || IsRepeat(shown, step));
        if (index < 0)
        {
            index = _numbered.Count;
            _numbered.Add(step);
        }

        return index + 1;
    }
}
