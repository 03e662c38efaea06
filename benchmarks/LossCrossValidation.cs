using System.CommandLine;
using Keepscore.Compute.Backtesting;
using Keepscore.Domain;
using Keepscore.Ingest;
using Keepscore.Report.Text;

namespace Keepscore.Benchmarks;

/// <summary>
/// Shows whether the settings of the estimated losses hold on cases that did not choose them: each line left out in
/// turn, and each valuation year. It also scores the defaults where an input lacks bulk reserves or other companies.
/// </summary>
internal sealed class LossCrossValidation(FilingSet filings)
{
    private const int MostYearsBack = 4;

    private static readonly Assumptions[] Grid =
    [
        .. from bookedWeight in (double[])[0, 0.2, 0.4]
        from paidShare in (double[])[0.2, 0.4, 0.6]
        from recency in (double[])[0.4, 0.8]
        from lumps in (double[])[4, 15, 60]
        from limit in (double[])[0.25, 0.5, 2]
        select new Assumptions
        {
            ReserveBookedWeight = bookedWeight,
            ReservePaidShare = paidShare,
            ReserveRecency = recency,
            ReserveLumps = lumps,
            ReserveLimit = limit,
        },
    ];

    private static readonly double[] RangeScales = [0.7, 0.8, 0.9, 1, 1.1, 1.25, 1.4];

    private static readonly string[] SettingColumns =
    [
        "booked_weight",
        "paid_share",
        "recency",
        "lumps",
        "limit",
        "range_scale",
    ];

    private static readonly string[] ScoreColumns =
    [
        "cases",
        "loss_ratio",
        "weighted_loss_ratio",
        "reserves",
        "weighted_reserves",
        "booked_loss_ratio",
        "booked_reserves",
        "auc",
        "coverage_90",
        "coverage_50",
        "interval_score",
    ];

    private readonly Dictionary<(Assumptions, int YearsBack), IReadOnlyList<LossCase>> _runs = [];

    public static Command Create() =>
        ValidationCommand.Create(
            "cross-validate-losses",
            "Tune the settings of the estimated losses with each line and each valuation year left out.",
            filings => new LossCrossValidation(filings).Tables()
        );

    // The loss ratio's error and the reserves' count alike, each as a share of the booked figures' error.
    private static double Error(IReadOnlyList<LossCase> cases)
    {
        var estimated = new LossScore(cases, LossPredictor.Estimated);
        var booked = new LossScore(cases, LossPredictor.Booked);
        return (estimated.LossRatioError / booked.LossRatioError) + (estimated.ReserveError / booked.ReserveError) ?? 0;
    }

    private static double Miscoverage(IReadOnlyList<LossCase> cases)
    {
        var score = new LossScore(cases, LossPredictor.Estimated);
        return Math.Abs(score.Coverage90!.Value - 0.9) + Math.Abs(score.Coverage50!.Value - 0.5);
    }

    private static Assumptions Tune(Func<Assumptions, IReadOnlyList<LossCase>> training)
    {
        Assumptions best = Grid.MinBy(settings => Error(training(settings)))!;
        return RangeScales
            .Select(scale => best with { ReserveRangeScale = scale })
            .MinBy(settings => Miscoverage(training(settings)))!;
    }

    private static object?[] Settings(Assumptions? settings) =>
        [
            settings?.ReserveBookedWeight,
            settings?.ReservePaidShare,
            settings?.ReserveRecency,
            settings?.ReserveLumps,
            settings?.ReserveLimit,
            settings?.ReserveRangeScale,
        ];

    private static object?[] Scores(IReadOnlyList<LossCase> cases)
    {
        var score = new LossScore(cases, LossPredictor.Estimated);
        var booked = new LossScore(cases, LossPredictor.Booked);
        double?[] figures =
        [
            score.LossRatioError,
            score.WeightedLossRatioError,
            score.ReserveError,
            score.WeightedReserveError,
            booked.LossRatioError,
            booked.ReserveError,
            score.Auc,
            score.Coverage90,
            score.Coverage50,
            score.IntervalScore,
        ];
        return [cases.Count, .. figures.Select(figure => Figure.Decimals(figure, 3))];
    }

