using Keepscore.Domain;

namespace Keepscore.Ingest.Parsing;

/// <summary>What all kinds of table share: the shape of a row, its keys, and the accounting for every row that is not used.</summary>
internal abstract class TableReader
{
    private readonly int _fewestCells;
    private readonly bool _exactWidth;
    private readonly SortedDictionary<string, (int First, long Count)> _passedOver = new(StringComparer.Ordinal);
    private long _exactRows, _paddedRows;
    private Fault _fault;

    protected TableReader(TableContext context)
    {
        (Context, Sheet, Layout) = (context, context.Sheet, context.Layout);
        Keys = new RowKeys(context);
        _exactWidth = context.Conventions.ExactWidth;

        // The rows of a triangle grow shorter by nature.
        _fewestCells = Layout.IsWide && Layout.Columns.Max(column => column.Index) == Layout.Columns[^1].Index
            ? Layout.Columns.Where(column => column.Across is not null).Min(column => column.Index) + 1
            : Layout.Headers.Select((header, index) => header.Length > 0 ? index + 1 : 0).Max();
    }

    public TableContext Context { get; }

    public Layout Layout { get; }

    /// <summary>Whether the current row was meant as data, and is no footnote.</summary>
    public virtual bool HasKeysOrAmounts => LoneText() is { } text
        ? IsUnsplitRow(text) || (Layout.Has(Key.CompanyCode) && Codes.IsCodeLike(text) && Keys.BeginsWithAKey())
        : Keys.BeginsWithAKey() || Layout.Columns.Exists(column => IsFigure(column.Index));

    protected Sheet Sheet { get; }

    protected RowKeys Keys { get; }

    protected SourceRow Source => new(Sheet.Name, Sheet.Row);

    protected long Rows { get; private set; }

    /// <summary>Takes the current row in. If it cannot, nothing has changed, and <see cref="Refuse"/> will say why.</summary>
    public bool TryRead()
    {
        bool padded = Sheet.Width > Context.Width;
        if (Sheet.Separator is not null && (Sheet.Width != Context.Width || Sheet.HasBrokenQuotes)
            && (Sheet.HasBrokenQuotes || Sheet.Width < _fewestCells || (padded && (_exactWidth || !Sheet.IsBlankFrom(Context.Width)))))
        {
            return Fail(InputFindings.MalformedRow, -1, "");
        }

        // Where settings supply the other keys, the footnote "1. Includes fronting" would pass for a row of line 1.
        if (!Layout.Has(Key.CompanyCode) && LoneText() is not null)
        {
            return Fail(InputFindings.MalformedRow, -1, "");
        }

        if (!TryAccept())
        {
            return false;
        }

        (padded ? ref _paddedRows : ref _exactRows)++;
        Rows++;
        return true;
    }

    /// <summary>Rejects the row that <see cref="TryRead"/> failed on, unless it is a total over companies or years.</summary>
    public void Refuse()
    {
        if (Keys.IsGrandTotal())
        {
            PassOver("rows that total other rows");
            return;
        }

        if (Layout.Schema.Kind is InputKind.Iee or InputKind.StatePage && LineNames.IsWriteInDetail(Keys.Text(Key.Line)))
        {
            PassOver("details of write-ins, which line 34 adds up");
            return;
        }

        Rows++;
        Context.Contents.RowsRejected++;
        RowIdentity row = Keys.Identify(inPlace: _fault.Kind != InputFindings.MalformedRow);
        Reject(row);
        string? column = _fault.Column < 0 ? null : Layout.Headers[_fault.Column];
        if (Context.Contents.Log.Admits(_fault.Kind, column))
        {
            Context.Contents.Log.List(CappedFindings.At(_fault.Kind, Source, Describe(_fault)) with
            {
                Entity = row.Company,
                Year = row.Year,
                Line = row.Line,
                Column = column,
            });
        }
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
        if (_paddedRows > 0 && _exactRows > 0 && Sheet.Separator is not null)
        {
            Context.Revise(Context.Conventions with { ExactWidth = true });
        }

        if (Rows == 0 && Layout.Schema != Schema.Yields)
        {
            Context.Report(InputFindings.NoRows, $"the {Layout.Schema.Title} header has no rows below it.");
        }

        foreach (var (what, (first, count)) in _passedOver)
        {
            Context.Contents.Log.Add(InputFindings.PassedOver, new(Sheet.Name, first), $"passed over {what}: {CappedFindings.Number(count)}, from this row on.");
        }
    }

