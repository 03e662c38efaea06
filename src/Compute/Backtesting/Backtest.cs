using Keepscore.Transform.Filers;
using Keepscore.Transform.Losses;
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

    public static Backtest Of(Hindsight hindsight)
    {
        int ages = hindsight.Most(AgesToScore);
        return new(ages, ages < 2 ? [] : hindsight.Gather(company => CasesOf(company, hindsight.Analysis, ages)));
    }

    /// <summary>The average payment date of what is paid by the last of these ages: Woll 43 without a tail.</summary>
    internal static double Date(Func<int, double> paid, int ages) =>
        Enumerable.Range(1, ages).Sum(age => 1 - RatioOrZero(paid(age), paid(ages)));

    private static int AgesToScore(Triangle triangle) =>
        Math.Min(AgesInHindsight(triangle), triangle.LatestAge(triangle.FirstAccidentYear));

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
            LineCode line = triangle.Line;
            int year = triangle.ValuationYear;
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
