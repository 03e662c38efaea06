using System.Runtime.InteropServices;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Clues;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Sheets;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Rows;

/// <summary>The columns, by their places in the layout, that the header gives the same keys.</summary>
internal sealed record ColumnGroup(ColumnKeys Keys, int[] Columns);

/// <summary>The amounts of a filing table's current row, in dollars, with NaN for unknown.</summary>
internal sealed class RowAmounts
{
    private readonly TableContext _table;
    private readonly Sheet _sheet;
    private readonly FilingSchema _schema;
    private readonly int[] _indexes;
    private readonly int[] _amounts;
    private readonly int[] _dollars;
    private readonly double[] _values;
    private readonly (int Column, Addend Addend)[] _addends;
    private readonly CostSigns _signs;
    private readonly FigureNames _figures;
    private readonly EmptyColumns _empty;

    // For each amount of the schema, its place in Stored counted from 1; zero until it turns up.
    private readonly int[] _slots;
    private readonly int _earned;
    private long _notAvailable;
    private int _firstNotAvailable;

    public RowAmounts(TableContext table, FilingSchema schema)
    {
        _table = table;
        _sheet = table.Sheet;
        _schema = schema;
        List<AmountColumn> columns = table.Layout.Columns;
        _indexes = [.. columns.Select(column => column.Index)];
        _figures = new FigureNames(table);
        _amounts = schema.AmountsOfColumns(table);
        _dollars = [.. columns.Select(column => (UnitClues.AsStored(column.Unit, table) ?? table.Unit).Dollars())];
        _addends =
        [
            .. columns.Index().SelectMany(column => column.Item.Addends.Select(addend => (column.Index, addend))),
        ];
        _values = new double[columns.Count];
        IsSparse = table.Layout.IsLong || table.Layout.IsWide;
        Stored = IsSparse ? [] : [.. _amounts.Distinct()];
        int[] all = [.. Enumerable.Range(0, columns.Count)];
        Groups = table.Layout.HasColumnKeys
            ? [.. all.GroupBy(column => columns[column].Keys).Select(group => new ColumnGroup(group.Key, [.. group]))]
            : [new(default, all)];
        _empty = new EmptyColumns(table, schema, IsSparse ? [] : _amounts);
        _slots = new int[_schema.Amounts.Length];
        _earned = IsSparse || Groups.Length > 1 ? -1 : Array.IndexOf(_amounts, _schema.Ordinal("premiums_earned"));
        _signs = new CostSigns(table, schema);
    }

    /// <summary>Whether each amount is packed as a row of its own.</summary>
    public bool IsSparse { get; }

    public bool IsGrid => _schema.IsGrid;

    /// <summary>One group for an ordinary table, and one for each period of a table with periods across.</summary>
    public ColumnGroup[] Groups { get; }

    /// <summary>The amounts that the table's packed rows hold. A sparse table's list grows as they turn up.</summary>
    public List<int> Stored { get; }

    /// <summary>Net or direct, where the name of the row's figure says so.</summary>
    public Basis? FigureBasis { get; private set; }

    /// <summary>Whether the row has no loss but zero, as in the unused corner of a rectangle.</summary>
    public bool AreNil
    {
        get
        {
            for (int i = 0; i < _values.Length; i++)
            {
                if (i != _earned && _values[i] is not (0 or double.NaN))
                {
                    return false;
                }
            }

            return true;
        }
    }

    public bool AreAnyKnown => !double.IsNaN(_values[0]) || Array.Exists(_values, value => !double.IsNaN(value));

    /// <summary>The largest amount so far, whatever its sign.</summary>
    public double Largest { get; private set; }

    public double this[int column]
    {
        get => _values[column];
        set => _values[column] = value;
    }

    /// <summary>The place in the schema of what a column holds in this row.</summary>
    public int AmountOf(int column) => _amounts[column];

    public bool IsFigure(ReadOnlySpan<byte> name) => _figures[name] is not null;

