namespace Keepscore.Compute.Backtesting;

/// <summary>A case's size: under $1 million, $10 million or $100 million, or more.</summary>
internal enum CaseSize
{
    Small,
    Medium,
    Large,
    Largest,
}

/// <summary>Cases that are scored together.</summary>
/// <param name="Line">The cases' line, or the total.</param>
/// <param name="Size">Their size, or null for all sizes.</param>
internal sealed record CaseGroup<T>(LineCode Line, CaseSize? Size, IReadOnlyList<T> Cases);

internal static class CaseGroups
{
    /// <summary>All the cases, then those of each line, then those of each size from the smallest.</summary>
    public static IEnumerable<CaseGroup<T>> Of<T>(
        IReadOnlyList<T> cases,
        Func<T, LineCode> line,
        Func<T, double> dollars
    )
    {
        if (cases.Count > 0)
        {
            yield return new(LineCode.Total, null, cases);
        }

        foreach (IGrouping<LineCode, T> ofLine in cases.GroupBy(line).OrderBy(group => group.Key.Index))
        {
            yield return new(ofLine.Key, null, [.. ofLine]);
        }

        IEnumerable<IGrouping<CaseSize, T>> sizes = cases.GroupBy(one => SizeOf(dollars(one)));
        foreach (IGrouping<CaseSize, T> ofSize in sizes.OrderBy(group => dollars(group.First())))
        {
            yield return new(LineCode.Total, ofSize.Key, [.. ofSize]);
        }
    }

    private static CaseSize SizeOf(double dollars) =>
        dollars switch
        {
            < 1e6 => CaseSize.Small,
            < 1e7 => CaseSize.Medium,
            < 1e8 => CaseSize.Large,
            _ => CaseSize.Largest,
        };
}
