namespace Keepscore.Transform.Losses;

/// <summary>
/// Two amounts that are added up together, so that a company that lacks one of them cannot distort their ratio.
/// </summary>
internal readonly record struct Quotient(double Part, double Whole)
{
    /// <summary>The ratio, which is null unless the whole is positive.</summary>
    public double? Value => Ratio(Part, Whole);

    /// <summary>Both amounts, or nothing where either is unknown.</summary>
    public static Quotient Of(double? part, double? whole) =>
        part is null || whole is null ? default : new(part.Value, whole.Value);

    public Quotient Plus(Quotient other, double weight) =>
        new(Part + (weight * other.Part), Whole + (weight * other.Whole));

    /// <summary>The ratio after some more of the whole has been added at a prior ratio: a credibility blend.</summary>
    public double Toward(double prior, double priorWhole) =>
        Whole > 0 ? (Part + (priorWhole * prior)) / (Whole + priorWhole) : prior;
}
