using MathNet.Numerics.Statistics;

namespace Keepscore.Compute.Backtesting;

/// <summary>How one predictor of losses did over one or more cases. A measure is null where it cannot be taken.</summary>
internal sealed class LossScore(IReadOnlyList<LossCase> cases, LossPredictor predictor)
{
    // In the interval score of a 90% range, 2 / (1 - 0.9).
    private const double MissPenalty = 20;

    public int Cases => cases.Count;

    public LossPredictor Predictor => predictor;

    /// <summary>The mean absolute error of the latest accident year's loss ratio, in the cases that have premium.</summary>
    public double? LossRatioError => cases.Average(one => LatestMiss(one) / one.Premium);

    /// <summary>The same, weighted by premium.</summary>
    public double? WeightedLossRatioError =>
        Ratio(cases.Where(one => one.Premium is not null).Sum(LatestMiss), cases.Sum(one => one.Premium));

    /// <summary>The mean absolute error of the reserves, as a share of booked reserves.</summary>
    public double ReserveError => cases.Average(one => Math.Abs(ReserveExcess(one)) / one.BookedReserves);

    /// <summary>The same, weighted by booked reserves.</summary>
    public double WeightedReserveError =>
        cases.Sum(one => Math.Abs(ReserveExcess(one))) / cases.Sum(one => one.BookedReserves);

    /// <summary>The mean error of the reserves with its sign: positive where less was needed than predicted.</summary>
    public double ReserveBias => cases.Average(one => ReserveExcess(one) / one.BookedReserves);

    /// <summary>The mean absolute error of all accident years' paid losses at age 10, as a share of the actual.</summary>
    public double? PaidError =>
        cases.Average(one => Ratio(Distance(Predicted(one).PaidAtTen, one.Actual.PaidAtTen), one.Actual.PaidAtTen));

    /// <summary>The chance that a case that proved deficient had a higher alarm than one that did not.</summary>
    public double? Auc
    {
        get
        {
            double[] ranks = cases.Select(one => Predicted(one).Alarm).Ranks(RankDefinition.Average);
            double[] ofDeficient = [.. ranks.Where((_, i) => cases[i].WasDeficient)];
            double deficient = ofDeficient.Length;
            return Ratio(ofDeficient.Sum() - (deficient * (deficient + 1) / 2), deficient * (Cases - deficient));
        }
    }

    public double? MeanProbability => cases.Average(one => Predicted(one).Probability);

    public double ShareDeficient => (double)cases.Count(one => one.WasDeficient) / Cases;

    public double? Coverage90 => cases.Average(one => Covers(Predicted(one).Reserves90, one.Actual.Reserves));

    public double? Coverage50 => cases.Average(one => Covers(Predicted(one).Reserves50, one.Actual.Reserves));

    public double? LatestCoverage90 => cases.Average(one => Covers(Predicted(one).Latest90, one.Actual.Latest));

    /// <summary>The width of the reserves' 90% range and a penalty for missing, as a share of booked reserves.</summary>
    public double? IntervalScore =>
        cases.Average(one => Penalized(Predicted(one).Reserves90, one.Actual.Reserves) / one.BookedReserves);

    private static double? Distance(double? one, double? other) => (one - other) is { } gap ? Math.Abs(gap) : null;

    private static double? Covers(Interval? range, double outcome) =>
        range?.Miss(outcome) switch
        {
            null => null,
            0 => 1,
            _ => 0,
        };

    private static double? Penalized(Interval? range, double outcome) =>
        range?.High - range?.Low + (MissPenalty * range?.Miss(outcome));

    private LossFigures Predicted(LossCase one) => one.Predictions[predictor];

    private double LatestMiss(LossCase one) => Math.Abs(Predicted(one).Latest - one.Actual.Latest);

    private double ReserveExcess(LossCase one) => Predicted(one).Reserves - one.Actual.Reserves;
}
