namespace Keepscore.Transform.Books;

/// <summary>A year's book with the unbroken run of years before it, all of the same companies and restated to this year's lines in the same order.</summary>
/// <param name="Books">This year first.</param>
internal sealed record BookYear(IReadOnlyList<Book> Books)
{
    /// <summary>Salzmann looks ten years back from the last year-end, and each of those years needs its opening balance.</summary>
    public const int MostYears = 12;

    public Book Closing => Books[0];

    public Book? Opening => Books.Count > 1 ? Books[1] : null;

    public int Year => Closing.Year;

    /// <summary>The companies that a group's or the industry's year was built from; none for a company.</summary>
    public IReadOnlyList<string> Members { get; init; } = [];

    /// <summary>A company's year, from its books of all years.</summary>
    public static BookYear Of(int year, IReadOnlyDictionary<int, Book> filed)
    {
        Book closing = filed[year];
        List<Book> books = [filed.TryGetValue(year - 1, out Book? opening) ? closing with { Lines = Recoding.WithRunOff(closing.Lines, opening.Lines, year) } : closing];
        while (books.Count < MostYears && filed.TryGetValue(year - books.Count, out Book? earlier))
        {
            books.Add(earlier.RestatedTo(books[^1].Lines));
        }

        return new(books);
    }

    /// <summary>A line's row some years back, or null before the history begins.</summary>
    public BookLine? Line(int place, int yearsBack) => yearsBack < Books.Count ? Books[yearsBack].Lines[place] : null;
}

/// <summary>A year's IEE Part III, and Part II of the same companies if they all filed it.</summary>
internal sealed record DirectYear(int Year, IReadOnlyList<BookLine> Direct, IReadOnlyList<BookLine>? Net);
