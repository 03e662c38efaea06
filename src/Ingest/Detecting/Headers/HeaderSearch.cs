using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Plans;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest.Detecting.Headers;

internal sealed record DroppedRow(int Row, string Text);

/// <summary>Finds a header among a sheet's rows of text. The blanks and vendors spread one over several rows.</summary>
internal sealed class HeaderSearch(Sheet sheet, FileRule rule, ReadingRules rules)
{
    private const int Tallest = 6;

    // Fewer numbers than these are a title's or a note's, and no table.
    private const int FewestNumbersOfTable = 4;

    private readonly List<string[]> _rows = [];
    private readonly List<int> _rowNumbers = [];
    private readonly CellCache<bool> _isCaption = new(rules.CaptionsFor(rule).IsRead);
    private string[][] _header = [];
    private string[] _missedFigures = [];
    private (Layout Layout, int Row)? _nearest;

    /// <summary>The rule for the table that is looked for.</summary>
    public FileRule Rule { get; set; } = rule;

    /// <summary>The rows of text that stand above the header, or since the last row of data: the nearest first.</summary>
    public string[] Titles => TitlesAbove(_header);

    /// <summary>The rows between a header and its data that could not be read as part of either.</summary>
    public List<DroppedRow> Dropped { get; } = [];

    /// <summary>Where the numbers begin, if the rows that are no part of the header hold a table of them.</summary>
    public int? FirstRowOfNumbers
    {
        get
        {
            int[] counts =
            [
                .. _rows.Select(row =>
                    _header.Contains(row) || HeaderRows.NumbersTheColumns(row)
                        ? 0
                        : HeaderRows.CountNumbers(row.Where(cell => !HeaderCells.IsPeriod(cell)))
                ),
            ];
            bool isTable = counts.Sum() >= FewestNumbersOfTable && counts.Count(count => count > 0) > 1;
            return isTable ? _rowNumbers[Array.FindIndex(counts, count => count > 0)] : null;
        }
    }

    public int RowsSeen => _rows.Count;

    /// <summary>The header row's cells, counting any empty ones at its end.</summary>
    public int Width => _header.Length == 0 ? 0 : _header.Max(row => row.Length);

    /// <summary>A table that was gone past in the search: a header that nearly matched, with figures below it.</summary>
    public UnknownSheet? Missed { get; private set; }

    public void Forget()
    {
        _rows.Clear();
        _rowNumbers.Clear();
        Dropped.Clear();
        _header = [];
        _nearest = null;
        Missed = null;
    }

    /// <summary>Keeps the current row as a title or footnote.</summary>
    public void KeepAsText()
    {
        if (_rows.Count >= Limits.RowsAboveHeader)
        {
            _rows.RemoveAt(0);
            _rowNumbers.RemoveAt(0);
        }

        _rows.Add(sheet.Texts());
        _rowNumbers.Add(sheet.Row);
    }

    /// <summary>Whether the current row has captions where data should be.</summary>
    public bool HasCaptions(int fewest)
    {
        int[] worded =
        [
            .. Enumerable.Range(0, sheet.Width).Where(column => sheet[column].ContainsAnyInRange((byte)'A', (byte)'z')),
        ];
        return worded.Length >= fewest && worded.Count(column => _isCaption[sheet[column]]) >= fewest;
    }

    /// <summary>The layout of a header that ends with the current row, if there is one.</summary>
    public Layout? Offer()
    {
        KeepAsText();
        if (
            Missed is null
            && _nearest?.Layout.Fit.Columns >= HeaderFit.ColumnsOfNearMiss
            && HeaderRows.HasFigures(_rows[^1])
        )
        {
            Missed = Failure();
            _missedFigures = _rows[^1];
        }

        Layout? best = null;
        for (int height = 1; height <= Math.Min(Tallest, _rows.Count); height++)
        {
            string[][] rows = [.. _rows[^height..]];

            // Right above a row of periods, a row of numbers is a vendor's field numbers.
            bool IsData(string[] row) =>
                HeaderRows.HasFigures(row)
                && !(row == rows[^2] && HeaderRows.HasOnlyCodes(row) && HeaderRows.IsHeading(rows[^1]));
            if (height > 1 && (HeaderRows.IsTitle(rows[0]) || rows.Any(IsData)))
            {
                break;
            }

            if (Match(rows) is { } layout && (best is null || IsBetter(layout, rows[0], best)))
            {
                best = layout;
                _header = rows;
            }
        }

        // What looked like the figures of a table that was missed may turn out to be part of this header.
        Missed = best is not null && _header.Contains(_missedFigures) ? null : Missed;
        return best;
    }

