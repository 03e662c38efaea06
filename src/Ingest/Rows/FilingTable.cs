using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Clues;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Plans;
using Keepscore.Ingest.Sheets;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Rows;

/// <summary>What the five kinds of filing share: a company, a year, a line and amounts, which go into packed rows.</summary>
internal abstract class FilingTable : TableReader
{
    private readonly PackedTable _packed;
    private readonly CompanyNotes _notes;
    private readonly UnreadCells _unread;
    private readonly bool _hasCaptionUnits;
    private readonly bool[] _hasLine = new bool[LineCode.All.Count];
    private PackedCompany? _company;
    private ColumnGroup _group;
    private bool _isSubtotal;
    private bool _toldOfHeading;

    protected FilingTable(TableContext context, FilingSchema schema)
        : base(context)
    {
        Amounts = new RowAmounts(context, schema);
        _packed = new(Sheet.Name, schema, Amounts.IsSparse ? RowForm.Figure : RowForm.Whole, Amounts.Stored);
        Packer = new RowPacker(_packed);
        Rejected = new RejectedRows(context, schema);
        _notes = new CompanyNotes(context);
        _unread = new UnreadCells(context);
        _hasCaptionUnits = Layout.Columns.Exists(column => column.Unit is not null);
        _group = Amounts.Groups[0];
    }

    protected RowAmounts Amounts { get; }

    protected RowPacker Packer { get; }

    protected RejectedRows Rejected { get; }

    protected virtual LineLabel Line => Keys.LineLabel;

    protected virtual bool NeedsYear => true;

    /// <summary>Whether a row for all lines together is kept, to be checked against the others.</summary>
    protected virtual bool KeepsTotalLine => true;

    /// <summary>The code to store the row under if it names no company; null if it must name one.</summary>
    protected virtual string? StandInForCompany => null;

    /// <summary>Whether its blank has rows that itemize line 34.</summary>
    protected virtual bool HasWriteIns => false;

    public override void Finish()
    {
        Packer.Flush();
        Rejected.Finish();
        _notes.Finish();
        TableReading reading = Context.Reading;
        reading.Lines.UnionWith(LineCode.All.Where(line => _hasLine[line.Index] && !line.IsTotal));
        base.Finish();
        if (Rows == 0)
        {
            return;
        }

        if (reading.Bases.Count == 0)
        {
            reading.Bases.Add(Keys.Basis ?? Layout.Schema.Basis);
        }

        Amounts.Finish(_unread.WithNumbers);
        _packed.Traits = new()
        {
            Adds = Context.Rule.Add == true,
            IsUnitSet =
                Context.Rule.Unit is not null
                || (Context.StatedUnit is null && Context.Rules.DefaultUnit != Unit.Dollars),
            Largest = reading.Companies.Count > 1 ? Amounts.Largest : null,
            OtherColumns =
            [
                .. Layout.Unread.Where(caption =>
                    !reading.Unread.Exists(column => column.Caption == caption && column.Reason != UnreadReasons.Label)
                ),
            ],
        };
        UnitClues.Check(Context);
        BasisClues.Check(Context);
        KeyClues.Check(Context);
    }

    protected sealed override bool TryAccept()
    {
        if ((Keys.Company ?? StandInForCompany) is not { } code)
        {
            return Fail(Key.CompanyCode);
        }

        if (!Layout.HasColumnKeys)
        {
            return TryGroup(code, readsAmounts: true);
        }

        if (HeadsAnotherTable())
        {
            return Fail(
                InputFindings.BadNumber,
                Layout.Columns[0].Index,
                "heads another table, whose other captions are not known"
            );
        }

        WarnIfRowContradictsHeadings();
        bool isAccepted = true;
        for (int i = 0; isAccepted && i < Amounts.Groups.Length; i++)
        {
            _group = Amounts.Groups[i];
            Keys.Heading = _group.Keys;
            isAccepted = TryGroup(code, readsAmounts: i == 0);
        }

        Keys.Heading = default;
        return isAccepted;
    }

    protected override bool TryPassOver()
    {
        if (HasWriteIns && Keys.IsWriteInDetail)
        {
            return PassOver("details of write-ins, which line 34 adds up");
        }

        if (base.TryPassOver())
        {
            return true;
        }

        if (Keys.LineLabel is not { Line: null, IsSubtotal: true })
        {
            return false;
        }

        return char.IsAsciiDigit(Keys.Text(Key.Line)[0])
            ? PassOver("rows that total or average other rows")
            : PassOverSubtotal();
    }

    protected override void SeeGoodRow() => _unread.SeeRow();

    protected override void Reject(RowIdentity row) => Rejected.Add(row);

    /// <summary>Reads the keys that only this kind has, and stores the row.</summary>
    /// <param name="year">Null only in Schedule P.</param>
    protected abstract bool TryStore(string code, int? year, LineCode line);

