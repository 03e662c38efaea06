using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest.Rows;

/// <summary>
/// Carries a key's label down its empty cells, where a table gives it only on the first row of each block, as a pivot
/// table does. A column is taken for such a one only if all of it fits, so that a cell that was merely lost stays an error.
/// </summary>
internal sealed class BlockLabels
{
    public const string Setting = "fill_down";

    // A column is tried as one of labels if this share of its cells is empty.
    private const double LeastEmptyShare = 0.25;

    private static readonly Key[] OptionalKeys = [Key.Year, Key.Basis, Key.Unit, Key.Figure, Key.Age];

    private readonly TableContext _table;
    private readonly Sheet _sheet;
    private readonly Layout _layout;

    // From left to right.
    private readonly LabelColumn[] _columns;
    private readonly LabelColumn[] _optional;
    private readonly LabelColumn?[] _carried = new LabelColumn?[Names.All<Key>().Count];
    private readonly LabelColumn[] _ofCompany;
    private bool _followsLabelRow;
    private bool _hasDoubtfulGroup;
    private long _rows;

    public BlockLabels(TableContext table)
    {
        _table = table;
        _sheet = table.Sheet;
        _layout = table.Layout;
        Key[] required = _layout.Schema.RequiredKeys;
        _columns = ColumnsOf(
            _layout.Schema.HoldsRatios
                ? Array.FindAll(required, key => key == Key.Line)
                : [.. required, .. Array.FindAll(OptionalKeys, key => !required.Contains(key))]
        );
        _optional = Array.FindAll(_columns, column => !required.Contains(column.Key));
        KeySet filled = table.Rule.FillDown is { } keys ? KeysIn(keys)!.Value : table.Plan.FilledKeys;
        _ofCompany = filled.Contains(Key.CompanyCode) ? ColumnsOf([Key.CompanyName, Key.GroupCode, Key.GroupName]) : [];
        foreach (LabelColumn column in _columns.Where(column => filled.Contains(column.Key)).Concat(_ofCompany))
        {
            _carried[(int)column.Key] = column;
            IsFilling = true;
        }
    }

    /// <summary>A cell of a key column, against the last label above it.</summary>
    private enum LabelState
    {
        Empty,
        Repeated,
        New,
    }

    public bool IsFilling { get; }

    /// <summary>Whether the current row has only the labels of the block below it.</summary>
    public bool IsLabelRow =>
        Own(_columns[^1]).IsEmpty
        && Array.Exists(_columns, column => IsCarried(column) && !Own(column).IsEmpty)
        && _layout.Columns.TrueForAll(column => _sheet[column.Index].IsEmpty);

