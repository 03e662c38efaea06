using Keepscore.Ingest.Files;
using Keepscore.Ingest.Plans;

namespace Keepscore.Ingest.Sheets;

/// <summary>Part of a sheet, copied into memory so that parts which share rows can be read one after another.</summary>
internal sealed class HeldSheet : Sheet
{
    private static readonly Cell Empty = new([], [], false, 1);

    private readonly List<(int Number, Cell[] Cells)> _rows = [];
    private readonly SheetRange _range;
    private readonly SheetRange[] _leftOut;
    private Cell[] _cells = [];
    private long _cellCount;
    private int _rowsUsed;

    /// <param name="range">Null for all of the sheet.</param>
    /// <param name="leftOut">Ranges whose cells count as empty.</param>
    public HeldSheet(Sheet whole, string? range, SheetRange[] leftOut)
        : base(whole.Name)
    {
        Range = range;
        IsInWorkbook = whole.IsInWorkbook;
        Separator = whole.Separator;
        _range = range is null ? SheetRange.Whole : SheetRange.Parse(range)!;
        _leftOut = leftOut;
    }

    public override ReadOnlySpan<byte> this[int column] => At(column).Text;

    public bool Holds(int row, int column) =>
        _range.Contains(row, column) && !Array.Exists(_leftOut, range => range.Contains(row, column));

    /// <summary>Copies its part of the whole sheet's current row.</summary>
    public void Take(Sheet whole)
    {
        if (!_range.Contains(whole.Row, _range.FirstColumn))
        {
            return;
        }

        var cells = new Cell[Math.Max(0, Math.Min(whole.Width - 1, _range.LastColumn) - _range.FirstColumn + 1)];
        for (int i = 0; i < cells.Length; i++)
        {
            int column = _range.FirstColumn + i;
            cells[i] = Holds(whole.Row, column)
                ? new([.. whole[column]], [.. whole.Key(column)], whole.IsNumber(column), whole.ShownPer(column))
                : Empty;
        }

        _rows.Add((whole.Row, cells));
        _cellCount += cells.Length + 1;
        if (_cellCount > Limits.RangeCells)
        {
            throw FileRefusal.OverLimit($"a range of it has more than {Messages.Number(Limits.RangeCells)} cells");
        }
    }

    public override bool Next()
    {
        if (_rowsUsed == _rows.Count)
        {
            return false;
        }

        (Row, _cells) = _rows[_rowsUsed];
        Width = _cells.Length;
        _rowsUsed++;
        return true;
    }

    public override ReadOnlySpan<byte> Key(int column) => At(column).Key;

    public override bool IsNumber(int column) => At(column).IsNumber;

    public override int ShownPer(int column) => At(column).ShownPer;

    private Cell At(int column) => column < _cells.Length ? _cells[column] : Empty;

    private sealed record Cell(byte[] Text, byte[] Key, bool IsNumber, int ShownPer);
}
