using System.Collections.Concurrent;

namespace Keepscore.Transform.Rates;

/// <summary>One year's two-year Treasury yields before tax, and its tax rate.</summary>
/// <param name="YieldYear">The year that the yields really belong to: the nearest one known.</param>
/// <param name="Source">The rates file's row, or none for built-in yields.</param>
internal sealed record YearRates(
    int Year,
    double AverageYield,
    double YearEndYield,
    double TaxRate,
    int YieldYear,
    SourceRow Source
);

/// <summary>The rates of every year: a rates file's where it has them, and otherwise those built in.</summary>
internal sealed class RateTable
{
    public static readonly FindingKind YieldsBorrowed = new(
        "yields_borrowed",
        Severity.Warning,
        "No Treasury yields are known for the year, so the nearest year's were used. A rates file supplies them."
    );

    private readonly SortedDictionary<int, SuppliedRates> _known = [];
    private readonly ConcurrentDictionary<int, YearRates> _asked = [];
    private readonly Assumptions _assumptions;

    public RateTable(IEnumerable<SuppliedRates> supplied, Assumptions assumptions)
    {
        _assumptions = assumptions;
        foreach (var (year, average, yearEnd) in PublishedRates.TwoYearTreasury)
        {
            _known[year] = new(year, average / 100, yearEnd / 100, null);
        }

        foreach (SuppliedRates rates in supplied)
        {
            _known[rates.Year] = rates;
        }
    }

    public YearRates this[int year] => _asked.GetOrAdd(year, static (year, table) => table.Find(year), this);

    /// <summary>A warning for each of these years that has no yields of its own.</summary>
    public IEnumerable<Finding> Warnings(IEnumerable<int> years) =>
        from rates in years.Distinct().Order().Select(year => this[year])
        where rates.YieldYear != rates.Year
        select YieldsBorrowed.With(
            $"No Treasury yields are known for {rates.Year}, so those of {rates.YieldYear} were used. Add a rates file to supply them."
        ) with
        {
            Year = rates.Year,
        };

    private YearRates Find(int year)
    {
        SuppliedRates nearest = _known.Values.MinBy(rates => Math.Abs(rates.Year - year))!;
        double taxRate = _assumptions.TaxRate
            ?? _known.GetValueOrDefault(year)?.TaxRate
            ?? PublishedRates.TaxRate(year);
        double shift = _assumptions.YieldShift;
        return new(
            year,
            nearest.AverageYield + shift,
            nearest.YearEndYield + shift,
            taxRate,
            nearest.Year,
            nearest.Source
        );
    }
}
