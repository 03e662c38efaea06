namespace Keepscore.Domain;

/// <summary>
/// All the input of a run. A company's filings are put together on demand, so that a whole industry
/// need not be in memory as objects.
/// </summary>
/// <param name="Companies">The company codes, in a fixed order that does not depend on the input's.</param>
/// <param name="Load">Gives a company's filings. It may be called many times and from several threads.</param>
internal sealed record FilingSet(IReadOnlyList<string> Companies, Func<string, CompanyFilings> Load)
{
    public IReadOnlyList<SuppliedPattern> Patterns { get; init; } = [];

    /// <summary>The state pages' rows for all companies together, whether or not they are in the input.</summary>
    public IReadOnlyList<StateLine> MarketTotals { get; init; } = [];

    /// <summary>At most one entry a year.</summary>
    public IReadOnlyList<SuppliedRates> Rates { get; init; } = [];

    /// <summary>What was found while reading the files. Each company's filings may carry more.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    public static FilingSet Of(params IEnumerable<CompanyFilings> companies)
    {
        var byCode = companies.ToDictionary(company => company.Code);
        return new([.. byCode.Keys.Order(StringComparer.Ordinal)], code => byCode[code]);
    }
}

/// <summary>An actuary's own payout pattern. A null company or year means every one.</summary>
/// <param name="Line">A Schedule P line.</param>
/// <param name="CumulativePaid">
/// Shares from age 1 on without gaps, within 0 and 1 and never falling; one or more of them.
/// </param>
/// <param name="TailRate">Strictly between 0 and 1, where given.</param>
internal sealed record SuppliedPattern(LineCode Line, IReadOnlyList<double> CumulativePaid, double? TailRate)
{
    public string? Company { get; init; }

    public int? Year { get; init; }

    public IReadOnlyList<SourceRows> Sources { get; init; } = [];
}

/// <summary>A year's two-year Treasury yields before tax, as fractions, from a rates file.</summary>
internal sealed record SuppliedRates(int Year, double AverageYield, double YearEndYield, double? TaxRate)
{
    public SourceRow Source { get; init; }

    /// <summary>Every term of a download, shortest first and two years among them. A rates file has none.</summary>
    public IReadOnlyList<TermYields> Curve { get; init; } = [];
}

/// <summary>A year's Treasury yields for one term, as fractions. Either is NaN where the term was not quoted.</summary>
internal readonly record struct TermYields(double Years, double Average, double YearEnd)
{
    public const double TwoYears = 2;
}