    /// <summary>Of a company's names, that of the highest rank is used: the latest year's.</summary>
    protected virtual int NameRank(RowKey key) => key.Year ?? 0;

    protected bool Store(string code, RowKey key)
    {
        Begin(code, _isSubtotal ? key.AsSubtotal() : key);
        Amounts.Pack(_group, Packer);
        return true;
    }

    protected void Begin(string code, RowKey key)
    {
        PackedCompany company = CompanyOf(code);
        if (Layout.Has(Key.CompanyName) && company.OfferName(Keys.Cell(Key.CompanyName), NameRank(key)))
        {
            _notes.SeeName(Keys.Cell(Key.CompanyName));
        }

        if (key.Year is { } year)
        {
            Context.Reading.Years.Add(year);
        }

        _hasLine[key.LineIndex] = true;
        Rejected.Follow(company);
        Packer.Begin(company, key, Sheet.Row);
    }

    protected PackedCompany CompanyOf(string code)
    {
        if (_company?.Code != code)
        {
            _company = Context.Contents.Company(code);
            if (code != FilingStore.MarketTotals && Context.Reading.Companies.Add(code))
            {
                _notes.SeeCode(code);
            }
        }

        return _company;
    }

    /// <summary>Reads and stores the amounts that share a year and a line: all of the row's, unless the header says otherwise.</summary>
    private bool TryGroup(string code, bool readsAmounts)
    {
        int? year = Keys.Year;
        if (year is null && (NeedsYear || !Keys.IsEmpty(Key.Year)))
        {
            return Fail(Layout.Has(Key.Year) ? Key.Year : Key.Quarter);
        }

        LineLabel label = Line;
        if (label.Line is not { } line)
        {
            return Fail(Key.Line);
        }

        if (line.IsTotal && !KeepsTotalLine)
        {
            return PassOver("rows for all lines together");
        }

        // Triangles are not checked against one another, so there a subtotal stands only for a line of Schedule P.
        if (label.IsSubtotal && Amounts.IsGrid && line.Letters.Count > 1)
        {
            return PassOverSubtotal();
        }

        if (Layout.Has(Key.Figure) && !Amounts.TryFigure(Keys.Cell(Key.Figure)))
        {
            // A figure that keepscore does not read is no fault, but a row that names none is.
            return !Keys.IsEmpty(Key.Figure) || Fail(Key.Figure);
        }

        if (readsAmounts && !TryAmounts())
        {
            return false;
        }

        _isSubtotal = label.IsSubtotal && !Amounts.IsGrid && !line.IsTotal;
        return (Layout.HasColumnKeys && Amounts.IsBlank(_group)) || TryStore(code, year, line);
    }

    private bool TryAmounts()
    {
        Unit? rowUnit = null;
        if (Layout.Has(Key.Unit))
        {
            if (Keys.Unit is not { } unit)
            {
                return Fail(Key.Unit);
            }

            rowUnit = _hasCaptionUnits && Keys.Cell(Key.Unit).IsEmpty ? null : unit;
        }

        return Amounts.Read(rowUnit) is not { } fault || Fail(fault);
    }

    private bool PassOverSubtotal()
    {
        Context.Contents.Log.Add(
            InputFindings.DoubtfulReading,
            Source,
            $"{Messages.Quote(Keys.Text(Key.Line))} was taken for a subtotal that cannot be checked, and was passed over. Map it to {Captions.Ignore} with input.lines, or to its line if no other row has that business."
        );
        return true;
    }

    /// <summary>Whether the row has periods where this table has amounts, and no key to show that they are amounts.</summary>
    private bool HeadsAnotherTable()
    {
        bool looksLikeYear = Sheet.Whole(Layout.Columns[0].Index) is >= Dates.FirstYear and <= Dates.LastYear;
        return looksLikeYear
            && Layout.Has(Key.Figure)
            && !Amounts.IsFigure(Sheet.Key(Layout[Key.Figure]))
            && Layout.Columns.TrueForAll(column =>
                Sheet[column.Index].IsEmpty || HeaderCells.IsPeriod(Sheet.Text(column.Index))
            );
    }

    private void WarnIfRowContradictsHeadings()
    {
        foreach (Key key in (ReadOnlySpan<Key>)[Key.Year, Key.Line, Key.State])
        {
            if (_toldOfHeading || !Layout.Has(key) || !Layout.EveryColumnHas(key) || Keys.IsEmpty(key))
            {
                continue;
            }

            var own = new ColumnKeys(Keys.Year, null, Keys.Line, Keys.State);
            if (own.Has(key) && !Array.Exists(Amounts.Groups, group => group.Keys.Text(key) == own.Text(key)))
            {
                _toldOfHeading = true;
                Clue.Disagree(
                    Context,
                    Names.Of(key),
                    (_group.Keys.Text(key), "the heading of its amounts"),
                    (own.Text(key), $"row {Sheet.Row}")
                );
            }
        }
    }
}
