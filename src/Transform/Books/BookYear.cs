namespace Keepscore.Transform.Books;

/// <summary>A year's book, and the last year's restated to the same lines in the same order, where there is one.</summary>
internal sealed record BookYear(Book Closing, Book? Opening)
{
    public int Year => Closing.Year;

    /// <summary>The companies that a group's or the industry's year was built from; none for a company.</summary>
    public IReadOnlyList<string> Members { get; init; } = [];

    public static BookYear Of(Book closing, Book? opening)
    {
        if (opening is null)
        {
            return new(closing, null);
        }

        IReadOnlyList<BookLine> lines = Recoding.WithRunOff(closing.Lines, opening.Lines, closing.Year);
        return new(closing with { Lines = lines }, opening with { Lines = Recoding.Align(opening.Lines, opening.Year, lines) });
    }
}

/// <summary>A year's IEE Part III, and Part II of the same companies if they all filed it.</summary>
internal sealed record DirectYear(int Year, IReadOnlyList<BookLine> Direct, IReadOnlyList<BookLine>? Net);
