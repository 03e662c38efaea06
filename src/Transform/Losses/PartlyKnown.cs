namespace Keepscore.Transform.Losses;

/// <summary>An amount that is added over companies, some of which may lack it.</summary>
/// <param name="Size">The losses of all the companies.</param>
/// <param name="SizeLacking">The losses of those that did not give the amount.</param>
internal readonly record struct PartlyKnown(double Sum, double Size, double SizeLacking, bool IsGiven)
{
    private const double MostLacking = 0.01;

    /// <summary>The sum, unless the companies that lack it hold over 1% of the losses.</summary>
    public double? Value => IsGiven && SizeLacking <= MostLacking * Size ? Sum : null;

    public static PartlyKnown Of(double? amount, double size) =>
        new(amount ?? 0, size, amount is null ? size : 0, amount is not null);

    public PartlyKnown Plus(in PartlyKnown other) =>
        new(Sum + other.Sum, Size + other.Size, SizeLacking + other.SizeLacking, IsGiven || other.IsGiven);
}
