namespace Keepscore.Transform.Books;

/// <summary>A year's book with the unbroken run of years before it, all under that year's codes.</summary>
internal sealed class BookHistory
{
    // Salzmann looks ten years back from the last year-end, and each of those years needs its opening balance.
    private const int MostYears = 12;

    private readonly List<Book> _books;

    /// <summary>The history of the book year at a place in an entity's years.</summary>
    public BookHistory(IReadOnlyList<BookYear> years, int place)
    {
        (Closing, Opening) = (years[place].Closing, years[place].Opening);
        _books = Opening is null ? [Closing] : [Closing, Opening];
        for (int i = place - 1; i >= 0 && Opening is not null && _books.Count < MostYears; i--)
        {
            Book earlier = years[i].Closing;
            if (earlier.Year == Year - _books.Count)
            {
                _books.Add(earlier with { Lines = Recoding.Align(earlier.Lines, earlier.Year, _books[^1].Lines) });
            }
        }
    }

    public int Year => Closing.Year;

    public Book Closing { get; }

    public Book? Opening { get; }

    /// <summary>This year first.</summary>
    public IReadOnlyList<Book> Books => _books;

    /// <summary>A line's row some years back, or null before the history begins.</summary>
    public BookLine? Line(int place, int yearsBack) => yearsBack < _books.Count ? _books[yearsBack].Lines[place] : null;
}
