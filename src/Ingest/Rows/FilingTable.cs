using Keepscore.Domain;
using Keepscore.Ingest.Headers;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Sheets;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Rows;

/// <summary>What the five kinds of filing share: a company, a year, a line and amounts, which go into packed rows.</summary>
internal abstract class FilingTable : TableReader
{
    private readonly CompanyNotes _notes;
    private PackedCompany? _company;

    protected FilingTable(TableContext context, FilingSchema schema)
        : base(context)
    {
        Amounts = new RowAmounts(context, schema);
        Packer = new RowPacker(
            new(Sheet.Name, schema, Amounts.IsSparse ? RowForm.Figure : RowForm.Whole, Amounts.Stored)
        );
        Rejected = new RejectedRows(context, schema);
        _notes = new CompanyNotes(context);
    }

    protected RejectedRows Rejected { get; }

    /// <summary>The current row's line; null if it cannot be read.</summary>
    protected virtual LineCode? Line => Keys.Line;

    protected virtual bool NeedsYear => true;

    /// <summary>Whether a row for all lines together is kept, to be checked against the others.</summary>
    protected virtual bool KeepsTotalLine => true;

    protected RowAmounts Amounts { get; }

    protected RowPacker Packer { get; }

    public override void Finish()
    {
        Packer.Flush();
        Rejected.Finish();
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
        if (year is null && (NeedsYear || !Keys.IsEmpty(Key.Year)))
        {
            return Fail(Layout.Has(Key.Year) ? Key.Year : Key.Quarter);
        }

        if (Line is not { } line)
        {
            return Fail(Key.Line);
        }

        if (line.IsTotal && !KeepsTotalLine)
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

        Unit? rowUnit = Keys.Cell(Key.Unit).IsEmpty ? null : Keys.Unit;
        if (Amounts.Read(rowUnit) is { } fault)
        {
            return Fail(fault.Kind, fault.Column, fault.Cause);
        }

        return TryStore(code, year, line);
    }

    protected override void Reject(RowIdentity row) => Rejected.Add(row);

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

        Rejected.Follow(company);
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

    /// <summary>Of a company's names, that of the highest rank is used: the latest year's.</summary>
    protected virtual int NameRank(RowKey key) => key.Year ?? 0;
}