    private static IReadOnlyList<LossCase> Score(FilingSet input, Assumptions settings, int yearsBack) =>
        LossBacktest.Of(new(input, settings, yearsBack, Environment.ProcessorCount)).Cases;

    private static CompanyFilings WithoutBulk(CompanyFilings company) =>
        company with
        {
            Triangles = [.. company.Triangles.Select(triangle => triangle.WithoutBulk())],
        };

    private (string, RowSet)[] Tables() =>
        [("lines", LinesLeftOut()), ("years", YearsLeftOut()), ("defaults", Defaults())];

    private RowSet LinesLeftOut()
    {
        List<LineCode> lines = [.. Cases(new(), 0).Select(one => one.Line).Distinct().OrderBy(line => line.Index)];
        if (lines.Count < 2)
        {
            throw new InputException("Leaving a line out needs two or more lines with cells after the valuation year.");
        }

        List<object?[]> rows = [];
        List<LossCase> unseen = [];
        foreach (LineCode line in lines)
        {
            Assumptions best = Tune(settings => [.. Cases(settings, 0).Where(one => one.Line != line)]);
            LossCase[] leftOut = [.. Cases(best, 0).Where(one => one.Line == line)];
            unseen.AddRange(leftOut);
            rows.Add([line.Code, .. Settings(best), .. Scores(leftOut)]);
        }

        rows.Add(["all", .. Settings(null), .. Scores(unseen)]);
        return new(["left_out", .. SettingColumns, .. ScoreColumns], rows);
    }

    // Neighbouring years share most of their outcomes, so each year is tuned on the one furthest from it.
    private RowSet YearsLeftOut()
    {
        List<object?[]> rows = [];
        for (int yearsBack = 0; yearsBack <= MostYearsBack; yearsBack++)
        {
            int furthest = yearsBack < MostYearsBack / 2 ? MostYearsBack : 0;
            if (Cases(new(), furthest).Count > 0 && Cases(new(), yearsBack).Count > 0)
            {
                Assumptions best = Tune(settings => Cases(settings, furthest));
                rows.Add([yearsBack, furthest, .. Settings(best), .. Scores(Cases(best, yearsBack))]);
            }
        }

        return new(["years_back", "tuned_on", .. SettingColumns, .. ScoreColumns], rows);
    }

    private RowSet Defaults()
    {
        CompanyFilings[] companies = [.. filings.Companies.Select(filings.Load)];
        HashSet<(string, LineCode)> large = [.. Cases(new(), 0).Select(one => (one.Company, one.Line))];
        HashSet<(string, LineCode)> others =
        [
            .. companies.SelectMany(company => company.Triangles, (company, triangle) => (company.Code, triangle.Line)),
        ];
        others.ExceptWith(large);
        (string Name, IReadOnlyList<LossCase> Cases)[] inputs =
        [
            .. Enumerable.Range(0, MostYearsBack + 1).Select(years => ($"{years} years back", Cases(new(), years))),
            ("8 years back", Cases(new(), 8)),
            ("without bulk", Score(FilingSet.Of(companies.Select(WithoutBulk)), new(), 0)),
            ("each company alone", [.. companies.SelectMany(company => Score(FilingSet.Of([company]), new(), 0))]),
            (
                "too small to be cases",
                LossBacktest.Of(new(filings, new(), 0, Environment.ProcessorCount), others).Cases
            ),
        ];
        return new(
            ["defaults_on", .. ScoreColumns],
            inputs
                .Where(input => input.Cases.Count > 0)
                .Select(input => (object?[])[input.Name, .. Scores(input.Cases)])
        );
    }

    private IReadOnlyList<LossCase> Cases(Assumptions settings, int yearsBack)
    {
        if (!_runs.TryGetValue((settings, yearsBack), out IReadOnlyList<LossCase>? cases))
        {
            cases = Score(filings, settings, yearsBack);
            _runs[(settings, yearsBack)] = cases;
        }

        return cases;
    }
}
