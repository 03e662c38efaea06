namespace Keepscore.Ingest.Headers;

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
        Spanning =
        [
            .. Enumerable
                .Range(0, Math.Max(lowest, 0))
                .Where(row => cells[row].Length == 0)
                .Select(row => rows[row].Take(index).LastOrDefault(cell => cell.Length > 0))
                .OfType<string>(),
        ];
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

    /// <summary>The captions that it may go by, each with the cells that it is made of: the longest and lowest first.</summary>
    public (Caption Caption, string[] Cells)[] Captions => field ??= [.. FindCaptions()];

    private static bool IsWording(string cell) => cell.Any(char.IsLetter) && !HeaderCells.IsPeriod(cell);

    private static (Caption, string[]) Joined(params string[] cells) => (new Caption(string.Join(' ', cells)), cells);

    private IEnumerable<(Caption, string[])> FindCaptions()
    {
        if (Whole.IsPercent || (Cells.Length == 1 && Spanning.Length == 0))
        {
            yield return (Whole, Cells);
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