    protected abstract bool TryAccept();

    /// <summary>Records what the rejected row takes with it.</summary>
    protected virtual void Reject(RowIdentity row)
    {
    }

    /// <param name="cause">Completes a sentence that begins with the cell's text.</param>
    protected bool Fail(FindingKind kind, int column, string cause)
    {
        _fault = new(kind, column, cause);
        return false;
    }

    protected bool Fail(Key key) => Fail(InputFindings.BadKey, Layout[key], Keys.Expected(key));

    /// <summary>Reads a rate or a share. Empty is NaN.</summary>
    protected bool TryRatio(int column, out WrittenNumber number)
    {
        if (Context.Contents.Patterns.Count + Context.Contents.Rates.Count + Context.Contents.Yields.Count > Limits.LooseRows)
        {
            throw FileRefusal.OverLimit($"it has more than {CappedFindings.Number(Limits.LooseRows)} shares, rates and yields");
        }

        number = WrittenNumber.Parse(Sheet[column]);
        return number.Form != NumberForm.Invalid || Fail(InputFindings.BadNumber, column, "is not a number");
    }

    /// <summary>Reads a fraction, or a percentage that says it is one.</summary>
    protected bool TryFraction(int column, double least, double most, out double value)
    {
        bool isNumber = TryRatio(column, out WrittenNumber number);
        bool isPercent = number.IsPercent || Layout.Headers[column].Contains('%');
        value = number.AsRatio;
        if (!isNumber)
        {
            return false;
        }

        if (isPercent && !number.IsPercent && value > 0 && value <= most)
        {
            return Fail(InputFindings.AmbiguousNumber, column, "could be a percentage or a fraction. Add a percent sign to the cell, or take it out of the heading");
        }

        value = isPercent && Math.Abs(value) < Limits.Dollars ? (double)((decimal)value / 100) : value;
        if (double.IsNaN(value) || (value >= least && value <= most))
        {
            return true;
        }

        return !isPercent && value > most && value <= most * 100
            ? Fail(InputFindings.PercentForFraction, column, $"looks like a percentage. Write the fraction, {CappedFindings.Number(value / 100)}, or add a percent sign")
            : Fail(InputFindings.BadNumber, column, $"is not a fraction from {CappedFindings.Number(least)} to {CappedFindings.Number(most)}");
    }

    /// <summary>The text of the row's only filled cell, if that has a letter or a separator in it.</summary>
    private string? LoneText()
    {
        int first = 0;
        while (first < Sheet.Width - 1 && Sheet[first].IsEmpty)
        {
            first++;
        }

        return Sheet.IsBlankFrom(first + 1) && Sheet.Text(first) is var text && (text.Any(char.IsLetter) || IsUnsplitRow(text)) ? text : null;
    }

    /// <summary>Whether one cell holds a whole row, which was pasted in with another separator or put in quotes.</summary>
    private bool IsUnsplitRow(string text) =>
        text.Any(char.IsAsciiDigit) && ",;\t|".Any(separator => text.AsSpan().Count(separator) >= Math.Max(_fewestCells - 1, 2) && !text.Contains(", "));

    private bool IsFigure(int column) => WrittenNumber.Parse(Sheet[column]).Form == NumberForm.Number;

    private string Describe(Fault fault)
    {
        if (fault.Kind == InputFindings.MalformedRow)
        {
            return Sheet.HasBrokenQuotes ? "a quote is not closed, or has text after it. Put the whole cell in quotes, and double any quote inside it."
                : LoneText() is { } text ? $"the row has only one cell, {CellText.Quote(text)}. Give it the header's columns and separator."
                : $"the row has {Sheet.Width} cells and the header {Context.Width}. Look for a lost cell, or a separator in a name or number that is not in quotes.";
        }

        string cell = CellText.Of(fault.Kind == InputFindings.BadKey ? Sheet.Key(fault.Column) : Sheet[fault.Column]);
        if (cell == BrokenCells.Uncalculated)
        {
            return $"in column {CellText.Quote(Layout.Headers[fault.Column])}, a formula has no stored result. Open the workbook in a spreadsheet, and save it.";
        }

        return $"in column {CellText.Quote(Layout.Headers[fault.Column])}, {(cell.Length == 0 ? "an empty cell" : CellText.Quote(cell))} {fault.Cause}.";
    }

    private readonly record struct Fault(FindingKind Kind, int Column, string Cause);
}
