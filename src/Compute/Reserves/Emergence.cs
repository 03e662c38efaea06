using Keepscore.Transform.Losses;

namespace Keepscore.Compute.Reserves;

/// <summary>
/// One measure of losses at each age, as a share of incurred losses at the last age that the industry's triangles
/// reach. Unlike a payout pattern it may fall, and may pass 1, as where case reserves are too strong.
/// </summary>
internal sealed class Emergence
{
    // Bounds that keep a thin triangle's shares finite and positive.
    private const double LeastStep = 0.01;
    private const double MostStep = 2;
    private const double LeastAtLastAge = 0.3;

    // The share at the last age is read from this many of the oldest accident years.
    private const int OldestYears = 3;

    private readonly double[] _shares;

    /// <summary>Chains the steps. Until <see cref="EndAt"/> says otherwise, the last age's share is 1.</summary>
    /// <param name="steps">From age 1, the amount at each age over the amount at the next.</param>
    public Emergence(ReadOnlySpan<double> steps) => _shares = DevelopmentFit.Chain(steps, LeastStep, MostStep);

    public int LastAge => _shares.Length;

    public double AtLastAge => _shares[^1];

    /// <summary>The youngest age whose accident year is ripe enough to tell the share at the last age.</summary>
    public int FirstRipeAge => Math.Max(2, LastAge - OldestYears + 1);

    /// <summary>The share at an age. It stands still after the last age.</summary>
    public double this[int age] => _shares[Math.Min(age, LastAge) - 1];

    /// <summary>The amount at an age over the amount at the next.</summary>
    public double Step(int age) => this[age] / this[age + 1];

    /// <summary>An accident year's amount and its booked losses, each developed from its age to the last.</summary>
    public Quotient Developed(Quotient amountToBooked, int age, Emergence booked) =>
        new(amountToBooked.Part * AtLastAge / this[age], amountToBooked.Whole / booked[age]);

    /// <summary>Scales the shares so that the last is this one, within bounds.</summary>
    public void EndAt(double share)
    {
        double scale = Math.Clamp(share, LeastAtLastAge, 1) / AtLastAge;
        for (int i = 0; i < _shares.Length; i++)
        {
            _shares[i] *= scale;
        }
    }
}
