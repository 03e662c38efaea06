namespace Keepscore.Compute.Explaining;

/// <summary>Turns a trace into cells. Each step and input gets one, however often it was worked out or read.</summary>
internal sealed class CellGraph(Place figure)
{
    private readonly Dictionary<(Trace Trace, bool OfIndustry), WorkingCell> _byTrace = [];
    private readonly Dictionary<string, WorkingCell> _byContent = [];
    private readonly Dictionary<WorkingCell, int> _numbers = [];

    /// <summary>The figure first. Tracing must be on.</summary>
    public static List<WorkingCell> Of(string name, object? value, Trace trace, Place figure)
    {
        var graph = new CellGraph(figure);
        Trace top = trace is StepTrace own && own.Name == name ? own : new StepTrace(name, value, trace, "", figure);
        graph.CellOf(top, figure, ofIndustry: false);
        return [.. graph._numbers.OrderByDescending(cell => cell.Value).Select(cell => cell.Key)];
    }

    // Words inside arithmetic can have a cell of their own only if their result is known.
    private static bool IsArithmetic(object part) =>
        part switch
        {
            FormulaTrace { InSheet: { } inSheet } => IsArithmetic(inSheet),
            FormulaTrace { Binding: Binding.Words } words => words.Result is not null,
            FormulaTrace formula => formula.Parts.All(IsArithmetic),
            IndustryTrace industry => IsArithmetic(industry.Inner),
            _ => true,
        };

    // The accounts of a restated year may no longer be what their derivation gives.
    private static Trace? DerivationOf(InputTrace input) =>
        input is { Value: double value, Derivation: { } derive }
        && derive() is var derived
        && Math.Abs(derived.Value - value) <= 1e-12 * Math.Abs(value)
            ? derived.Formula
            : null;

    private WorkingCell CellOf(Trace trace, Place within, bool ofIndustry)
    {
        if (_byTrace.TryGetValue((trace, ofIndustry), out WorkingCell? known))
        {
            return known;
        }

        WorkingCell cell = trace switch
        {
            StepTrace step => Step(step.Name, step.Value, step.Formula, step.Reference, step.Place, ofIndustry),
            InputTrace input => Input(input, ofIndustry),
            FormulaTrace { Result: bool } test => Step("test", true, test, "", within, ofIndustry),
            _ => Step("part", ((FormulaTrace)trace).Result, trace, "", within, ofIndustry),
        };
        IEnumerable<object> parts = cell.Parts.Select(part =>
            part is WorkingCell operand ? $"#{_numbers[operand]}" : part
        );
        string content = string.Join('|', [cell.Name, cell.Context, cell.Value, ofIndustry, .. cell.Origins, .. parts]);
        if (_byContent.TryAdd(content, cell))
        {
            _numbers[cell] = _numbers.Count;
        }

        return _byTrace[(trace, ofIndustry)] = _byContent[content];
    }

    private WorkingCell Input(InputTrace input, bool ofIndustry)
    {
        var place = new Place(null, input.Line is { IsTotal: false } line ? line : null);
        if (DerivationOf(input) is { } derivation)
        {
            return Step(input.Name, input.Value, derivation, "", place, ofIndustry);
        }

        return new(CellRole.Input, input.Name, input.Value)
        {
            Context = ContextOf(place),
            Origins = input.Origins,
            IsOfIndustry = ofIndustry,
        };
    }

    private WorkingCell Step(string name, object? value, Trace formula, string reference, Place place, bool ofIndustry)
    {
        bool isWords = formula is FormulaTrace { Binding: Binding.Words, InSheet: null };
        bool isLive = value is double or null && !isWords && IsArithmetic(formula);
        List<object> parts = [];
        void Add(object part, bool isIndustrys)
        {
            switch (part)
            {
                case IndustryTrace industry:
                    Add(industry.Inner, true);
                    break;
                case FormulaTrace { InSheet: { } inSheet } when isLive:
                    Add(inSheet, isIndustrys);
                    break;
                case FormulaTrace inner when !isLive || inner.Binding != Binding.Words:
                    inner.Parts.ToList().ForEach(each => Add(each, isIndustrys));
                    break;
                case Trace operand:
                    parts.Add(CellOf(operand, place, isIndustrys));
                    break;
                default:
                    parts.Add(part);
                    break;
            }
        }

        Add(formula, ofIndustry);
        return new(isLive ? CellRole.Formula : CellRole.Described, name, value is double.NaN ? null : value)
        {
            Context = ContextOf(place),
            Parts = parts,
            Reference = reference,
            IsOfIndustry = ofIndustry,
        };
    }

    // Every cell of a line names it, since a workbook holds all the lines that its figure needs.
    private string? ContextOf(Place place) => StepList.Context(place, new(figure.Year, LineCode.Total));
}
