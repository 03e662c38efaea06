namespace Keepscore.Ingest.Detecting.Headers;

/// <summary>A caption, and the cells of a header that it is made of.</summary>
internal sealed record JoinedCaption(Caption Caption, string[] Cells);

/// <summary>The cells of a header that stand over one column.</summary>
internal sealed class HeaderColumn
{
    // In a row of periods, a word such as "Period" labels the row, and the caption stands above it.
    private readonly bool _endsInRowLabel;

    public HeaderColumn(string[][] rows, int index)
    {
        Index = index;
        string[] cells = [.. rows.Select(row => row.ElementAtOrDefault(index) ?? "")];
        Cells = Array.FindAll(cells, cell => cell.Length > 0);
        int lowest = Array.FindLastIndex(cells, cell => cell.Length > 0);
        List<string> spanning = [];
        for (int row = 0; row < lowest; row++)
        {
            if (cells[row].Length == 0 && rows[row].Take(index).LastOrDefault(cell => cell.Length > 0) is { } heading)
            {
                spanning.Add(heading);
            }
        }

        Spanning = [.. spanning];
        Whole = new Caption(string.Join(' ', Cells));
        _endsInRowLabel = Cells.Length > 1 && rows[lowest].Any(HeaderCells.IsPeriod);
    }

    public int Index { get; }

    /// <summary>Its own cells that are not empty, from the top down.</summary>
    public string[] Cells { get; }

    /// <summary>The headings that reach over it from the left, across empty cells.</summary>
    public string[] Spanning { get; }

    /// <summary>Its own cells as one caption, which is how messages and settings name the column.</summary>
    public Caption Whole { get; }

    public bool IsEmpty => Cells.Length == 0;

    /// <summary>Whether it is empty but for a unit, as the corner of a table often is.</summary>
    public bool LacksCaption => IsEmpty || (Whole.Unit is not null && Whole.Bare.Length == 0);

    /// <summary>The captions that it may go by, the longest and lowest first.</summary>
    public JoinedCaption[] Captions => field ??= [.. FindCaptions()];

    private static bool IsWording(string cell) => cell.Any(char.IsLetter) && !HeaderCells.IsPeriod(cell);

    private static JoinedCaption Joined(params string[] cells) => new(new Caption(string.Join(' ', cells)), cells);

    private IEnumerable<JoinedCaption> FindCaptions()
    {
        if (Whole.IsPercent || (Cells.Length == 1 && Spanning.Length == 0))
        {
            yield return new(Whole, Cells);
            yield break;
        }

        string[] words = Array.FindAll(Cells, IsWording);
        foreach (string heading in Spanning.Where(IsWording).Reverse())
        {
            yield return Joined([heading, .. words]);
        }

        for (int length = words.Length; length > 0; length--)
        {
            IEnumerable<int> starts = Enumerable.Range(0, words.Length - length + 1);
            foreach (int start in _endsInRowLabel ? starts : starts.Reverse())
            {
                yield return Joined(words[start..(start + length)]);
            }
        }
    }
}
