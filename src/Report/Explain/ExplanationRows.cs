using Keepscore.Compute.Explaining;
using Keepscore.Report.Text;

namespace Keepscore.Report.Explain;

/// <summary>An explanation as rows for programs: each step with its operands, then the assumptions and sources.</summary>
internal static class ExplanationRows
{
    public static RowSet Of(Explanation explanation) =>
        new(
            ["kind", "step", "name", "context", "value", "formula", "reference", "see_step", "file", "rows"],
            Lines(explanation).Select(line => line.Cells)
        );

    private static IEnumerable<Line> Lines(Explanation explanation)
    {
        foreach (ExplainedStep step in explanation.Steps)
        {
            yield return new("step", step.Name, step.Value)
            {
                Step = step.Number,
                Context = step.Context,
                Formula = step.Formula,
                Reference = step.Reference,
            };
            foreach (Operand operand in step.Operands)
            {
                yield return new("operand", operand.Name, operand.Value) { Step = step.Number, SeeStep = operand.Step };
            }
        }

        foreach (var (key, value) in explanation.Assumptions)
        {
            yield return new("assumption", key, value);
        }

        foreach (Source source in explanation.Sources)
        {
            string? rows = source.File is null ? null : ExplanationPrinter.Stretches(source.Rows);
            yield return new("source", source.What, null) { File = source.File, Rows = rows };
        }
    }

    private sealed record Line(string Kind, string Name, object? Value)
    {
        public int? Step { get; init; }

        public string? Context { get; init; }

        public string? Formula { get; init; }

        public string? Reference { get; init; }

        public int? SeeStep { get; init; }

        public string? File { get; init; }

        public string? Rows { get; init; }

        public object?[] Cells =>
            [Kind, Step, Name, Context, ExplanationPrinter.Cell(Value), Formula, Reference, SeeStep, File, Rows];
    }
}
