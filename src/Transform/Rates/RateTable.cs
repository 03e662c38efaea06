using System.Collections.Concurrent;

namespace Keepscore.Transform.Rates;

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

    private static Term Read(string name, double? rate, SuppliedRates row, string builtIn)
    {
        if (!Tracing.IsOn)
        {
            return rate;
        }

        OtherOrigin origin = row.Source.File is { } file
            ? new($"rates {row.Year}", new(file, row.Source.Row, row.Source.Row))
            : new(builtIn);
        return new(rate ?? double.NaN, new InputTrace($"{name}[{row.Year}]", rate, origin));
    }

    private YearRates Find(int year)
    {
        using var place = Tracing.At(year, null);
        SuppliedRates nearest = _known.Values.MinBy(rates => Math.Abs(rates.Year - year))!;
        string published = $"built-in two-year Treasury yields of {nearest.Year} (Federal Reserve, H.15)";
        Term shift = Given.Setting(nameof(Assumptions.YieldShift), _assumptions.YieldShift);
        Term average = Read("treasury_average", nearest.AverageYield, nearest, published) + shift;
        Term yearEnd = Read("treasury_year_end", nearest.YearEndYield, nearest, published) + shift;
        return new(
            year,
            average.Named("average_yield", "the two-year Treasury yield"),
            yearEnd.Named("year_end_yield", "the two-year Treasury yield"),
            TaxRate(year).Named("income_tax_rate", "Woll 61"),
            nearest.Year
        );
    }

    private Term TaxRate(int year)
    {
        Term set = Given.Setting(nameof(Assumptions.TaxRate), _assumptions.TaxRate);
        string published = $"built-in top federal tax rate of {year}";
        return _known.GetValueOrDefault(year) is { TaxRate: not null } row
            ? set.Or(Read("supplied_tax_rate", row.TaxRate, row, published))
            : set.Or(Given.BuiltIn($"federal_tax_rate[{year}]", PublishedRates.TaxRate(year), published));
    }
}
