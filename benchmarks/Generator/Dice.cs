namespace Keepscore.Generator;

/// <summary>Seeded draws. Each subject has dice of its own, so that it comes out the same whatever else is generated.</summary>
internal sealed class Dice(int seed, params int[] subject)
{
    // Random's streams for nearby seeds are correlated, so the keys are stirred first.
    private readonly Random _random = new((int)(subject.Aggregate(Stir(0, seed), Stir) >> 33));

    public double Between(double least, double most) => least + ((most - least) * _random.NextDouble());

    public bool Chance(double probability) => _random.NextDouble() < probability;

    public int Below(int limit) => _random.Next(limit);

    /// <summary>A bell-shaped draw with mean 0 and deviation 1, never beyond 3.</summary>
    public double Bell() => Between(-1, 1) + Between(-1, 1) + Between(-1, 1);

    /// <summary>A positive, skewed multiplier with mean 1.</summary>
    public double Factor(double deviation) => Math.Exp(deviation * (Bell() - (deviation / 2)));

    private static ulong Stir(ulong state, int key)
    {
        ulong product = (state + (uint)key + 1) * 0x9E3779B97F4A7C15;
        return (product ^ (product >> 29)) * 0xBF58476D1CE4E5B9;
    }
}
