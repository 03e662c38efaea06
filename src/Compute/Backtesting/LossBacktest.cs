using Keepscore.Compute.Reserves;
using Keepscore.Transform.Losses;

namespace Keepscore.Compute.Backtesting;

/// <summary>Sets the estimated losses that a run publishes, and some plain figures, against what was booked afterwards.</summary>
/// <param name="Ages">The age at which the latest accident year's outcome is read: the last that the input has, up to ten.</param>
internal sealed record LossBacktest(int Ages, IReadOnlyList<LossCase> Cases)
{
    /// <summary>A triangle is scored if its latest accident year earned this many dollars, or without premium booked them.</summary>
    public const double LeastPremium = 1_000_000;

    /// <summary>And if its booked reserves are this many dollars.</summary>
    public const double LeastReserves = 100_000;

    /// <param name="hindsight">The input.</param>
    /// <param name="listed">The triangles to score whatever their size, or null for all that are large enough.</param>
    public static LossBacktest Of(Hindsight hindsight, IReadOnlySet<(string Company, LineCode Line)>? listed = null)
    {
        int ages = hindsight.Most(AgesInHindsight);
        if (ages < 2)
        {
            return new(ages, []);
        }

        bool IsWanted(LossCase one) => listed?.Contains((one.Company, one.Line)) ?? IsLargeEnough(one);
        return new(ages, hindsight.Gather(company => CasesOf(company, hindsight, ages).Where(IsWanted).ToList()));
    }

    private static bool IsLargeEnough(LossCase one) =>
        (one.Premium ?? one.Predictions[LossPredictor.Booked].Latest) >= LeastPremium
        && one.BookedReserves >= LeastReserves
        && one.Actual.Latest > 0;

    private static int AgesInHindsight(Triangle triangle) =>
        Enumerable
            .Range(1, LossExperience.Ages)
            .TakeWhile(age => triangle.IncurredInHindsight(triangle.ValuationYear, age) is not null)
            .Count();

    private static IEnumerable<LossCase> CasesOf(string company, Hindsight hindsight, int ages)
    {
        Analysis analysis = hindsight.Analysis;
        LossEstimates estimates = analysis.RunContext.EstimatesOf(analysis.FilerOf(company)!);
        foreach (Triangle triangle in hindsight.TrianglesOf(company))
        {
            LineEstimate line = estimates.For(triangle.Line, triangle.ValuationYear)!;
            if (!IsWhole(triangle, line, ages))
            {
                continue;
            }

            Dictionary<LossPredictor, LossFigures> predictions = Enum.GetValues<LossPredictor>()
                .ToDictionary(predictor => predictor, predictor => LossPredictions.Of(line, predictor));
            double? premium = line.Years[^1].Premium.OrNull;
            var one = new LossCase(company, triangle.Line, premium, Actual(triangle, line, ages), predictions);
            if (one.BookedReserves > 0)
            {
                yield return one;
            }
        }
    }

    // It has as many accident years as any, each with positive premium if it has any, and with every cell up to its outcome.
    private static bool IsWhole(Triangle triangle, LineEstimate line, int ages)
    {
        bool HasCell(int accidentYear, int age) =>
            (triangle.IncurredInHindsight(accidentYear, age) - triangle.PaidInHindsight(accidentYear, age)) is not null;
        bool IsWholeYear(AccidentYearEstimate year) =>
            year.Premium.OrNull is null or > 0
            && Enumerable.Range(1, OutcomeAge(year, ages)).All(age => HasCell(year.AccidentYear, age));

        return line.Years.Length > 1 && line.Years.Length == line.Industry.AccidentYears && line.Years.All(IsWholeYear);
    }

    private static int OutcomeAge(AccidentYearEstimate year, int ages) =>
        Math.Min(LossExperience.Ages, year.Age + ages - 1);

    private static LossFigures Actual(Triangle triangle, LineEstimate line, int ages)
    {
        double Incurred(AccidentYearEstimate year) =>
            triangle.IncurredInHindsight(year.AccidentYear, OutcomeAge(year, ages))!.Value;

        return new(Incurred(line.Years[^1]), line.Years.Sum(year => Incurred(year) - year.Paid.Value))
        {
            PaidAtTen = line.Years.SumIfKnown(year => triangle.PaidInHindsight(year.AccidentYear, LossExperience.Ages)),
        };
    }
}
