using Keepscore.Compute.Reserves;
using MathNet.Numerics.Distributions;

namespace Keepscore.Compute.Backtesting;

/// <summary>What each predictor makes of a whole triangle. Reserves leave out the prior years', whose outcome is unknown.</summary>
internal static class LossPredictions
{
    public static LossFigures Of(LineEstimate line, LossPredictor predictor) =>
        predictor switch
        {
            LossPredictor.Estimated => Estimated(line),
            LossPredictor.Booked => Booked(line),
            LossPredictor.PaidChainLadder => PaidChainLadder(line),
            LossPredictor.ReportedChainLadder => ChainLadder(line, ChainLadderEstimate.OnReported(line)),
        };

    private static LossFigures Estimated(LineEstimate line)
    {
        LossReserves reserves = line.Reserves;
        AccidentYearEstimate latest = line.Years[^1];
        return new(latest.Estimated.Value, WithoutPrior(line, reserves.Estimated))
        {
            PaidAtTen = line.Years.Sum(year => year.PaidAtTen.Value),
            Alarm = reserves.ProbabilityDeficient.Value,
            Probability = reserves.ProbabilityDeficient.Value,
            Reserves90 = new(WithoutPrior(line, reserves.P05), WithoutPrior(line, reserves.P95)),
            Reserves50 = new(WithoutPrior(line, reserves.P25), WithoutPrior(line, reserves.P75)),
            Latest90 = new(latest.P05.Value, latest.P95.Value),
        };
    }

    private static LossFigures Booked(LineEstimate line) =>
        new(line.Years[^1].Booked.Value, WithoutPrior(line, line.Reserves.Booked))
        {
            Alarm = line.History.LastDevelopment.Value ?? 0,
        };

    private static LossFigures PaidChainLadder(LineEstimate line)
    {
        LossFigures figures = ChainLadder(line, ChainLadderEstimate.OnPaid(line));
        return figures with { PaidAtTen = figures.Reserves + line.Years.Sum(year => year.Paid.Value) };
    }

    // A triangle without any factor stays as it is.
    private static LossFigures ChainLadder(LineEstimate line, ChainLadderEstimate ladder)
    {
        AccidentYearEstimate year = line.Years[^1];
        Projection latest = ladder.Years[^1];
        Projection all = ladder.Reserves();
        double reserves = WithoutPrior(line, all.Amount.Or(line.Reserves.Prior));
        return new(latest.Amount.Or(year.Paid).Value, reserves)
        {
            Alarm = reserves / WithoutPrior(line, line.Reserves.Booked),
            Reserves90 = MackInterval(reserves, all.StandardError, 0.9),
            Reserves50 = MackInterval(reserves, all.StandardError, 0.5),
            Latest90 = MackInterval(latest.Amount.Value, latest.StandardError, 0.9),
        };
    }

    // Lognormal, as Mack advises, or normal where the mean is not positive.
    private static Interval? MackInterval(double mean, Term standardError, double coverage)
    {
        if (standardError.OrNull is not { } error)
        {
            return null;
        }

        double deviate = Normal.InvCDF(0, 1, (1 + coverage) / 2);
        if (mean <= 0)
        {
            return new(mean - (deviate * error), mean + (deviate * error));
        }

        double variance = Math.Log(1 + Math.Pow(error / mean, 2));
        double median = mean * Math.Exp(-variance / 2);
        double reach = Math.Exp(deviate * Math.Sqrt(variance));
        return new(median / reach, median * reach);
    }

    private static double WithoutPrior(LineEstimate line, Term reserves) =>
        reserves.Value - line.History.Known.ReservesBeyondTen;
}
