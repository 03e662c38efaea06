using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Files;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest.Headers;

/// <summary>Finds a header among a sheet's rows of text. The blanks spread a caption over up to four rows.</summary>
internal sealed class HeaderSearch(Sheet sheet, FileRule rule, Captions captions)
{
    private const int Tallest = 4;

    // A header with this many known columns was meant as input.
    private const int Near = 3;

    // The IEE, the widest of the blanks, numbers its columns up to this.
    private const int MostNumbered = 42;

    private readonly List<string[]> _rows = [];
    private readonly CellCache<bool> _isCaption = new(captions.IsRead);
    private string[][] _header = [];
    private (Layout Layout, int Row)? _nearest;

    /// <summary>The rows of text that stand above the header, or since the last row of data.</summary>
    public IEnumerable<string> Titles => _rows.Except(_header).Select(row => string.Join(' ', row).Trim());

    public int RowsSeen => _rows.Count;

    /// <summary>The header row's cells, counting any empty ones at its end.</summary>
    public int Width => _header.Length == 0 ? 0 : _header[^1].Length;

    /// <summary>A table that was gone past in the search: a header that nearly matched, with figures below it.</summary>
    public UnknownSheet? Missed { get; private set; }

    public void Forget()
    {
        _rows.Clear();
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
        }

        _rows.Add(sheet.Texts());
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

    /// <summary>Whether the current row has just the numbers 1, 2, 3 and so on, with which the blanks head their columns.</summary>
    public bool NumbersTheColumns()
    {
        string[] cells = [.. sheet.Texts().Where(cell => cell.Length > 0)];
        if (!sheet[0].IsEmpty || cells is not ["1", "2", "3", ..])
        {
            return false;
        }

        int[] numbers = Numbers(cells);
        return numbers.Length == cells.Length && Counts(numbers);
    }

    /// <summary>The layout of a header that ends with the current row, if there is one.</summary>
    public Layout? Offer()
    {
        KeepAsText();
        if (Missed is null && _nearest?.Layout.Score >= Near && HasFigures(_rows[^1]))
        {
            Missed = Failure();
        }

        Layout? best = null;
        for (int height = 1; height <= Math.Min(Tallest, _rows.Count); height++)
        {
            string[][] rows = [.. _rows[^height..]];
            if (height > 1 && (IsTitle(rows[0]) || rows.Any(HasFigures)))
            {
                break;
            }

            if (Match(rows) is { } layout && (best is null || layout.Score > best.Score))
            {
                best = layout;
                _header = rows;
            }
        }

        return best;
    }

    /// <summary>The layout with the current row as a further row of the header, or null if the data begins here.</summary>
    public Layout? Extend(Layout layout)
    {
        string[] row = sheet.Texts();
        bool HasDigits(Key key) =>
            layout.Has(key) && row.ElementAtOrDefault(layout[key])?.Any(char.IsAsciiDigit) == true;
        bool hasKeys = layout.Schema.RequiredKeys.Any(key =>
            row.ElementAtOrDefault(layout[key])?.Any(char.IsLetterOrDigit) == true
        );
        int[] numbers = Numbers(
            hasKeys ? row : row.Where(cell => cell.Any(char.IsAsciiDigit) && Units.InTitle(cell) is null)
        );
        bool counts =
            Counts(numbers)
            && (
                !hasKeys || (numbers[0] == 1 && numbers.Length == row.Count(cell => cell.Length > 0) && !layout.IsWide)
            );
        if (
            !counts
            && (
                numbers.Length > 0
                || layout.Schema.RequiredKeys.Any(HasDigits)
                || row.Count(cell => cell.Length > 0) < 2
            )
        )
        {
            return null;
        }

        _rows.Add(row);
        if (
            _header.Length > Tallest
            || Match([.. _header, row]) is not { } taller
            || taller.Score < layout.Score
            || taller.Schema != layout.Schema
        )
        {
            return layout;
        }

        _header = [.. _header, row];
        return taller;
    }

    /// <summary>The unit that the header gives for the whole table: in a key's caption, or in a heading over a triangle's columns.</summary>
    public Unit? UnitOfTable(Layout layout)
    {
        bool SpeaksForAll(int column) =>
            layout.IsWide
                ? !layout.Columns.Exists(amount => amount.Index == column && amount.Across is null)
                : layout.Schema.RequiredKeys.Any(key => layout[key] == column);
        return _header
            .SelectMany(row => row.Where((_, column) => SpeaksForAll(column)))
            .Select(cell => new Caption(cell).Unit)
            .FirstOrDefault(unit => unit is not null);
    }

