using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Headers;
using Keepscore.Ingest.Sheets;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Rows;

/// <summary>What the five kinds of filing share: a company, a year, a line and amounts, which go into packed rows.</summary>
internal abstract class FilingTable : TableReader
{
    private readonly InputKind _kind;
    private readonly RejectedRows _rejected;
    private readonly CompanyNotes _notes;
    private PackedCompany? _company;

    protected FilingTable(TableContext context)
        : base(context)
    {
        _kind = Layout.Schema.Kind;
        Amounts = new RowAmounts(context);
        Packer = new RowPacker(
            new(Sheet.Name, Layout.Schema, Amounts.IsSparse ? RowForm.Figure : RowForm.Whole, Amounts.Stored)
        );
        (_rejected, _notes) = (new(context), new(context));
    }

    protected RowAmounts Amounts { get; }

    protected RowPacker Packer { get; }

    public override void Finish()
    {
        Packer.Flush();
        _rejected.Finish();
        _notes.Finish();
        base.Finish();
        if (Rows > 0)
        {
            Amounts.Finish();
        }
    }

    protected sealed override bool TryAccept()
    {
        if (Keys.Company is not { } code)
        {
            return Fail(Key.CompanyCode);
        }

        int? year = Keys.Year;
        if (year is null && (_kind != InputKind.ScheduleP || !Keys.IsEmpty(Key.Year)))
        {
            return Fail(Layout.Has(Key.Year) ? Key.Year : Key.Quarter);
        }

        if ((_kind == InputKind.Statement ? LineCode.Total : Keys.Line) is not { } line)
        {
            return Fail(Key.Line);
        }

        if (line.IsTotal && _kind is InputKind.ScheduleP or InputKind.Quarterly)
        {
            return PassOver("rows for all lines together");
        }

        if (Layout.Has(Key.Figure) && !Amounts.TryFigure(Keys.Cell(Key.Figure)))
        {
            // A figure that keepscore does not read is no fault, but a row that names none is.
            return !Keys.IsEmpty(Key.Figure) || Fail(Key.Figure);
        }

        if (Layout.Has(Key.Unit) && Keys.Unit is null)
        {
            return Fail(Key.Unit);
        }

        if (
            Amounts.Read(Layout.Has(Key.Unit) && !Keys.Cell(Key.Unit).IsEmpty ? Keys.Unit : null)
            is var (kind, column, cause)
        )
        {
            return Fail(kind, column, cause);
        }

        return TryStore(code, year, line);
    }

    protected override void Reject(RowIdentity row) => _rejected.Add(row);

    /// <summary>Reads the keys that only this kind has, and stores the row.</summary>
    /// <param name="year">Null only in Schedule P.</param>
    protected abstract bool TryStore(string code, int? year, LineCode line);

    protected bool Store(string code, RowKey key)
    {
        Begin(code, key);
        Amounts.PackAll(Packer);
        return true;
    }

    protected void Begin(string code, RowKey key)
    {
        PackedCompany company = CompanyOf(code);
        if (Layout.Has(Key.CompanyName) && company.OfferName(Keys.Cell(Key.CompanyName), NameRank(key)))
        {
            _notes.SeeName(Keys.Cell(Key.CompanyName));
        }

        _rejected.Follow(company);
        Packer.Begin(company, key, Sheet.Row);
    }

    protected PackedCompany CompanyOf(string code)
    {
        if (_company?.Code != code)
        {
            _company = Context.Contents.Company(code);
            _notes.SeeCode(code);
        }

        return _company;
    }

    // A statement's name wins over any other exhibit's, and then the latest year's.
    private int NameRank(RowKey key) => (key.Year ?? 0) + (_kind == InputKind.Statement ? Dates.LastYear : 0);
}
