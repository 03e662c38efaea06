using System.Collections.Concurrent;

namespace Keepscore.Transform.Payout;

/// <summary>The shape of a payout pattern, which can be stretched in time to any mean payment date.</summary>
internal sealed class StretchedPattern
{
    // The shape is tabulated in steps of a hundredth of its mean date, up to twenty times that date.
    private const int StepsPerMean = 100;
    private const int Steps = 20 * StepsPerMean;

    private static readonly ConcurrentDictionary<PayoutPattern, StretchedPattern> Known = [];

    // The mean of the lesser of a dollar's lag and each time, for a lag whose own mean is one.
    private readonly double[] _limitedMean = new double[Steps + 1];

    // Close to StepsPerMean, but exact for the table.
    private readonly double _stepsInMean;

    private StretchedPattern(PayoutPattern pattern)
    {
        double yearsPerStep = pattern.AveragePaymentDate / StepsPerMean;
        for (int step = 1; step <= Steps; step++)
        {
            _limitedMean[step] = _limitedMean[step - 1] + StillUnpaid(pattern, (step - 0.5) * yearsPerStep);
        }

        double mean = _limitedMean[Steps];
        _stepsInMean = mean;
        for (int step = 1; step <= Steps; step++)
        {
            _limitedMean[step] /= mean;
        }
    }

    /// <summary>The shape of one of a few built-in patterns. It is worked out once.</summary>
    public static StretchedPattern Of(PayoutPattern typical) => Known.GetOrAdd(typical, static pattern => new(pattern));

    public PaymentLag WithDate(double meanDate) => new(meanDate, years => meanDate * LimitedMean(years / meanDate));

    // What is unpaid at age n has waited n - 0.5 years on average. Between those times it decays at a constant rate.
    private static double StillUnpaid(PayoutPattern pattern, double years)
    {
        int age = (int)(years + 0.5);
        double start = Math.Max(0, age - 0.5);
        double share = (years - start) / (age + 0.5 - start);
        return Math.Pow(pattern.Unpaid(age), 1 - share) * Math.Pow(pattern.Unpaid(age + 1), share);
    }

    private double LimitedMean(double time)
    {
        double steps = time * _stepsInMean;
        if (steps <= 0)
        {
            return time;
        }

        if (steps >= Steps)
        {
            return 1;
        }

        int step = (int)steps;
        return _limitedMean[step] + ((steps - step) * (_limitedMean[step + 1] - _limitedMean[step]));
    }
}
