namespace Keepscore.Transform.Payout;

/// <summary>How a payout pattern was made.</summary>
internal enum PatternMethod
{
    /// <summary>A patterns file.</summary>
    Supplied,

    /// <summary>The entity's own triangle, blended with the industry's by credibility.</summary>
    OwnTriangle,

    /// <summary>The industry's triangle, as the entity has none that shows development.</summary>
    IndustryTriangle,

    /// <summary>The patterns of the several Schedule P lines that a coarse code spans.</summary>
    Combined,

    /// <summary>A gamma curve, fitted to the reserves of a line whose whole history is known.</summary>
    NewLineFit,

    /// <summary>A typical pattern, stretched to fit the reserves of an established line.</summary>
    ReserveFit,

    /// <summary>McClenahan's exponential curve, which a report delay asks for.</summary>
    McclenahanCurve,

    /// <summary>The nearest of Woll's industry patterns.</summary>
    Woll1985,
}

/// <summary>The coarser names of the methods, which <c>pattern_source</c> keeps.</summary>
internal enum PatternSource
{
    Supplied,
    Own,
    Industry,
    Combined,
    Mcclenahan,
    Woll1985,
}

internal static class PatternMethods
{
    public static PatternSource Source(this PatternMethod method) =>
        method switch
        {
            PatternMethod.Supplied => PatternSource.Supplied,
            PatternMethod.OwnTriangle => PatternSource.Own,
            PatternMethod.IndustryTriangle => PatternSource.Industry,
            PatternMethod.Combined => PatternSource.Combined,
            PatternMethod.NewLineFit or PatternMethod.ReserveFit or PatternMethod.McclenahanCurve =>
                PatternSource.Mcclenahan,
            PatternMethod.Woll1985 => PatternSource.Woll1985,
        };
}
