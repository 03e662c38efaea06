using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Headers;
using Keepscore.Ingest.Rows;

namespace Keepscore.Ingest.Clues;

/// <summary>Looks into the columns that are not read, for cells that would change the reading.</summary>
internal sealed class UnreadCells(TableContext table)
{
    // In a wide triangle, the column after the last age, unless it is read.
    private readonly int _afterAges = AfterAges(table.Layout);
    private bool _hasSeenRow;
    private bool _continuesSomeRows;
    private bool _stopsInOthers;
    private bool _fillsShortRows;

    /// <summary>Told of each row that was read.</summary>
    public void SeeRow()
    {
        if (!_hasSeenRow)
        {
            _hasSeenRow = true;
            CheckWords();
        }

        if (_afterAges > 0)
        {
            bool isFull = HasDigits(_afterAges - 1);
            bool continues = HasDigits(_afterAges);
            _continuesSomeRows |= isFull && continues;
            _stopsInOthers |= isFull && !continues;
            _fillsShortRows |= !isFull && continues;
        }
    }

    /// <summary>A column that carries on the triangle's steps is one more age, where one of totals or ultimates is full.</summary>
    public void Finish()
    {
        if (_continuesSomeRows && _stopsInOthers && !_fillsShortRows)
        {
            string caption = Messages.Quote(table.Layout.Headers.ElementAtOrDefault(_afterAges) ?? "");
            table.Report(
                InputFindings.MisspeltColumn,
                $"column {_afterAges + 1} ({caption}) continues the triangle, and is not read. Head it with its age or year."
            );
        }
    }

    private static int AfterAges(Layout layout)
    {
        int after = layout.IsWide ? layout.Columns[^1].Index + 1 : 0;
        return layout.IsRead(after) ? 0 : after;
    }

    private bool HasDigits(int column) => table.Sheet[column].ContainsAnyInRange((byte)'1', (byte)'9');

    private void CheckWords()
    {
        Layout layout = table.Layout;
        for (int column = 0; column < table.Sheet.Width; column++)
        {
            string cell = layout.IsRead(column) ? "" : table.Sheet.Text(column);
            if (cell.Length > 1 && cell.Any(char.IsLetter) && cell.Split(' ').Length <= 3 && KeyLike(cell) is { } key)
            {
                string caption = Messages.Quote(layout.Headers.ElementAtOrDefault(column) ?? "");
                table.Report(
                    InputFindings.ConflictingClues,
                    $"column {column + 1} ({caption}) is not read, but says {Messages.Quote(cell)}. If that is the {key} of the amounts, head it {key}; if not, map it to {Captions.Ignore} with input.headers."
                );
            }
        }
    }

    private string? KeyLike(string cell)
    {
        Layout layout = table.Layout;
        if (
            !layout.Has(Key.Unit)
            && cell.Length > 2
            && Units.Parse(cell) is { } unit and not Unit.Dollars
            && unit != table.Unit
        )
        {
            return "unit";
        }

        if (
            layout.Schema.Has(Key.Basis)
            && !layout.Has(Key.Basis)
            && CellText.Squash(cell) == "direct"
            && !table.Reading.Bases.Contains(Basis.Direct)
        )
        {
            return "basis";
        }

        bool isUnnamed = layout.IsWide && !layout.Has(Key.Figure) && table.Rule.Figure is null;
        return isUnnamed && TriangleLabel.Of(cell) is { Measure: not (null or Measure.Paid) } or { IsIncremental: true }
            ? "figure"
            : null;
    }
}