    /// <summary>Whether the row has nothing for a period, as before a company or a line began.</summary>
    public bool IsBlank(ColumnGroup group)
    {
        foreach (int column in group.Columns)
        {
            ReadOnlySpan<byte> cell = _sheet[_indexes[column]];
            if (
                IsSparse
                    ? WrittenNumber.Parse(cell).Form == NumberForm.Number
                    : cell.ContainsAnyInRange((byte)'0', (byte)'9')
            )
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Takes the name of the figure that the row holds. False if it is none that keepscore reads.</summary>
    public bool TryFigure(ReadOnlySpan<byte> name)
    {
        if (_figures[name] is not var (amount, basis))
        {
            return false;
        }

        FigureBasis = basis;
        for (int i = 0; i < _amounts.Length; i++)
        {
            _amounts[i] = _table.Layout.Columns[i].Amount ?? amount;
        }

        return true;
    }

    /// <summary>Reads the row's amounts. Returns what is wrong with the first that cannot be read.</summary>
    /// <param name="unit">The row's own unit, if it has one.</param>
    public Fault? Read(Unit? unit)
    {
        _empty.BeginRow();
        int rowDollars = unit?.Dollars() ?? 0;
        for (int i = 0; i < _indexes.Length; i++)
        {
            int dollars = rowDollars > 0 ? rowDollars : _dollars[i];
            long whole = _sheet.Whole(_indexes[i]);
            if (whole != WrittenNumber.NotWhole)
            {
                _values[i] = (double)whole * dollars;
            }
            else if (ReadOther(i, dollars) is { } fault)
            {
                return fault;
            }

            if (Math.Abs(_values[i]) > Largest && !TryLargest(_values[i]))
            {
                return TooLarge(_indexes[i]);
            }
        }

        return _addends.Length == 0 ? null : AddUp(rowDollars);
    }

    public void Pack(ColumnGroup group, RowPacker packer)
    {
        if (IsSparse)
        {
            PackOne(group.Columns[0], packer);
            return;
        }

        if (Groups.Length > 1)
        {
            PackPeriod(group, packer);
            return;
        }

        // A line in run-off has negative costs as its reserves are released, which is no sign convention.
        bool isRunningOff = _earned >= 0 && _values[_earned] <= 0;
        if (!isRunningOff)
        {
            _signs.Count(_amounts, _values);
        }

        _signs.Turn(_amounts, _values);
        packer.Put(_values);
    }

    public void PackOne(int column, RowPacker packer)
    {
        int amount = _amounts[column];
        if (_slots[amount] == 0)
        {
            Stored.Add(amount);
            _slots[amount] = Stored.Count;
        }

        _signs.Count([amount], [_values[column]]);
        _signs.Turn([amount], _values.AsSpan(column, 1));
        packer.Put([_slots[amount] - 1, _values[column]]);
    }

    public void Finish(IEnumerable<int> unreadNumbers)
    {
        _signs.Finish();
        _empty.Finish();
        _table.Reading.Figures.AddRange(Stored.Select(amount => _schema.Amounts[amount]));
        ColumnNotes.Report(_table, _schema, Stored, _figures.Unread, unreadNumbers);
        if (_notAvailable > 0)
        {
            _table.Contents.Log.Add(
                InputFindings.NotAvailableAsZero,
                new(_sheet.Name, _firstNotAvailable),
                $"amounts marked NA count as zero, like empty cells: {Messages.Number(_notAvailable)}, from this row on. Fill in any that are not zero."
            );
        }
    }

    private static Fault TooLarge(int column) =>
        new(InputFindings.BadNumber, column, "is more than a thousand trillion dollars. Check the cell and the unit");

    private bool TryLargest(double amount)
    {
        bool isWithinLimit = Math.Abs(amount) <= Limits.Dollars;
        Largest = isWithinLimit ? Math.Max(Largest, Math.Abs(amount)) : Largest;
        return isWithinLimit;
    }

    /// <summary>Adds the columns that go into another's figure. An empty one adds nothing.</summary>
    private Fault? AddUp(int rowDollars)
    {
        foreach (var (i, addend) in _addends)
        {
            WrittenNumber number = WrittenNumber.Parse(_sheet[addend.Index]);
            int dollars =
                rowDollars > 0 ? rowDollars : (UnitClues.AsStored(addend.Unit, _table) ?? _table.Unit).Dollars();
            double amount = number.Form == NumberForm.Number ? InDollars(number, addend.Index, dollars) : 0;
            if ((NoAmount(number, addend.Index) ?? Ambiguity(amount, addend.Index)) is { } fault)
            {
                return fault;
            }

            _values[i] += addend.Sign * amount;
            if (Math.Abs(_values[i]) > Limits.Dollars)
            {
                return TooLarge(addend.Index);
            }
        }

        return null;
    }

    private static Fault? NoAmount(WrittenNumber number, int column) =>
        number.Form == NumberForm.Invalid || number.IsPercent
            ? new(
                InputFindings.BadNumber,
                column,
                number.IsPercent ? "is a percentage, where an amount belongs" : "is not a number"
            )
            : null;

    private double InDollars(WrittenNumber number, int column, int dollars) =>
        Units.Scale(_sheet.IsNumber(column) ? number.ByPoint : _table.Decimals.Resolve(number), dollars);

    private Fault? Ambiguity(double amount, int column) =>
        double.IsNaN(amount) ? new(InputFindings.AmbiguousNumber, column, _table.Decimals.Objection) : null;

    /// <summary>A figure that has no column for this period is unknown in it.</summary>
    private void PackPeriod(ColumnGroup group, RowPacker packer)
    {
        Span<double> values = stackalloc double[Stored.Count];
        values.Fill(double.NaN);
        foreach (int column in group.Columns)
        {
            values[Stored.IndexOf(_amounts[column])] = _values[column];
        }

        _signs.Count(CollectionsMarshal.AsSpan(Stored), values);
        _signs.Turn(CollectionsMarshal.AsSpan(Stored), values);
        packer.Put(values);
    }

    /// <summary>Reads a cell that is no plain whole number.</summary>
    private Fault? ReadOther(int i, int dollars)
    {
        ReadOnlySpan<byte> cell = _sheet[_indexes[i]];
        WrittenNumber number = cell.IsEmpty ? new(NumberForm.Empty) : WrittenNumber.Parse(cell);
        if (NoAmount(number, _indexes[i]) is { } fault)
        {
            return fault;
        }

        if (number.Form != NumberForm.Number)
        {
            _values[i] = _empty.Count(i, _amounts[i]);
            if (number.Form == NumberForm.NotAvailable && _values[i] == 0)
            {
                _firstNotAvailable = _notAvailable == 0 ? _sheet.Row : _firstNotAvailable;
                _notAvailable++;
            }

            return null;
        }

        _values[i] = InDollars(number, _indexes[i], dollars);
        return Ambiguity(_values[i], _indexes[i]);
    }
}
