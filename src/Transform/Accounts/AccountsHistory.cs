namespace Keepscore.Transform.Accounts;

/// <summary>
/// A year's accounts with the unbroken run of years before it, all of the same companies and restated to this year's
/// lines in the same order.
/// </summary>
/// <param name="Years">This year first.</param>
internal sealed record AccountsHistory(AnnualAccounts[] Years)
{
    /// <summary>
    /// Salzmann looks ten years back from the last year-end, and each of those years needs its opening balance.
    /// </summary>
    public const int MostYears = 12;

    public AnnualAccounts Closing => Years[0];

    public AnnualAccounts? Opening => Years.Length > 1 ? Years[1] : null;

    public int Year => Closing.Year;

    /// <summary>The same companies' history as it stood a year earlier; null if this is its first year.</summary>
    public AccountsHistory? YearBefore => Opening is null ? null : new([.. Years.Skip(1)]) { Members = Members };

    /// <summary>The companies that a group's or the industry's year was built from; none for a company.</summary>
    public IReadOnlyList<string> Members { get; init; } = [];

    /// <summary>A company's year, from its accounts of all years.</summary>
    public static AccountsHistory Of(int year, IReadOnlyDictionary<int, AnnualAccounts> filed)
    {
        AnnualAccounts closing = filed[year];
        if (filed.TryGetValue(year - 1, out AnnualAccounts? opening))
        {
            closing = closing with { Lines = Recoding.WithRunOff(closing.Lines, opening.Lines, year) };
        }

        List<AnnualAccounts> years = [closing];
        while (years.Count < MostYears && filed.TryGetValue(year - years.Count, out AnnualAccounts? earlier))
        {
            years.Add(earlier.RestatedTo(years[^1].Lines));
        }

        return new([.. years]);
    }

    /// <summary>A line's row some years back, or null before the history begins.</summary>
    public LineAccounts? Line(int place, int yearsBack) =>
        yearsBack < Years.Length ? Years[yearsBack].Lines[place] : null;
}

/// <summary>A year's IEE Part III, and Part II of the same companies if they all filed it.</summary>
internal sealed record DirectYear(int Year, LineAccounts[] Direct, LineAccounts[]? Net);
