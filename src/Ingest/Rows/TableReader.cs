using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest.Rows;

/// <summary>What all kinds of table share: the keys of a row, and the accounting for every row that is not used.</summary>
internal abstract class TableReader
{
    private static readonly Key[] NamedKeys = [Key.Line, Key.State, Key.Basis, Key.Unit];

    private readonly RowShape _shape;
    private readonly SortedDictionary<string, (int First, long Count)> _passedOver = new(StringComparer.Ordinal);
    private Fault _fault = Fault.Malformed;

    protected TableReader(TableContext context)
    {
        Context = context;
        Sheet = context.Sheet;
        Layout = context.Layout;
        Keys = new(context);
        _shape = new(context);
    }

    public TableContext Context { get; }

    public Layout Layout { get; }

    /// <summary>The rows of data so far, read or refused.</summary>
    public long Rows { get; private set; }

    /// <summary>Whether the current row was meant as data, and is no footnote.</summary>
    public virtual bool HasKeysOrAmounts
    {
        get
        {
            if (_shape.LoneText() is not { } text)
            {
                return Keys.BeginsWithAKey() || Layout.Columns.Exists(column => IsFigure(column.Index));
            }

            bool isLoneCode = Layout.Has(Key.CompanyCode) && Codes.IsCodeLike(text) && Keys.BeginsWithAKey();
            return isLoneCode || _shape.IsUnsplitRow(text);
        }
    }

    protected Sheet Sheet { get; }

    protected RowKeys Keys { get; }

    protected SourceRow Source => new(Sheet.Name, Sheet.Row);

    /// <summary>Whether a header without rows is ordinary.</summary>
    protected virtual bool MayBeEmpty => false;

    /// <summary>Takes the current row in. If it cannot, nothing has changed, and <see cref="Refuse"/> will say why.</summary>
    public bool TryRead()
    {
        if (Keys.Labels.IsFilling && Keys.Labels.IsLabelRow && !Keys.IsGrandTotal() && Keys.BeginsWithAKey())
        {
            Keys.Labels.SeeLabelRow();
            return true;
        }

        if (_shape.IsMalformed)
        {
            return Fail(Fault.Malformed);
        }

        if (!TryAccept())
        {
            return false;
        }

        _shape.CountGoodRow();
        Keys.SeeRow(wasRefused: false);
        SeeGoodRow();
        Rows++;
        return true;
    }

    /// <summary>Rejects the row that <see cref="TryRead"/> failed on, unless it is a total or the like.</summary>
    public void Refuse()
    {
        if (TryPassOver())
        {
            return;
        }

        Rows++;
        Context.Contents.RowsRejected++;
        RowIdentity row = Keys.Identify(inPlace: _fault.Kind != InputFindings.MalformedRow);
        Reject(row);
        string? column = _fault.Column < 0 ? null : Layout.Headers[_fault.Column];
        bool isUnknownName =
            _fault.Kind == InputFindings.BadKey
            && NamedKeys.Any(key => Layout.Has(key) && Layout[key] == _fault.Column);
        string? cause = isUnknownName && !Sheet.Key(_fault.Column).IsEmpty ? Describe(_fault) : null;
        if (!Context.Contents.Log.Repeats(cause) && Context.Contents.Log.Admits(_fault.Kind, column))
        {
            Context.Contents.Log.List(
                Messages.At(_fault.Kind, Source, Describe(_fault)) with
                {
                    Entity = row.Company,
                    Year = row.Year,
                    Line = row.Line,
                    Column = column,
                },
                cause
            );
        }

        if (
            _fault.Kind == InputFindings.BadKey
            && _fault.Column == Layout[Key.Line]
            && Context.Reading.UnknownLines.Count < Limits.Columns
        )
        {
            Context.Reading.UnknownLines.Add(Keys.Text(Key.Line));
        }

        Keys.SeeRow(wasRefused: true);
    }

    /// <summary>Counts the current row among those that hold nothing to read. Returns true, as the row is dealt with.</summary>
    public bool PassOver(string what)
    {
        var (first, count) = _passedOver.GetValueOrDefault(what, (Sheet.Row, 0));
        _passedOver[what] = (first, count + 1);
        return true;
    }

    public virtual void Finish()
    {
        Context.Contents.RowsRead += Rows;
        Keys.Finish();
        _shape.Finish();
        if (Rows == 0 && !MayBeEmpty)
        {
            Context.Report(InputFindings.NoRows, $"the {Layout.Schema.Title} header has no rows below it.");
        }

        foreach (var (what, (first, count)) in _passedOver)
        {
            Context.Contents.Log.Add(
                InputFindings.PassedOver,
                new(Sheet.Name, first),
                $"passed over {what}: {Messages.Number(count)}, from this row on."
            );
        }
    }

    protected abstract bool TryAccept();

    /// <summary>Passes over a row that could not be read, if it holds nothing that should be.</summary>
    protected virtual bool TryPassOver()
    {
        if (Keys.LineLabel.IsIgnored)
        {
            return PassOver("rows of lines that input.lines ignores");
        }

        return Keys.IsGrandTotal() && PassOver("rows that total or average other rows");
    }

    protected virtual void SeeGoodRow() { }

    /// <summary>Records what the rejected row takes with it.</summary>
    protected virtual void Reject(RowIdentity row) { }

    protected bool Fail(Fault fault)
    {
        _fault = fault;
        return false;
    }

    protected bool Fail(FindingKind kind, int column, string cause) => Fail(new Fault(kind, column, cause));

    protected bool Fail(Key key) => Fail(InputFindings.BadKey, Layout[key], Keys.Expected(key));

    /// <summary>For each amount column, the age at its head in years; null if it has none.</summary>
    protected int?[] AcrossAges() =>
        [
            .. Layout.Columns.Select(column =>
                column.Across < Dates.FirstYear ? Keys.AgeInYears(column.Across.Value) : null
            ),
        ];

    private bool IsFigure(int column) => WrittenNumber.Parse(Sheet[column]).Form == NumberForm.Number;

    private string Describe(Fault fault)
    {
        if (fault.Kind == InputFindings.MalformedRow)
        {
            return _shape.Objection();
        }

        if (fault.Column < 0)
        {
            return $"a key that the header or a rule gives {fault.Cause}.";
        }

        string cell = CellText.Of(fault.Kind == InputFindings.BadKey ? Sheet.Key(fault.Column) : Sheet[fault.Column]);
        if (cell == BrokenCells.Uncalculated)
        {
            return $"in column {Messages.Quote(Layout.Headers[fault.Column])}, a formula has no stored result. Open the workbook in a spreadsheet, and save it.";
        }

        return $"in column {Messages.Quote(Layout.Headers[fault.Column])}, {(cell.Length == 0 ? "an empty cell" : Messages.Quote(cell))} {fault.Cause}.";
    }
}
