namespace Keepscore.Compute.Backtesting;

internal enum LossPredictor
{
    /// <summary>The estimate that a run publishes.</summary>
    Estimated,

    /// <summary>The company's own figures.</summary>
    Booked,
    PaidChainLadder,
    ReportedChainLadder,
}

/// <summary>What one predictor expects of a triangle, or what came of it.</summary>
/// <param name="Latest">The latest accident year's incurred losses.</param>
/// <param name="Reserves">All the accident years' incurred losses, less what was paid by the valuation date.</param>
internal sealed record LossFigures(double Latest, double Reserves)
{
    /// <summary>What all the accident years have paid by age 10.</summary>
    public double? PaidAtTen { get; init; }

    /// <summary>The higher it is, the likelier the predictor takes a material deficiency to be.</summary>
    public double Alarm { get; init; }

    /// <summary>The probability of a material deficiency, where the predictor gives one.</summary>
    public double? Probability { get; init; }

    public Interval? Reserves90 { get; init; }

    public Interval? Reserves50 { get; init; }

    public Interval? Latest90 { get; init; }
}

internal readonly record struct Interval(double Low, double High)
{
    /// <summary>How far an outcome falls outside.</summary>
    public double Miss(double outcome) => Math.Max(0, Math.Max(Low - outcome, outcome - High));
}

/// <summary>One company's triangle of one line, whose later incurred losses are known.</summary>
/// <param name="Premium">The latest accident year's, if it was given.</param>
internal sealed record LossCase(
    string Company,
    LineCode Line,
    double? Premium,
    LossFigures Actual,
    IReadOnlyDictionary<LossPredictor, LossFigures> Predictions
)
{
    public double BookedReserves => Predictions[LossPredictor.Booked].Reserves;

    public bool WasDeficient => Actual.Reserves > BookedReserves * (1 + Reserves.LossReserves.Material);
}
