using Keepscore.Transform;
using Keepscore.Transform.Filers;

namespace Keepscore.Compute.Backtesting;

/// <summary>An input made ready for a backtest: as it is, or with every triangle valued some years earlier.</summary>
internal sealed class Hindsight
{
    private readonly IReadOnlyList<string> _companies;
    private readonly int _threads;
    private readonly CancellationToken _cancellation;

    public Hindsight(
        FilingSet filings,
        Assumptions assumptions,
        int yearsBack,
        int threads,
        CancellationToken cancellation = default
    )
    {
        _companies = filings.Companies;
        _threads = threads;
        _cancellation = cancellation;
        Analysis = Analysis.Prepare(filings, assumptions, threads, null, cancellation);
        if (yearsBack > 0)
        {
            FilingSet earlier = TurnBack(filings, Analysis.Industry, yearsBack);
            Analysis = Analysis.Prepare(earlier, assumptions, threads, null, cancellation);
        }
    }

    public Analysis Analysis { get; }

    /// <summary>A company's usable triangles, with their later cells.</summary>
    public Triangle[] TrianglesOf(string company) => Analysis.Industry.Usable(company).Triangles;

    /// <summary>The most that any triangle gives, or 0 if there is none.</summary>
    public int Most(Func<Triangle, int> measure) =>
        Gather(company => TrianglesOf(company).Select(measure).ToList()).DefaultIfEmpty().Max();

    /// <summary>Every company's items, in the order of the companies.</summary>
    public List<T> Gather<T>(Func<string, List<T>> itemsOf) =>
        [.. InOrder.Map(_companies, itemsOf, _threads, _cancellation).SelectMany(items => items)];

    // Rejections and unit checks go by the true valuation year, so only what they have passed is turned back.
    private static FilingSet TurnBack(FilingSet filings, Industry industry, int years)
    {
        CompanyFilings Earlier(string code)
        {
            UsableFilings usable = industry.Usable(code);
            return new(code)
            {
                FilesAsGroup = usable.Company.FilesAsGroup,
                Statements =
                [
                    .. usable.Company.Statements.Select(statement => statement with { Year = statement.Year - years }),
                ],
                Triangles =
                [
                    .. usable
                        .Triangles.Select(triangle => triangle.YearsBack(years))
                        .Where(triangle => triangle.ValuationYear >= triangle.FirstAccidentYear),
                ],
            };
        }

        return filings with
        {
            Load = Earlier,
        };
    }
}