    /// <summary>The layout with the current row as a further row of the header, or null if the data begins here.</summary>
    /// <param name="lastRow">The row up to which an earlier pass found the header to reach.</param>
    public Layout? Extend(Layout layout, int lastRow)
    {
        string[] row = sheet.Texts();
        if (sheet.Row > lastRow && !HeaderRows.Continues(layout, row))
        {
            return null;
        }

        string[][] rows = [.. _header, row];
        Layout? taller = rows.Length <= Tallest ? Match(rows) : null;
        if (taller is null || taller.Schema != layout.Schema && taller.Fit.Columns <= layout.Fit.Columns)
        {
            Dropped.Add(new(sheet.Row, TextOf(row)));
            return layout;
        }

        _header = rows;
        return taller;
    }

    /// <summary>Whether the current row heads a table of development factors.</summary>
    public bool HeadsFactors() => sheet.Texts().Count(cell => new Caption(cell).IsInterval) > 1;

    /// <summary>Why no header was found.</summary>
    public UnknownSheet Failure()
    {
        if (_nearest is var (nearest, row) && nearest.Fit.Nearness > 0)
        {
            return UnknownSheet.Nearly(nearest, new(sheet.Name, row)) with
            {
                HoldsNumbers = FirstRowOfNumbers is not null,
            };
        }

        string message =
            $"none of its first {Limits.RowsAboveHeader} rows is a header that keepscore knows. {UnknownSheet.Remedy}";
        string[] widest = _rows.MaxBy(cells => cells.Count(cell => cell.Any(char.IsLetter))) ?? [];
        return new(new(sheet.Name, 0), message, IsNear: false)
        {
            HoldsNumbers = FirstRowOfNumbers is not null,
            UnknownCaptions = Array.FindAll(widest, cell => cell.Any(char.IsLetter)),
        };
    }

    private static string TextOf(string[] row) => string.Join(' ', row.Where(cell => cell.Length > 0));

    /// <summary>A row above belongs to the header if more columns are read with it, or if it says more of the same ones.</summary>
    private static bool IsBetter(Layout taller, string[] top, Layout best)
    {
        bool settlesClash = best.Clash is not null && taller.Clash is null;
        return taller.Fit.Columns > best.Fit.Columns || settlesClash || (!taller.IsWide && HeaderRows.IsHeading(top));
    }

    private string[] TitlesAbove(string[][] header) => [.. _rows.Except(header).Select(TextOf).Reverse()];

    private Layout? Match(string[][] rows)
    {
        HeaderColumn[] columns =
        [
            .. Enumerable.Range(0, rows.Max(row => row.Length)).Select(column => new HeaderColumn(rows, column)),
        ];
        var header = new Header(columns, TitlesAbove(rows), Rule, rules.CaptionsFor(Rule), sheet.Name);
        Layout[] layouts =
        [
            .. Schema
                .All.Where(schema => (Rule.Kind ?? schema.Kind) == schema.Kind)
                .Select(schema => Layout.Of(schema, header)),
        ];
        Layout closest = layouts.MaxBy(layout => (layout.Fit.Nearness, -layout.Lacking.Count))!;
        if (_nearest is null || closest.Fit.Nearness > _nearest.Value.Layout.Fit.Nearness)
        {
            _nearest = (closest, sheet.Row);
        }

        // A state page that lacks a column must not pass for an IEE, nor a triangle for a pattern, by leaving a key unread.
        int highest = layouts.Max(layout => layout.Fit.Columns);
        return Array.Find(layouts, layout => layout.Lacking.Count == 0 && layout.Fit.Columns == highest);
    }
}
