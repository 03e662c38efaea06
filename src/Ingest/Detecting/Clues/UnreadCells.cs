using System.Text.RegularExpressions;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Rows;
using static Keepscore.Ingest.RegexOption;

namespace Keepscore.Ingest.Detecting.Clues;

/// <summary>Looks into every row of the columns that are not read, for numbers and for words that would change the reading.</summary>
internal sealed partial class UnreadCells
{
    // A longer text is a remark or a name.
    private const int MostWords = 3;

    private readonly TableContext _table;
    private readonly List<Watched> _columns = [];
    private readonly CellCache<string?> _warnings;
    private int _width;

    public UnreadCells(TableContext table)
    {
        _table = table;
        _warnings = new(WarningOf);
        Reach(table.Layout.Headers.Count);
    }

    /// <summary>The columns that held a number.</summary>
    public IEnumerable<int> WithNumbers => _columns.Where(column => column.HasNumber).Select(column => column.Index);

    /// <summary>Told of each row that was read.</summary>
    public void SeeRow()
    {
        if (_table.Sheet.Width > _width)
        {
            Reach(_table.Sheet.Width);
        }

        foreach (Watched column in _columns)
        {
            ReadOnlySpan<byte> cell = _table.Sheet[column.Index];
            if (cell.IsEmpty || column.IsSettled)
            {
                continue;
            }

            column.HasNumber =
                cell.ContainsAnyInRange((byte)'1', (byte)'9') && WrittenNumber.Parse(cell).Form == NumberForm.Number;
            if (!column.HasNumber && column.HasWords && _warnings[cell] is { } warning)
            {
                string caption = Messages.Quote(_table.Layout.Headers.ElementAtOrDefault(column.Index) ?? "");
                _table.Report(
                    InputFindings.ConflictingClues,
                    $"column {column.Index + 1} ({caption}) is not read, but says {Messages.Quote(CellText.Of(cell))}. {warning}; if not, map it to {Captions.Ignore} with input.headers."
                );
                column.IsWarned = true;
            }
        }
    }

    private void Reach(int width)
    {
        for (; _width < width; _width++)
        {
            bool isIgnored = _table.Layout.IsIgnored(_width);
            if (isIgnored || !_table.Layout.IsRead(_width))
            {
                _columns.Add(new(_width, hasWords: !isIgnored));
            }
        }
    }

    private string? WarningOf(string cell)
    {
        if (cell.Length < 2 || !cell.Any(char.IsLetter) || cell.Split(' ').Length > MostWords)
        {
            return null;
        }

        Layout layout = _table.Layout;
        if (KeyLike(cell) is { } key)
        {
            return $"If that is the {key} of the amounts, head it {key}";
        }

        if (NotNet().IsMatch(cell) && layout.Schema.Basis == Basis.Net && !_table.Reading.Bases.Contains(Basis.Direct))
        {
            return $"If the amounts are {cell.ToLowerInvariant()}, give net ones";
        }

        if (OtherOrigin().IsMatch(cell) && layout.Schema.Has(Key.AccidentYear))
        {
            return $"If its years are by {cell.ToLowerInvariant()}, give the triangle by accident year";
        }

        return NotActual().IsMatch(cell)
            ? "If that describes the amounts, give those that were filed, in US dollars"
            : null;
    }

    private string? KeyLike(string cell)
    {
        Layout layout = _table.Layout;
        if (
            !layout.Has(Key.Unit)
            && cell.Length > 2
            && Units.Parse(cell) is { } unit and not Unit.Dollars
            && unit != _table.Unit
        )
        {
            return "unit";
        }

        bool lacksBasis = layout.Schema.Has(Key.Basis) && !layout.Has(Key.Basis);
        if (lacksBasis && CellText.Squash(cell) == "direct" && !_table.Reading.Bases.Contains(Basis.Direct))
        {
            return "basis";
        }

        if (!layout.Schema.Has(Key.AccidentYear) || layout.Has(Key.Figure) || _table.Rule.Figure is not null)
        {
            return null;
        }

        TriangleLabel label = TriangleLabel.Of(cell);
        bool isOtherwise = label.IsIncremental == true && !layout.HasAmount((int)Kinds.TriangleColumn.IncrementalPaid);
        return isOtherwise || (layout.IsWide && label.Measure is not (null or Measure.Paid)) ? "figure" : null;
    }

    [GeneratedRegex(@"^(?:gross|ceded|assumed|direct(?: (?:and|&|\+) assumed)?)(?: basis| of reinsurance)?$", AnyCase)]
    private static partial Regex NotNet();

    [GeneratedRegex(
        @"^(?:(?:policy|underwriting|UW|report|calendar)(?: years?| basis)?|PY|UWY|risks? attaching)$",
        AnyCase
    )]
    private static partial Regex OtherOrigin();

    [GeneratedRegex(@"^(?:budget|plan|forecast|projected|discounted|EUR|GBP|CAD|AUD|JPY|CHF)$", AnyCase)]
    private static partial Regex NotActual();

    /// <param name="hasWords">Whether its words matter. The user has answered for those of an ignored column.</param>
    private sealed class Watched(int index, bool hasWords)
    {
        public int Index => index;

        public bool HasWords => hasWords;

        public bool HasNumber { get; set; }

        public bool IsWarned { get; set; }

        public bool IsSettled => HasNumber || IsWarned;
    }
}
