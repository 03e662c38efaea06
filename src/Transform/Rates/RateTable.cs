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

    // The built-in averages are rounded to a thousandth of a percent.
    private const double Rounding = 0.00001;

    private readonly SortedDictionary<int, SuppliedRates> _known = [];
    private readonly ConcurrentDictionary<int, YearRates> _asked = [];
    private readonly Assumptions _assumptions;

    public RateTable(IEnumerable<SuppliedRates> supplied, Assumptions assumptions)
    {
        _assumptions = assumptions;
        foreach (SuppliedRates rates in TreasuryYields.ByYear.Values.Concat(supplied))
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

        return new(rate ?? double.NaN, new InputTrace($"{name}[{row.Year}]", rate, OriginOf(row, builtIn)));
    }

    private static OtherOrigin OriginOf(SuppliedRates row, string builtIn) =>
        row.Source.File is { } file
            ? new($"rates {row.Year}", new(file, row.Source.Row, row.Source.Row))
            : new(builtIn);

    /// <summary>A download of the two-year series alone, which repeats the built-in figures, keeps the built-in curve.</summary>
    private static SuppliedRates WithFullestCurve(SuppliedRates row) =>
        row.Curve.Count == 1
        && TreasuryYields.ByYear.TryGetValue(row.Year, out SuppliedRates? builtIn)
        && Math.Abs(builtIn.AverageYield - row.AverageYield) < Rounding
        && Math.Abs(builtIn.YearEndYield - row.YearEndYield) < Rounding
            ? builtIn
            : row;

    private static YieldCurve Curve(string name, SuppliedRates row, Func<TermYields, double> yieldOf, Term shift)
    {
        IReadOnlyList<TermYields> terms =
            row.Curve.Count > 0 ? row.Curve : [new(TermYields.TwoYears, row.AverageYield, row.YearEndYield)];
        TermYields[] quoted = [.. terms.Where(term => !double.IsNaN(yieldOf(term)))];
        double[] years = [.. quoted.Select(term => term.Years)];
        var published = new YieldCurve(years, [.. quoted.Select(yieldOf)]);
        var curve = new YieldCurve(years, [.. quoted.Select(term => yieldOf(term) + shift.Value)]);
        if (!Tracing.IsOn)
        {
            return curve;
        }

        OtherOrigin origin = OriginOf(row, $"built-in Treasury yields of {row.Year} (Federal Reserve, H.15)");
        Trace input = new InputTrace($"treasury_{name}[{row.Year}]", published.ToString(), origin);
        return curve.With(Trace.Of($"{input} + {shift}")!.Named(name, curve.ToString(), "the Treasury yield curve"));
    }

    private YearRates Find(int year)
    {
        using var place = Tracing.At(year, null);
        SuppliedRates nearest = _known.Values.MinBy(rates => Math.Abs(rates.Year - year))!;
        string published = $"built-in two-year Treasury yields of {nearest.Year} (Federal Reserve, H.15)";
        Term shift = Given.Setting(nameof(Assumptions.YieldShift), _assumptions.YieldShift);
        Term average = Read("treasury_average", nearest.AverageYield, nearest, published) + shift;
        Term yearEnd = Read("treasury_year_end", nearest.YearEndYield, nearest, published) + shift;
        SuppliedRates fullest = WithFullestCurve(nearest);
        return new(
            year,
            average.Named("average_yield", "the two-year Treasury yield"),
            yearEnd.Named("year_end_yield", "the two-year Treasury yield"),
            TaxRate(year).Named("income_tax_rate", "Woll 61"),
            nearest.Year
        )
        {
            AverageCurve = Curve("average_curve", fullest, term => term.Average, shift),
            YearEndCurve = Curve("year_end_curve", fullest, term => term.YearEnd, shift),
        };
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
