using Keepscore.Ingest.Assembly;
using Keepscore.Ingest.Headers;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Rows;

/// <summary>Records whose exhibits a filing table's rejected rows take out, once for each key however many rows have it.</summary>
internal sealed class RejectedRows(TableContext table)
{
    private readonly RowPacker _packer = new(new(table.Sheet.Name, table.Layout.Schema, RowForm.Rejection, []));

    // The rows without a readable company: those since the last good row, and those that nobody's rows surround.
    private readonly Dictionary<RowIdentity, int> _pending = [],
        _strays = [];
    private PackedCompany? _lastGood;
    private RowIdentity _last;

    public void Add(RowIdentity row)
    {
        if (row.Company is null)
        {
            _pending.TryAdd(row, table.Sheet.Row);
        }
        else if (row != _last)
        {
            Pack(table.Contents.Company(row.Company), _last = row, table.Sheet.Row);
        }
    }

    /// <summary>Told of each good row. A row without a company, between two rows of one company, is taken for that company's.</summary>
    public void Follow(PackedCompany company)
    {
        if (_pending.Count > 0)
        {
            Settle(company == _lastGood ? company : null);
        }

        _lastGood = company;
    }

    public void Finish()
    {
        Settle(null);
        _packer.Flush();
        if (table.Layout.Schema == Schema.Iee)
        {
            table.Contents.Strays.AddRange(
                _strays.Select(stray => new StrayRow(
                    new(table.Sheet.Name, stray.Value),
                    stray.Key.Year,
                    stray.Key.Line,
                    stray.Key.Basis
                ))
            );
        }
    }

    private void Settle(PackedCompany? owner)
    {
        foreach (var (row, number) in _pending.Where(pending => pending.Key.Line?.IsTotal != true))
        {
            if (owner is null || table.Layout.Schema == Schema.Statement)
            {
                _strays.TryAdd(row, number);
            }
            else
            {
                Pack(owner, row, number);
            }
        }

        _pending.Clear();
    }

    private void Pack(PackedCompany company, RowIdentity row, int number)
    {
        foreach (Basis basis in row.Basis is { } known ? [known] : Enum.GetValues<Basis>())
        {
            _packer.Begin(company, new(row.Year, row.Line, (int)basis), number);
        }
    }
}