    /// <summary>The keys that a setting lists; null if one is none.</summary>
    public static KeySet? KeysIn(string list)
    {
        Key?[] keys =
        [
            .. list.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries).Except(["none"]).Select(Names.Find<Key>),
        ];
        return keys.Contains(null) ? null : KeySet.Of(keys.OfType<Key>());
    }

    /// <summary>The label that an empty cell of the current row stands for, if any.</summary>
    public ReadOnlySpan<byte> Above(Key key)
    {
        if (_carried[(int)key] is not { } column || Array.TrueForAll(_columns, each => Own(each).IsEmpty))
        {
            return [];
        }

        // A company's name and group go with its code, and a row with another name is no more of the same company.
        bool isOfCompany = key == Key.CompanyCode || _ofCompany.Contains(column);
        return isOfCompany && BeginsCompany() ? [] : column.Label;
    }

    /// <summary>Told of each row of data, once it has been read or refused.</summary>
    public void SeeRow(bool wasRefused)
    {
        _rows++;
        foreach (LabelColumn column in wasRefused || IsFilling ? _columns : _optional)
        {
            column.Blanks += Own(column).IsEmpty ? 1 : 0;
        }

        if (IsFilling)
        {
            Weigh();
            TakeLabels();
            _followsLabelRow = false;
        }
    }

    public void SeeLabelRow()
    {
        TakeLabels();
        _followsLabelRow = true;
    }

    public void Finish()
    {
        if (
            _table.Rule.FillDown is not null
            || (!IsFilling && Array.TrueForAll(_columns, column => column.Blanks == 0))
        )
        {
            return;
        }

        // An empty unit or basis has a meaning of its own, so it needs evidence of its own; other keys go with the rest.
        bool isPivot = Array.Exists(_columns, IsOftenEmpty);
        _table.Evidence.SparseKeys = Keys(column =>
            IsOftenEmpty(column) || (isPivot && column.Blanks > 0 && !_optional.Contains(column))
        );
        _table.Evidence.FittingKeys = Keys(column => IsCarried(column) && column.Fits);
        if (IsFilling)
        {
            string keys = string.Join(", ", _columns.Where(IsCarried).Select(column => Names.Of(column.Key)));
            _table.Infer(new(Setting, keys, "their standing only on the first row of each block"));
        }

        WarnOfDoubts();
    }

    private bool IsOftenEmpty(LabelColumn column)
    {
        bool isUnused = column.Blanks == _rows && _optional.Contains(column);
        return column.Blanks > 0 && column.Blanks >= LeastEmptyShare * _rows && !isUnused;
    }

    private KeySet Keys(Predicate<LabelColumn> test) =>
        KeySet.Of(Array.FindAll(_columns, test).Select(column => column.Key));

    private LabelColumn[] ColumnsOf(Key[] keys) =>
        [.. keys.Where(_layout.Has).Select(key => new LabelColumn(key, _layout[key])).OrderBy(column => column.Index)];

    private ReadOnlySpan<byte> Own(LabelColumn column) => _sheet.Key(column.Index);

    private bool IsCarried(LabelColumn column) => _carried[(int)column.Key] is not null;

    private LabelState StateOf(LabelColumn column)
    {
        if (Own(column).IsEmpty)
        {
            return LabelState.Empty;
        }

        return Own(column).SequenceEqual(column.Label) ? LabelState.Repeated : LabelState.New;
    }

    private bool Changes(LabelColumn column) => StateOf(column) == LabelState.New;

    private bool BeginsCompany() =>
        !_sheet.Key(_layout[Key.CompanyCode]).IsEmpty || (_carried[(int)Key.CompanyName] is { } name && Changes(name));

    /// <summary>Looks for what a pivot table would never do.</summary>
    private void Weigh()
    {
        int newLabels = _columns.Count(column => StateOf(column) == LabelState.New);
        bool hasLabels = Array.Exists(_columns, column => StateOf(column) != LabelState.Empty);
        bool beginsCompany = Array.Exists(_columns, column => column.Key == Key.CompanyCode && Changes(column));
        bool leftIsNew = false;
        bool leftIsLabelled = false;
        foreach (LabelColumn column in _columns)
        {
            LabelState state = StateOf(column);
            if (state == LabelState.Empty)
            {
                // With no label above it, or with nothing to tell it from the row above, the cell was left out.
                bool isLikeRowAbove = newLabels == 0 && !_followsLabelRow;
                column.IsRefuted |= hasLabels && (column.Label.Length == 0 || isLikeRowAbove);
                column.CrossesCompanies |= beginsCompany && _carried[(int)Key.CompanyCode] is null;
            }
            else if (state == LabelState.Repeated)
            {
                bool beginsWiderBlock = leftIsNew || newLabels > 1;
                column.IsRefuted |= !beginsWiderBlock;
                column.Repeats += column.WasLabelled && !leftIsLabelled ? 1 : 0;
            }

            leftIsNew |= state == LabelState.New;
            leftIsLabelled |= IsCarried(column) && state != LabelState.Empty;
        }
    }

    private void TakeLabels()
    {
        if (_ofCompany.Length > 0 && BeginsCompany())
        {
            foreach (LabelColumn column in _ofCompany)
            {
                _hasDoubtfulGroup |=
                    column.Key == Key.GroupCode
                    && column.Index < _layout[Key.CompanyCode]
                    && column.Label.Length > 0
                    && Own(column).IsEmpty;
                column.Label = [.. Own(column)];
            }
        }

        foreach (LabelColumn column in _columns)
        {
            column.WasLabelled = !Own(column).IsEmpty;
            column.Labels += column.WasLabelled ? 1 : 0;
            column.Label = Changes(column) ? [.. Own(column)] : column.Label;
        }
    }

    private void WarnOfDoubts()
    {
        if (_hasDoubtfulGroup)
        {
            _table.Report(
                InputFindings.DoubtfulReading,
                "a company with an empty group_code was read as in no group, though labels here stand only on a block's first row. Give each company its group, or 0."
            );
        }

        foreach (LabelColumn column in _optional.Where(column => column.Blanks > 0 && column.Blanks < _rows))
        {
            bool isCarriedFar = IsCarried(column) && column.CrossesCompanies && column.Labels > 1;
            bool isDefaulted = !IsCarried(column) && !_table.Reading.Units.SetEquals([_table.Unit]);
            if (column.Key == Key.Unit && (isCarriedFar || isDefaulted))
            {
                string reading = isCarriedFar ? "the unit above them, even another company's" : Names.Of(_table.Unit);
                _table.Report(
                    InputFindings.DoubtfulReading,
                    $"empty cells of the unit column were read as {reading}. Fill them in, or set {Setting} in input.files."
                );
            }
        }
    }
}
