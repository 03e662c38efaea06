namespace Keepscore.Domain;

/// <summary>The kinds of business of Woll's Table XVII.</summary>
internal enum LineSegment
{
    Personal,
    CommercialProperty,
    CommercialCasualty,
    Other,
}

internal static class LineSegments
{
    private static readonly (LineSegment Segment, string Lines)[] Members =
    [
        (LineSegment.Personal, "3 4 19.1-19.2-21.1"),
        (LineSegment.CommercialProperty, "1 2 5 8 9.1 12"),
        (LineSegment.CommercialCasualty, "11 16 17 18 19.3-19.4-21.2 22 23 24 25 26 27"),
    ];

    /// <summary>A code that spans segments, such as 21, goes with its first line. The total has none.</summary>
    public static LineSegment? Of(LineCode line)
    {
        LineCode first = LineCatalog.Finest.Select(finest => LineCode.Of(finest.Code)).First(line.Contains);
        foreach (var (segment, lines) in Members)
        {
            if (lines.Split(' ').Any(code => LineCode.Of(code).Contains(first)))
            {
                return line.IsTotal ? null : segment;
            }
        }

        return LineSegment.Other;
    }
}
