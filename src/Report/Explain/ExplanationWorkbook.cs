using System.Drawing;
using Keepscore.Compute.Explaining;
using Keepscore.Domain;
using Keepscore.Report.Files;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Keepscore.Report.Explain;

/// <summary>A figure's workings as a workbook: a sheet of steps with live formulas, and one of the inputs that they read.</summary>
internal sealed class ExplanationWorkbook
{
    private const int FirstStepRow = 6;
    private const int FirstInputRow = 2;
    private const string Unknown = "null";
    private const string OutOfDate = "out of date";

    private static readonly Color InputColour = Color.FromArgb(0xFF, 0xF2, 0xCC);
    private static readonly Color FixedColour = Color.FromArgb(0xD9, 0xD9, 0xD9);

    private readonly Spreadsheet _book;
    private readonly Workings _workings;
    private readonly WorkingCell[] _steps;
    private readonly WorkingCell[] _inputs;
    private readonly Dictionary<WorkingCell, int> _rows = [];
    private readonly StyleId _text;

    private ExplanationWorkbook(Spreadsheet book, Workings workings)
    {
        _book = book;
        _workings = workings;
        _text = book.Formatted(Workbook.TextFormat);
        _steps = [.. workings.Cells.Where(cell => cell.Role != CellRole.Input)];
        _inputs =
        [
            .. workings
                .Cells.Where(cell => cell.Role == CellRole.Input)
                .Reverse()
                .OrderBy(cell => cell.Context, StringComparer.Ordinal),
        ];
        foreach (var (place, cell) in _steps.Index().Concat(_inputs.Index()))
        {
            _rows[cell] = place + (cell.Role == CellRole.Input ? FirstInputRow : FirstStepRow);
        }
    }

    public static Task SaveAsync(FigureKey figure, Workings workings, string path) =>
        Workbook.SaveAsync(path, async book =>
        {
            var sheets = new ExplanationWorkbook(book, workings);
            await sheets.AddStepsAsync(figure);
            await sheets.AddInputsAsync();
        });

    // A choice, a pattern or a whole triangle enters no formula.
    private static bool CanBeChanged(WorkingCell cell) => cell is { Role: CellRole.Input, Value: double or null };

    private static string Label(WorkingCell cell) => cell.Context is null ? cell.Name : $"{cell.Name} ({cell.Context})";

    private async Task AddStepsAsync(FigureKey figure)
    {
        const string Warning =
            "An input was changed that a grey step rests on. That step has not moved, so run keepscore again for the true result.";
        string isOutOfDate = $"COUNTIF(G{FirstStepRow}:G{FirstStepRow + _steps.Length},\"{OutOfDate}\")>0";
        StyleId alarm = _book.AddStyle(new() { Font = { Bold = true, Color = Color.DarkRed } });

        await StartAsync("Steps", FirstStepRow - 1, [64, 20, 20, 22, 80, 32, 12]);
        await AddAsync(Text(figure.ToString()), Live($"B{FirstStepRow}", _steps[0].Value));
        await AddAsync(Text(figure.Column.Meaning));
        await AddAsync(
            Text(
                "Change the yellow cells on the Inputs sheet. A grey cell is a value that no formula gives. #N/A means that a change has left the branch shown."
            )
        );
        await AddAsync(new Cell(new Formula($"IF({isOutOfDate},\"{Warning}\",\"\")"), "", alarm));
        await AddHeadsAsync("Step", "Value", "As published", "Kind", "How", "Reference", "Check");
        foreach (WorkingCell step in _steps)
        {
            bool isLive = step.Role == CellRole.Formula;
            await AddAsync(
                Text(Label(step)),
                isLive ? Live(FormulaOf(step), step.Value) : Constant(step.Value, FixedColour),
                Constant(step.Value, null),
                Text(isLive ? "formula" : "value, described in words"),
                Text(
                    string.Concat(
                        step.Parts.Select(part => part is WorkingCell operand ? NameFrom(step, operand) : part)
                    )
                ),
                Text(step.Reference),
                isLive ? default : CheckOf(step)
            );
        }
    }

    private async Task AddInputsAsync()
    {
        await StartAsync("Inputs", FirstInputRow - 1, [52, 20, 20, 14, 100]);
        await AddHeadsAsync("Input", "Value", "As published", "Kind", "Source");
        foreach (WorkingCell input in _inputs)
        {
            await AddAsync(
                Text(Label(input)),
                Constant(input.Value, CanBeChanged(input) ? InputColour : FixedColour),
                Constant(input.Value, null),
                Text(CanBeChanged(input) ? "input" : "fixed"),
                Text(
                    string.Join(
                        "; ",
                        input
                            .Origins.SelectMany(origin => SourcesOf(origin, input.IsOfIndustry))
                            .DefaultIfEmpty("not filed")
                    )
                )
            );
        }
    }