    /// <summary>Whether the current row heads a table of development factors.</summary>
    public bool HeadsFactors() => sheet.Texts().Count(cell => new Caption(cell).IsInterval) > 1;

    /// <summary>Why no header was found.</summary>
    public UnknownSheet Failure()
    {
        if (_nearest is not var (nearest, row) || nearest.Score == 0)
        {
            return new(
                new(sheet.Name, 0),
                $"none of its first {Limits.RowsAboveHeader} rows is a header that keepscore knows. Map its captions with input.headers.",
                false
            );
        }

        string unread = nearest.Unread.Count > 0 ? $" Not recognized: {Messages.QuoteSome([.. nearest.Unread])}." : "";
        return new(
            new(sheet.Name, row),
            $"the header matches no kind of input. The nearest is {nearest.Schema.Title}, which also needs {string.Join(", ", nearest.Lacking)}.{unread} "
                + "Add the columns, map other captions with input.headers, or supply a company, year, line or state with input.files.",
            IsNear: nearest.Score >= Near
        );
    }

    private static int[] Numbers(IEnumerable<string> cells) =>
        [
            .. cells
                .Select(cell => WrittenNumber.Parse(cell))
                .Where(cell => cell.Form == NumberForm.Number)
                .Select(cell => (int)Math.Abs(cell.AsRatio)),
        ];

    /// <summary>Whether the numbers are those of columns, years or months.</summary>
    private static bool Counts(int[] numbers) =>
        numbers.Length >= 3
        && numbers
            .Skip(1)
            .Zip(numbers)
            .All(pair =>
                pair.First - pair.Second is 1 or 12 || (pair.First > pair.Second && pair.First <= MostNumbered)
            );

    // A lone word may be the first half of a caption, as "Accident" is above "Year".
    private static bool IsTitle(string[] row) =>
        row.Where(cell => cell.Length > 0).ToArray() is [] or [_] && row.Any(cell => !cell.All(char.IsLetter));

    private static bool HasFigures(string[] row) => Numbers(row) is { Length: > 1 } numbers && !Counts(numbers);

    /// <summary>The captions that a column may go by: all its cells together, then ever fewer, with and without a heading that spans it from the left.</summary>
    private static Caption[] CaptionsOf(string[][] rows, int column)
    {
        string[] own = [.. rows.Select(row => row.ElementAtOrDefault(column) ?? "").Where(cell => cell.Length > 0)];
        if (own.Length == 0 || rows.Length == 1 || own.Any(cell => new Caption(cell).IsPercent))
        {
            return own.Length == 0 ? [] : [new(string.Join(' ', own))];
        }

        string[] words = [.. own.Where(cell => cell.Any(char.IsLetter) || Units.InTitle(cell) is not null)];
        var texts = new List<string> { string.Join(' ', words) };
        if (
            rows[0].ElementAtOrDefault(column) is null or ""
            && rows[0].Take(column).LastOrDefault(cell => cell.Length > 0) is { } spanning
            && words.Length > 0
        )
        {
            texts.Insert(0, $"{spanning} {texts[0]}");
        }

        texts.AddRange(
            Enumerable.Range(1, Math.Max(words.Length - 1, 0)).Select(skipped => string.Join(' ', words[skipped..]))
        );
        return
        [
            .. texts.Concat(own.Reverse()).Where(text => text.Length > 0).Distinct().Select(text => new Caption(text)),
        ];
    }

    private Layout? Match(string[][] rows)
    {
        Caption[][] header =
        [
            .. Enumerable.Range(0, rows.Max(row => row.Length)).Select(column => CaptionsOf(rows, column)),
        ];
        Layout[] layouts =
        [
            .. Schema
                .All.Where(schema => (rule.Kind ?? schema.Kind) == schema.Kind)
                .Select(schema => new Layout(schema, header, rule, captions, sheet.Name)),
        ];
        Layout closest = layouts.MaxBy(layout => (layout.Score, -layout.Lacking.Count))!;
        if (_nearest is null || closest.Score > _nearest.Value.Layout.Score)
        {
            _nearest = (closest, sheet.Row);
        }

        // A state page that lacks a column must not pass for an IEE, nor a triangle for a pattern, by leaving a key unread.
        return layouts
            .Where(layout => layout.Lacking.Count == 0 && layout.Score >= closest.Score)
            .MaxBy(layout => layout.Score);
    }
}
