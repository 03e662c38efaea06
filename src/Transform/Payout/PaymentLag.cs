using MathNet.Numerics;

namespace Keepscore.Transform.Payout;

/// <summary>The time from an accident to the payment of a dollar of its losses.</summary>
/// <param name="Mean">The mean lag, in years.</param>
/// <param name="LimitedMean">The mean of the lesser of the lag and a number of years.</param>
internal readonly record struct PaymentLag(double Mean, Func<double, double> LimitedMean)
{
    private const double LeastTailRate = 0.02;
    private const double MostTailRate = 0.98;

    /// <summary>A lag with a gamma distribution. The higher its shape, the less is paid soon after the accident.</summary>
    public static PaymentLag Gamma(double shape, double mean) => new(mean, years =>
        {
            if (years <= 0)
            {
                return years;
            }

            double scaled = years * shape / mean;
            double ofThosePaid = mean * SpecialFunctions.GammaLowerRegularized(shape + 1, scaled);
            return ofThosePaid + (years * SpecialFunctions.GammaUpperRegularized(shape, scaled));
        });

    /// <summary>This lag, with a share of the losses having another.</summary>
    public PaymentLag MixedWith(double share, PaymentLag other)
    {
        Func<double, double> own = LimitedMean;
        return new(((1 - share) * Mean) + (share * other.Mean), years =>
            ((1 - share) * own(years)) + (share * other.LimitedMean(years))
        );
    }

    /// <summary>The share unpaid of the losses from accidents that are spread evenly between two ages, in years.</summary>
    public double Unpaid(double youngest, double oldest) =>
        (LimitedMean(oldest) - LimitedMean(youngest)) / (oldest - youngest);

    /// <summary>The share of an accident year's losses that is unpaid at an age, which need not be whole.</summary>
    public double Unpaid(double age) => LimitedMean(age) - LimitedMean(age - 1);

    /// <summary>The sum of an accident year's unpaid shares at an age and at all later ones.</summary>
    public double UnpaidFrom(int age) => Mean - LimitedMean(age - 1);

    /// <summary>The pattern of a year of evenly spread accidents.</summary>
    public PayoutPattern ToPattern()
    {
        Span<double> paid = stackalloc double[PayoutPattern.Ages];
        double paidSoFar = 0;
        for (int age = 1; age <= paid.Length; age++)
        {
            paidSoFar = Math.Clamp(1 - Unpaid(age), paidSoFar, 1);
            paid[age - 1] = paidSoFar;
        }

        // A pattern's date is the sum of its unpaid shares, so the tail rate is the one that keeps their sum from age 10.
        double tailRate = Ratio(1 - paidSoFar, UnpaidFrom(PayoutPattern.Ages)) ?? MostTailRate;
        return new(paid, Math.Clamp(tailRate, LeastTailRate, MostTailRate));
    }
}
