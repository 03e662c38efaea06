using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest.Rows;

/// <summary>Reads the line of a table's current row, and weighs from all rows how the column is written.</summary>
internal sealed class LineColumn
{
    private readonly TableContext _table;
    private readonly Sheet _sheet;
    private readonly Layout _layout;
    private readonly CellCache<LineLabel> _labels;
    private readonly CellCache<LineLabel> _secondLabels;
    private readonly LineLabel _supplied;
    private readonly bool _countsRows;
    private readonly bool _mixesCodes;

    // Of the distinct cells: the statistical codes, the NAIC's that could be nothing else, and whether any of those is padded as 016.
    private int _statistical;
    private int _plain;
    private bool _hasPaddedPlain;

    private bool _mayCountRows;
    private long? _firstCount;
    private long? _lastCount;
    private long _longestRun;
    private (int Row, LineCode Numbered, LineCode Named)? _contradiction;

    public LineColumn(TableContext table)
    {
        _table = table;
        _sheet = table.Sheet;
        _layout = table.Layout;
        _labels = new(Parse);
        _secondLabels = new(text => table.Rules.LineOf(text, IsScheduleP));
        _supplied = table.Rule.Line is { } line
            ? table.Rules.LineOf(line.Trim(), isScheduleP: false)
            : new(_layout.NamedLine);
        _countsRows = table.Plan.LineCodes.CountRows;
        _mixesCodes = table.Plan.LineCodes.AreMixed;
        _mayCountRows = _layout.Has(Key.Line) && !_layout.Schema.HoldsRatios;
    }

    private bool IsScheduleP => _layout.Schema.Has(Key.Age);

    /// <summary>The blanks number their lines, as "4." or "17.1", in a column without a caption. A bare 4 there may only count the rows.</summary>
    public string NumberBeside()
    {
        int before = _layout[Key.Line] - 1;
        bool isNumber = before >= 0 && _layout.Headers[before].Length == 0 && _sheet[before].Contains((byte)'.');
        return isNumber ? _sheet.Text(before) : "";
    }

    /// <param name="cell">The row's cell in the column of lines.</param>
    public LineLabel Of(ReadOnlySpan<byte> cell)
    {
        if (!_layout.Has(Key.Line))
        {
            return _supplied;
        }

        LineLabel label = _countsRows ? Uncounted() : _labels[cell];
        if (_layout.SecondLine >= 0)
        {
            label = Reconciled(label, _secondLabels[_sheet.Key(_layout.SecondLine)]);
        }

        bool isUnknown = label is { Line: null, IsIgnored: false, IsSubtotal: false };
        return isUnknown && NumberBeside() is { Length: > 0 } number ? new(LineNames.Parse(number)) : label;
    }

    /// <summary>Told of each row of data, once it has been read or refused.</summary>
    public void SeeRow()
    {
        if (!_mayCountRows)
        {
            return;
        }

        long count = WrittenNumber.Whole(_sheet[_layout[Key.Line]].TrimEnd((byte)'.'));
        bool isWhole = count >= 0;
        _firstCount ??= count;
        _mayCountRows =
            isWhole && (_lastCount is null || count == _lastCount + 1 || (count == _firstCount && _lastCount > count));
        _lastCount = count;
        _longestRun = Math.Max(_longestRun, count - _firstCount.Value + 1);
    }

    public void Finish()
    {
        // An IEE may well have lines 1, 2 and 3, so there something else must say that they are not meant.
        bool isContradicted =
            _contradiction is not null
            || (_supplied.Line is not null && !_table.Reading.Lines.Any(_supplied.Line.Overlaps));
        bool countsRows =
            _mayCountRows
            && (_firstCount <= 1 || _layout.Has(Key.AccidentYear))
            && (isContradicted ? _longestRun > 1 : _longestRun > 2 && _layout.Has(Key.AccidentYear));
        bool mixesCodes = _statistical > 0 && (_hasPaddedPlain || _statistical >= _plain);
        _table.Evidence.LineCodes = new(countsRows, mixesCodes, ArePadded: mixesCodes && _hasPaddedPlain);
        if (_countsRows)
        {
            var ignored = new Dictionary<string, string> { [_layout.Headers[_layout[Key.Line]]] = Captions.Ignore };
            _table.Infer(new("headers", ignored, "its numbers, which only count the rows"));
        }
        else if (_contradiction is var (row, numbered, named))
        {
            _table.Contents.Log.Add(
                InputFindings.ConflictingClues,
                new(_sheet.Name, row),
                $"the row was read as line {named}, by column {Messages.Quote(_layout.Headers[_layout.SecondLine])}, but column {Messages.Quote(_layout.Headers[_layout[Key.Line]])} says {numbered}. "
                    + $"Others may differ too. Map the wrong column to {Captions.Ignore} with input.headers."
            );
        }
    }

    private static LineLabel Marked(LineLabel label, bool isSubtotal) =>
        isSubtotal ? label with { IsSubtotal = true } : label;

    private LineLabel Uncounted() =>
        _supplied with
        {
            Doubt = "only counts the rows, and is no line of business. Give the line in input.files",
        };

    /// <summary>The blanks have been renumbered over the years, so a name that contradicts its number wins.</summary>
    private LineLabel Reconciled(LineLabel numbered, LineLabel named)
    {
        if (numbered.Line is null || _countsRows)
        {
            return named.Line is null && !named.IsSubtotal ? numbered : named;
        }

        if (named.Line is null || named.Line.IsTotal || named.Line.Overlaps(numbered.Line))
        {
            return named.Line is { IsTotal: true } ? named : Marked(numbered, named.IsSubtotal);
        }

        _contradiction ??= (_sheet.Row, numbered.Line, named.Line);
        return named;
    }

    private LineLabel Parse(string text)
    {
        LineLabel label = _table.Rules.LineOf(text, IsScheduleP);
        bool isPlain = label is { Line: not null, IsInTenths: false, Rival: null } && char.IsAsciiDigit(text[0]);
        _statistical += label.IsInTenths ? 1 : 0;
        _plain += isPlain ? 1 : 0;
        _hasPaddedPlain |= isPlain && text is ['0', _, _, ..] && Codes.IsNumeric(text);

        // Among 040 and 192, 021 can only be line 2.1; it takes an 016 to put it in doubt.
        bool isInDoubt =
            _mixesCodes && label.Rival is not null && (!label.IsInTenths || _table.Plan.LineCodes.ArePadded);
        return isInDoubt
            ? new(Line: null)
            {
                Doubt =
                    $"could be line {label.Line} or line {label.Rival}, as other codes here are written both ways. Say which with input.lines",
            }
            : label;
    }
}