    private static string NameFrom(WorkingCell step, WorkingCell operand) =>
        operand.Context == step.Context ? operand.Name : Label(operand);

    private IEnumerable<string> SourcesOf(Origin origin, bool ofIndustry) =>
        origin switch
        {
            FilingOrigin filed when ofIndustry => [$"all companies' filings of {filed.Year}"],
            FilingOrigin filed => _workings.Sources[filed].Select(ExplanationPrinter.Described),
            SettingOrigin setting =>
            [
                setting.Value is null
                    ? $"the setting {setting.Key}, left to its default rule"
                    : $"the setting {setting.Key}",
            ],
            OtherOrigin { Rows: { } rows } other =>
            [
                ExplanationPrinter.Described(new(other.What, rows.File, [(rows.First, rows.Last)])),
            ],
            OtherOrigin other => [other.What],
            _ => [$"the setting {Names.Snake(((RunSettingOrigin)origin).Property)}"],
        };

    private string Address(WorkingCell cell, char column = 'B') =>
        $"{(cell.Role == CellRole.Input ? "Inputs!" : "")}{column}{_rows[cell]}";

    private string FormulaOf(WorkingCell step)
    {
        string formula = string.Concat(
            step.Parts.Select(part =>
                part is WorkingCell operand
                    ? Address(operand)
                    : ((string)part).ToUpperInvariant().Replace(" ", "", StringComparison.Ordinal)
            )
        );
        return step.Value is null ? $"IFERROR({formula},\"{Unknown}\")" : formula;
    }

    /// <summary>Says when a number that a described step reads is no longer what it was.</summary>
    private Cell CheckOf(WorkingCell step)
    {
        string Same(WorkingCell cell) =>
            cell.Value is double
                ? $"ABS({Address(cell)}-{Address(cell, 'C')})<=1E-9*MAX(1,ABS({Address(cell, 'C')}))"
                : $"NOT(ISNUMBER({Address(cell)}))";

        string[] tests =
        [
            .. step.Operands.Where(cell => cell.Role == CellRole.Formula || CanBeChanged(cell)).Select(Same),
        ];
        return tests.Length == 0
            ? default
            : new(new Formula($"IF(IFERROR(AND({string.Join(',', tests)}),FALSE),\"\",\"{OutOfDate}\")"), "");
    }

    private Cell Live(string formula, object? value) =>
        ExplanationPrinter.Cell(value) switch
        {
            double number => new(new Formula(formula), number, StyleOf(number, null)),
            int whole => new(new Formula(formula), whole),
            _ => new(new Formula(formula), Workbook.Clean(ExplanationPrinter.Shown(value))),
        };

    private Cell Constant(object? value, Color? fill) =>
        ExplanationPrinter.Cell(value) switch
        {
            double number when double.IsFinite(number) => new(number, StyleOf(number, fill)),
            int whole => new(whole, StyleOf("0", fill)),
            bool flag => new(flag, StyleOf("General", fill)),
            null => new(Unknown, StyleOf("General", fill)),
            _ => new(Workbook.Clean(ExplanationPrinter.Shown(value)), StyleOf(Workbook.TextFormat, fill)),
        };

    private StyleId StyleOf(double number, Color? fill) =>
        StyleOf(Math.Abs(number) >= 1_000 ? "#,##0.00" : "General", fill);

    private StyleId StyleOf(string format, Color? fill) =>
        _book.AddStyle(new() { Format = NumberFormat.Custom(format), Fill = { Color = fill } });

    private Cell Text(string? text) => new(Workbook.Clean(text), _text);

    private ValueTask AddAsync(params Cell[] cells) => _book.AddRowAsync(cells);

    private ValueTask AddHeadsAsync(params string[] heads) =>
        AddAsync([.. heads.Select(head => new Cell(head, _book.Heading()))]);

    private ValueTask StartAsync(string sheet, int frozenRows, double[] widths)
    {
        var options = new WorksheetOptions { FrozenRows = frozenRows };
        foreach (var (place, width) in widths.Index())
        {
            options.Column(place + 1).Width = width;
        }

        return _book.StartWorksheetAsync(sheet, options);
    }
}
