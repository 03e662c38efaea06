using Keepscore.Ingest.Assembly;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Rows;

/// <summary>Records whose exhibits a filing table's rejected rows take out, once for each key however many rows have it.</summary>
internal sealed class RejectedRows(TableContext table, FilingSchema schema)
{
    private readonly RowPacker _packer = new(new(table.Sheet.Name, schema, RowForm.Rejection, []));

    // The rows without a readable company: those since the last good row, and those that nobody's rows surround.
    private readonly Dictionary<RowIdentity, int> _pending = [];
    private readonly Dictionary<RowIdentity, int> _strays = [];
    private PackedCompany? _lastGood;
    private RowIdentity _last;

    /// <summary>The rows that no company could be found for, once <see cref="Finish"/> has been called.</summary>
    public IEnumerable<StrayRow> Strays =>
        _strays.Select(stray => new StrayRow(
            new(table.Sheet.Name, stray.Value),
            stray.Key.Year,
            stray.Key.Line,
            stray.Key.Basis
        ));

    public void Add(RowIdentity row)
    {
        if (row.Company is null)
        {
            _pending.TryAdd(row, table.Sheet.Row);
        }
        else if (row != _last)
        {
            _last = row;
            Pack(table.Contents.Company(row.Company), row, table.Sheet.Row);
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
    }

    private void Settle(PackedCompany? owner)
    {
        foreach (var (row, number) in _pending.Where(pending => pending.Key.Line?.IsTotal != true))
        {
            if (owner is null || !schema.Has(Key.Line))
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
