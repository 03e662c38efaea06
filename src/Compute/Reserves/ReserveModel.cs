using Keepscore.Transform.Losses;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Reserves;

/// <summary>One accident year's estimated losses and profit, with the textbook estimates beside them.</summary>
internal sealed record AccidentYearResult(
    AccidentYearEstimate Losses,
    AccidentYearProfit Profit,
    Projection PaidLadder,
    Projection ReportedLadder
)
{
    public bool Unreliable => Profit.Unreliable;
}

/// <summary>A line's or a whole entity's booked reserves against the estimate.</summary>
/// <param name="Surplus">The entity's year-end surplus, which is unknown without a statement.</param>
internal sealed record ReserveAdequacy(
    LossReserves Reserves,
    Term Surplus,
    Projection PaidLadder,
    Projection ReportedLadder
)
{
    private const string Reference = "docs/estimated-losses.md, Reserve adequacy";

    /// <summary>The triangle behind a line's estimate. The total has none.</summary>
    public TriangleCells? Cells { get; init; }

    public required LatestProfit? Profit { get; init; }

    public Term DeficiencyToReserves { get; } =
        Ratio(Reserves.Deficiency, Reserves.Booked).Named("deficiency_to_reserves", Reference);

    public Term DeficiencyToSurplus { get; } =
        Ratio(Reserves.Deficiency, Surplus).Named("deficiency_to_surplus", Reference);
}

/// <summary>One statement year's results by Schedule P line.</summary>
internal sealed record ReserveResults(ByLine<AccidentYearResult> AccidentYears, ByLine<ReserveAdequacy> Adequacy)
{
    public AccidentYearResult? LatestYear(LineCode line) => AccidentYears.Find(line, result => result.Losses.Age == 1);
}

/// <summary>Each accident year's estimated losses and profit, and the adequacy of each line's and all lines' reserves.</summary>
internal sealed class ReserveModel
{
    public static readonly FindingKind EstimateIncomplete = new(
        "estimate_incomplete",
        Severity.Note,
        "A triangle lacks what some columns of accident_years or reserve_adequacy need, so they are null. The message says which."
    );

    // A sum's statement must stand behind at least this share of its Schedule P reserves.
    private const double LeastReservesBehindSurplus = 0.9;

    private readonly AccidentYearProfits _profits = new();

    /// <summary>Makes a year's expenses available to the accident years of later statements.</summary>
    public void Open(EntityYear year) => _profits.Open(year);

    public ReserveResults Run(EntityYear year)
    {
        var results = new ReserveResults(year.NewResults<AccidentYearResult>(), year.NewResults<ReserveAdequacy>());
        Open(year);
        List<LineEstimate> estimates = year.Entity.Estimates.In(year.Year).FindAll(line => line.Years.Length > 0);
        Term surplus = SurplusOf(year, estimates);
        List<ReserveAdequacy> lines = [];
        foreach (LineEstimate line in estimates)
        {
            using var place = Tracing.At(year.Year, line.History.Line);
            lines.Add(AddLine(year, line, surplus, results));
        }

        if (lines.Count > 0)
        {
            var total = LossReserves.Total(lines.ConvertAll(line => line.Reserves), year.LineCorrelation);
            Projection paid = ChainLadderEstimate.Total(lines.ConvertAll(line => line.PaidLadder));
            Projection reported = ChainLadderEstimate.Total(lines.ConvertAll(line => line.ReportedLadder));
            var profit = LatestProfit.Of(
                estimates.ConvertAll(line => results.LatestYear(line.History.Line)),
                year.LineCorrelation
            );
            var adequacy = new ReserveAdequacy(total, surplus, paid, reported) { Profit = profit };
            results.Adequacy.Add(LineCode.Total, adequacy);
        }

        return results;
    }

    // The accounts of a group or the industry may lack members whose triangles it has.
    private static Term SurplusOf(EntityYear year, List<LineEstimate> estimates)
    {
        if (year.Entity.Filer.Statements.GetValueOrDefault(year.Year) is { } own)
        {
            return own.Traced.Surplus;
        }

        if (year.History?.Closing.Statement is not { } ofMembers)
        {
            return Given.Filed("surplus", null, Exhibit.Statement, year.Year, LineCode.Total);
        }

        Term inAccounts = SumOf(year.Lines, line => line.Closing.Traced.UndiscountedReserves);
        Term inScheduleP = SumOf(estimates, line => line.Reserves.Booked);
        return If(inAccounts >= LeastReservesBehindSurplus * inScheduleP, ofMembers.Traced.Surplus, Term.Unknown);
    }

    private ReserveAdequacy AddLine(EntityYear year, LineEstimate line, Term surplus, ReserveResults results)
    {
        var paid = ChainLadderEstimate.OnPaid(line);
        var reported = ChainLadderEstimate.OnReported(line);
        LinePayout payout = year.PayoutOf(line.History.Line);
        var rows = new AccidentYearResult[line.Years.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            AccidentYearEstimate losses = line.Years[i];
            using var place = AccidentYearPlace.Of(losses.AccidentYear);
            AccidentYearProfit profit = _profits.Of(year, line, losses, payout);
            rows[i] = new(losses, profit, paid.Years[i], reported.Years[i]);
        }

        var adequacy = new ReserveAdequacy(line.Reserves, surplus, paid.Reserves(), reported.Reserves())
        {
            Cells = line.History.Cells,
            Profit = LatestProfit.Of([Array.Find(rows, row => row.Losses.Age == 1)], year.LineCorrelation),
        };
        results.AccidentYears.Add(line.History.Line, rows);
        results.Adequacy.Add(line.History.Line, adequacy);
        foreach (string gap in Gaps(rows, adequacy))
        {
            year.Log.AddRecurring(EstimateIncomplete, year.Year, line.History.Line, gap);
        }

        return adequacy;
    }

    private static IEnumerable<string> Gaps(AccidentYearResult[] rows, ReserveAdequacy adequacy)
    {
        if (!adequacy.Reserves.Estimated.IsKnown)
        {
            yield return "An accident year has neither incurred losses nor any development to go by, so its estimate and the estimated reserves are null.";
        }

        if (!adequacy.Reserves.Booked.IsKnown)
        {
            yield return "An accident year has no incurred losses, so the booked reserves, the deficiency and the estimates on reported losses are null.";
        }
        else if (Array.Exists(rows, row => !row.Losses.ReportedBornhuetterFerguson.IsKnown))
        {
            yield return "An accident year has no bulk reserves or no development to go by, so a Bornhuetter-Ferguson estimate is null and the range is wider.";
        }

        if (Array.Exists(rows, row => !row.Losses.Premium.IsKnown))
        {
            yield return "An accident year has no premium, so its profit is null and its range is wider.";
        }

        if (
            Array.Exists(rows, row =>
                !row.PaidLadder.StandardError.IsKnown || !row.ReportedLadder.StandardError.IsKnown
            )
        )
        {
            yield return "There are too few factors, or an amount is negative, so a chain ladder or its standard error is null.";
        }
    }
}
