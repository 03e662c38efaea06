using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest.Rows;

/// <summary>Whether the cells of a table's current row stand under their captions.</summary>
internal sealed class RowShape
{
    private readonly TableContext _table;
    private readonly Sheet _sheet;
    private readonly int _width;
    private readonly int _fewestCells;
    private readonly bool _exactWidth;
    private readonly bool _hasCompanyColumn;
    private bool _hasExactRows;
    private bool _hasPaddedRows;

    public RowShape(TableContext table)
    {
        Layout layout = table.Layout;
        _table = table;
        _sheet = table.Sheet;
        _width = table.Width;
        _exactWidth = table.Plan.ExactWidth;
        _hasCompanyColumn = layout.Has(Key.CompanyCode);

        // The rows of a triangle grow shorter by nature.
        _fewestCells =
            layout.IsWide && layout.Columns.Max(column => column.Index) == layout.Columns[^1].Index
                ? layout.Columns.Where(column => column.Across is not null).Min(column => column.Index) + 1
                : layout.Headers.Select((header, index) => header.Length > 0 ? index + 1 : 0).Max();
    }

    // Where settings supply the other keys, the footnote "1. Includes fronting" would pass for a row of line 1.
    public bool IsMalformed =>
        (_sheet.Separator is not null && (_sheet.HasBrokenQuotes || IsTooShort || IsTooLong))
        || (!_hasCompanyColumn && LoneText() is not null);

    /// <summary>What is wrong with a malformed row.</summary>
    public string Objection()
    {
        if (_sheet.HasBrokenQuotes)
        {
            return "a quote is not closed, or has text after it. Put the whole cell in quotes, and double any quote inside it.";
        }

        return LoneText() is { } text
            ? $"the row has only one cell, {Messages.Quote(text)}. Give it the header's columns and separator."
            : $"the row has {_sheet.Width} cells and the header {_width}. Look for a lost cell, or a separator in a name or number that is not in quotes.";
    }

    private bool IsTooShort => _sheet.Width != _width && _sheet.Width < _fewestCells;

    private bool IsTooLong => _sheet.Width > _width && (_exactWidth || !_sheet.IsBlankFrom(_width));

    public void CountGoodRow()
    {
        _hasPaddedRows |= _sheet.Width > _width;
        _hasExactRows |= _sheet.Width <= _width;
    }

    /// <summary>An empty cell past the header is harmless on every row, and a sign of shifted cells on only some.</summary>
    public void Finish() =>
        _table.Evidence.HasUnevenRows = _hasPaddedRows && _hasExactRows && _sheet.Separator is not null;

    /// <summary>The text of the row's only filled cell, if that has a letter or a separator in it.</summary>
    public string? LoneText()
    {
        int first = 0;
        while (first < _sheet.Width - 1 && _sheet[first].IsEmpty)
        {
            first++;
        }

        if (!_sheet.IsBlankFrom(first + 1))
        {
            return null;
        }

        string text = _sheet.Text(first);
        return text.Any(char.IsLetter) || IsUnsplitRow(text) ? text : null;
    }

    /// <summary>Whether one cell holds a whole row, which was pasted in with another separator or put in quotes.</summary>
    public bool IsUnsplitRow(string text) =>
        text.Any(char.IsAsciiDigit)
        && ",;\t|".Any(separator =>
            text.AsSpan().Count(separator) >= Math.Max(_fewestCells - 1, 2) && !text.Contains(", ")
        );
}
