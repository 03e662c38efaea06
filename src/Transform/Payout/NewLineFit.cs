namespace Keepscore.Transform.Payout;

/// <summary>
/// Finds the payout of a line whose whole history is known. Its first years' payments cannot tell a long lag from a slow
/// start, so both the mean and the shape are sought. Each pair on a grid is weighed by how well it gives the share of
/// losses paid at every year-end, and by how near it is to what is typical of the line.
/// </summary>
internal static class NewLineFit
{
    // How far companies lie from the typical shape and mean, as standard deviations of the logarithm.
    private const double ShapeSpread = 0.4;
    private const double MeanSpread = 0.45;

    // No reserves are exact, so a smaller miss than this in the log odds of being paid counts for no more.
    private const double LeastMiss = 0.04;
    private const double LeastShare = 0.0001;

    private static readonly Candidate Lifetime = new(0, 0, TypicalLag.Lifetime);

    private static readonly Candidate[] Candidates =
    [
        .. from logShape in LogsBetween(0.2, 6, step: 0.15)
        from logMean in LogsBetween(0.05, 15, step: 0.07)
        select new Candidate(logShape, logMean, PaymentLag.Gamma(Math.Exp(logShape), Math.Exp(logMean))),
    ];

    /// <param name="years">The line's years back to its first, the latest first.</param>
    public static PaymentLag Of(LineYear[] years, TypicalLag typical)
    {
        YearEnd[] yearEnds = YearEnd.AllOf(years);
        double typicalShape = Math.Log(typical.Shape);
        double typicalMean = Math.Log(typical.Mean);
        double weights = 0;
        double logShapes = 0;
        double logMeans = 0;
        foreach (Candidate candidate in Candidates)
        {
            double shapeGap = (candidate.LogShape - typicalShape) / ShapeSpread;
            double meanGap = (candidate.LogMean - typicalMean) / MeanSpread;
            double nearness = Math.Exp(-((shapeGap * shapeGap) + (meanGap * meanGap)) / 2);
            double weight = nearness * Likelihood(candidate, yearEnds, typical.LifetimeShare);
            weights += weight;
            logShapes += weight * candidate.LogShape;
            logMeans += weight * candidate.LogMean;
        }

        var ordinary = PaymentLag.Gamma(Math.Exp(logShapes / weights), Math.Exp(logMeans / weights));
        return ordinary.MixedWith(typical.LifetimeShare, TypicalLag.Lifetime);
    }

    // The misses are normal with an unknown scatter, so a line that no curve fits well stays near the typical one.
    private static double Likelihood(Candidate candidate, YearEnd[] yearEnds, double lifetimeShare)
    {
        double squares = 0;
        foreach (YearEnd yearEnd in yearEnds)
        {
            double unpaid =
                ((1 - lifetimeShare) * candidate.Unpaid(yearEnd.SharesByHalfYear))
                + (lifetimeShare * yearEnd.OfLifetime);
            double miss = LogOdds(unpaid) - yearEnd.LogOddsUnpaid;
            squares += (miss * miss) + (LeastMiss * LeastMiss);
        }

        return Math.Pow(squares, -yearEnds.Length / 2.0);
    }

    private static double LogOdds(double share)
    {
        double bounded = Math.Clamp(share, LeastShare, 1 - LeastShare);
        return Math.Log(bounded / (1 - bounded));
    }

    private static IEnumerable<double> LogsBetween(double least, double most, double step) =>
        Enumerable.Range(0, (int)(Math.Log(most / least) / step) + 1).Select(i => Math.Log(least) + (i * step));

    private sealed class Candidate(double logShape, double logMean, PaymentLag lag)
    {
        private readonly double[] _unpaidByHalfYear =
        [
            .. Enumerable
                .Range(0, 2 * ReserveHistory.MostYears)
                .Select(half => lag.Unpaid(half / 2.0, (half + 1) / 2.0)),
        ];

        public double LogShape => logShape;

        public double LogMean => logMean;

        /// <summary>The share that this lag leaves unpaid of losses that occurred in these shares, the latest first.</summary>
        public double Unpaid(double[] sharesByHalfYear)
        {
            double unpaid = 0;
            for (int half = 0; half < sharesByHalfYear.Length; half++)
            {
                unpaid += sharesByHalfYear[half] * _unpaidByHalfYear[half];
            }

            return unpaid;
        }
    }

    /// <param name="SharesByHalfYear">When the losses so far occurred, the latest half-year first.</param>
    /// <param name="LogOddsUnpaid">The log odds that a dollar of those losses is still in the reserves.</param>
    private sealed record YearEnd(double[] SharesByHalfYear, double LogOddsUnpaid)
    {
        public double OfLifetime { get; } = Lifetime.Unpaid(SharesByHalfYear);

        public static YearEnd[] AllOf(LineYear[] years) =>
            [
                .. Enumerable
                    .Range(0, years.Length)
                    .Where(back => years[back].Losses > 0)
                    .Select(back => Of(years[back..])),
            ];

        private static YearEnd Of(LineYear[] years)
        {
            double losses = years.Sum(year => year.Losses);
            double[] shares = new double[2 * years.Length];
            for (int back = 0; back < years.Length; back++)
            {
                double inSecondHalf = 0.5 + (2 * years[back].Lateness);
                shares[2 * back] = inSecondHalf * years[back].Losses / losses;
                shares[(2 * back) + 1] = (1 - inSecondHalf) * years[back].Losses / losses;
            }

            return new(shares, LogOdds(years[0].Reserves / losses));
        }
    }
}
