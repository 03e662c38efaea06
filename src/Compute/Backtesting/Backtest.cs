using Keepscore.Transform;
using Keepscore.Transform.Filers;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Backtesting;

/// <summary>One company's latest accident year in one line, whose later payments are known.</summary>
/// <param name="Paid">What it had paid by the last age that is scored.</param>
/// <param name="Errors">Each predictor's payment date less the actual one, in years.</param>
internal sealed record BacktestCase(LineCode Line, double Paid, IReadOnlyDictionary<Predictor, double> Errors);

/// <summary>Sets the patterns that a run publishes, and some plain ones, against what was paid afterwards.</summary>
/// <param name="Ages">The ages that are scored: as many as the input has both before and after the valuation year, up to ten.</param>
internal sealed record Backtest(int Ages, IReadOnlyList<BacktestCase> Cases)
{
    /// <summary>An accident year that paid less than this many dollars is not scored.</summary>
    public const double LeastPaid = 100_000;

    /// <summary>Backtests the input as it is, or with every triangle valued some years earlier.</summary>
    public static Backtest Of(
        FilingSet filings,
        Assumptions assumptions,
        int yearsBack,
        int threads,
        CancellationToken cancellation = default
    )
    {
        Analysis analysis = Analysis.Prepare(filings, assumptions, threads, null, cancellation);
        if (yearsBack > 0)
        {
            return Of(TurnBack(filings, analysis.Industry, yearsBack), assumptions, 0, threads, cancellation);
        }

        int AgesOf(string company) =>
            analysis.Industry.Usable(company).Triangles.Select(AgesToScore).DefaultIfEmpty().Max();
        int ages = InOrder.Map(filings.Companies, AgesOf, threads, cancellation).DefaultIfEmpty().Max();
        return new(
            ages,
            ages < 2
                ? []
                :
                [
                    .. InOrder
                        .Map(filings.Companies, company => CasesOf(company, analysis, ages), threads, cancellation)
                        .SelectMany(cases => cases),
                ]
        );
    }

    /// <summary>The average payment date of what is paid by the last of these ages: Woll 43 without a tail.</summary>
    internal static double Date(Func<int, double> paid, int ages) =>
        Enumerable.Range(1, ages).Sum(age => 1 - RatioOrZero(paid(age), paid(ages)));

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

    private static int AgesToScore(Triangle triangle) =>
        Math.Min(AgesInHindsight(triangle), triangle.ValuationYear - triangle.FirstAccidentYear + 1);

    private static int AgesInHindsight(Triangle triangle) =>
        Enumerable
            .Range(1, PayoutPattern.Ages)
            .TakeWhile(age => triangle.PaidInHindsight(triangle.ValuationYear, age) is not null)
            .Count();

    private static List<BacktestCase> CasesOf(string company, Analysis analysis, int ages)
    {
        Filer filer = analysis.FilerOf(company)!;
        PayoutSelector payouts = analysis.RunContext.PayoutsOf(filer);
        List<BacktestCase> cases = [];
        foreach (Triangle triangle in analysis.Industry.Usable(company).Triangles)
        {
            var (line, year) = (triangle.Line, triangle.ValuationYear);
            double Paid(int age) => triangle.PaidInHindsight(year, age) ?? 0;
            if (AgesInHindsight(triangle) >= ages && Paid(ages) >= LeastPaid)
            {
                LossExperience ExperienceOf(Filer whose) =>
                    whose.Experience.FirstOrDefault(known => known.Line == line && known.Year == year)
                    ?? new(line, year);
                var predictions = new Predictions(
                    payouts.For(line, year).Pattern,
                    ExperienceOf(filer),
                    ExperienceOf(analysis.Industry.Filer)
                );
                double actual = Date(Paid, ages);
                cases.Add(
                    new(
                        line,
                        Paid(ages),
                        Enum.GetValues<Predictor>()
                            .ToDictionary(by => by, by => Date(age => predictions.Paid(by, age), ages) - actual)
                    )
                );
            }
        }

        return cases;
    }
}
