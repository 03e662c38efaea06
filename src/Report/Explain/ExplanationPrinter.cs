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
            RowPrinter.Print(output, format, ExplanationRows.Of(explanation));
            return;
        }

        output.WriteLine(Cells.OneLine(figure.ToString()));
        output.WriteLine(figure.Column.Meaning);
        foreach (ExplainedStep step in explanation.Steps)
        {
            PrintStep(output, step);
        }

        Section(output, "Assumptions", [.. explanation.Assumptions.Select(SettingOf)]);
        Section(output, "Sources", [.. explanation.Sources.Select(Described)]);
    }

    /// <summary>A value as a cell of a row.</summary>
    public static object? Cell(object? value) =>
        value switch
        {
            null or double or int or bool or string => value,
            Enum choice => Names.Snake(choice.ToString()),
            IEnumerable list => list.Cast<object>().ToArray(),
            _ => value.ToString(),
        };

    /// <summary>A value as people read it.</summary>
    public static string Shown(object? value) =>
        Cell(value) switch
        {
            null => "null",
            double number => number.ToString(
                Math.Abs(number) >= 1_000 ? "#,0.##" : "0.######",
                CultureInfo.InvariantCulture
            ),
            object[] list => string.Join(", ", list.Select(Shown)),
            var cell => Cells.Exact(cell),
        };

    public static string Stretches(IEnumerable<(int First, int Last)> rows) => string.Join(", ", rows.Select(Stretch));

    private static void PrintStep(TextWriter output, ExplainedStep step)
    {
        string context = step.Context is null ? "" : $" ({step.Context})";
        string reference = step.Reference.Length == 0 ? "" : $"   [{step.Reference}]";
        output.WriteLine();
        output.WriteLine($"{step.Number, 3}. {step.Name}{context}{Is(step.Value)}{reference}");
        output.WriteLine($"     = {step.Formula}");
        foreach (Operand operand in step.Operands)
        {
            string seeStep = operand.Step is null ? "" : $"   (step {operand.Step})";
            output.WriteLine($"         {operand.Name}{Is(operand.Value)}{seeStep}");
        }
    }

    private static void Section(TextWriter output, string title, string[] lines)
    {
        output.WriteLine();
        output.WriteLine(title);
        foreach (string line in lines.DefaultIfEmpty("none"))
        {
            output.WriteLine($"  {Cells.OneLine(line)}");
        }
    }

    // A triangle, or a set of rows, has no one value to show.
    private static string Is(object? value) => value is "" ? "" : $" = {Shown(value)}";

    private static string SettingOf((string Key, object? Value) setting) =>
        setting.Value is null ? $"{setting.Key}: its default rule" : setting.Key + Is(setting.Value);

    public static string Described(Source source) =>
        source.File is null ? source.What : $"{source.What}: {source.File}, {Abridged(source.Rows)}";

    private static string Abridged(IReadOnlyList<(int First, int Last)> rows)
    {
        if (rows.Count > MostStretches)
        {
            int more = rows.Skip(MostStretches).Sum(stretch => stretch.Last - stretch.First + 1);
            return $"rows {Stretches(rows.Take(MostStretches))} and {more:N0} more, which --format csv lists";
        }

        bool isOneRow = rows.Count == 1 && rows[0].First == rows[0].Last;
        return $"{(isOneRow ? "row" : "rows")} {Stretches(rows)}";
    }

    private static string Stretch((int First, int Last) rows) =>
        rows.First == rows.Last ? $"{rows.First}" : $"{rows.First}-{rows.Last}";
}
