using System.Collections;
using System.Globalization;
using Keepscore.Compute.Explaining;
using Keepscore.Domain;
using Keepscore.Report.Text;

namespace Keepscore.Report.Explain;

/// <summary>Prints where a figure came from: as numbered steps for people, or as rows for programs.</summary>
internal static class ExplanationPrinter
{
    private const int MostStretches = 12;

    public static void Print(TextWriter output, RowFormat format, FigureKey figure, Explanation explanation)
    {
        if (format != RowFormat.Table)
        {
            RowPrinter.Print(
                output,
                format,
                new RowSet(
                    ["kind", "step", "name", "context", "value", "formula", "reference", "see_step", "file", "rows"],
                    Rows(explanation)
                )
            );
            return;
        }

        output.WriteLine(Cells.OneLine(figure.ToString()));
        output.WriteLine(figure.Column.Meaning);
        foreach (ExplainedStep step in explanation.Steps)
        {
            output.WriteLine();
            output.WriteLine(
                $"{step.Number, 3}. {step.Name}{(step.Context is null ? "" : $", {step.Context}")}{Is(step.Value)}   [{step.Reference}]"
            );
            output.WriteLine($"     = {step.Formula}");
            foreach (Operand operand in step.Operands)
            {
                output.WriteLine(
                    $"         {operand.Name}{Is(operand.Value)}{(operand.Step is null ? "" : $"   (step {operand.Step})")}"
                );
            }
        }

        Section(
            output,
            "Assumptions",
            [
                .. explanation.Assumptions.Select(setting =>
                    setting.Value is null ? $"{setting.Key}: its default rule" : setting.Key + Is(setting.Value)
                ),
            ]
        );
        Section(
            output,
            "Sources",
            [
                .. explanation.Sources.Select(source =>
                    source.File is null ? source.What : $"{source.What}: {source.File}, {Abridged(source)}"
                ),
            ]
        );
    }

    /// <summary>A value as a cell. An object without words of its own has no text.</summary>
    public static object? Cell(object? value) =>
        value switch
        {
            null or double or int or bool => value,
            Enum choice => Names.Snake(choice.ToString()),
            IEnumerable list => list.Cast<object>().ToArray(),
            _ => value.ToString() is { } words && !words.Contains(value.GetType().Name, StringComparison.Ordinal)
                ? words
                : "",
        };

    private static IEnumerable<object?[]> Rows(Explanation explanation) =>
        [
            .. explanation.Steps.SelectMany(step =>
                step.Operands.Select(
                        object?[] (operand) =>
                            [
                                "operand",
                                step.Number,
                                operand.Name,
                                null,
                                Cell(operand.Value),
                                null,
                                null,
                                operand.Step,
                                null,
                                null,
                            ]
                    )
                    .Prepend([
                        "step",
                        step.Number,
                        step.Name,
                        step.Context,
                        Cell(step.Value),
                        step.Formula,
                        step.Reference,
                        null,
                        null,
                        null,
                    ])
            ),
            .. explanation.Assumptions.Select(
                object?[] (setting) =>
                    ["assumption", null, setting.Key, null, Cell(setting.Value), null, null, null, null, null]
            ),
            .. explanation.Sources.Select(
                object?[] (source) =>
                    [
                        "source",
                        null,
                        source.What,
                        null,
                        null,
                        null,
                        null,
                        null,
                        source.File,
                        source.File is null ? null : Stretches(source.Rows),
                    ]
            ),
        ];

    private static void Section(TextWriter output, string title, string[] lines)
    {
        output.WriteLine();
        output.WriteLine(title);
        foreach (string line in lines.DefaultIfEmpty("none"))
        {
            output.WriteLine($"  {Cells.OneLine(line)}");
        }
    }

    private static string Is(object? value) => Shown(Cell(value)) is { Length: > 0 } text ? $" = {text}" : "";

    private static string Shown(object? cell) =>
        cell switch
        {
            null => "null",
            double number => number.ToString(
                Math.Abs(number) >= 1_000 ? "#,0.##" : "0.######",
                CultureInfo.InvariantCulture
            ),
            object[] list => string.Join(", ", list.Select(Shown)),
            _ => Cells.Exact(cell),
        };

    private static string Abridged(Source source) =>
        source.Rows.Count > MostStretches
            ? $"rows {Stretches(source.Rows.Take(MostStretches))} and {source.Rows.Skip(MostStretches).Sum(rows => rows.Last - rows.First + 1):N0} more, which --format csv lists"
            : $"{(source.Rows is [var only] && only.First == only.Last ? "row" : "rows")} {Stretches(source.Rows)}";

    private static string Stretches(IEnumerable<(int First, int Last)> rows) =>
        string.Join(
            ", ",
            rows.Select(stretch =>
                stretch.First == stretch.Last ? $"{stretch.First}" : $"{stretch.First}-{stretch.Last}"
            )
        );
}
