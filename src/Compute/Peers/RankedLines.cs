namespace Keepscore.Compute.Peers;

/// <summary>
/// The lines under which entities are ranked. Each is ranked under the codes that it filed. Where some filing of the
/// run joins lines, as 21 joins 21.1 and 21.2, those who file the parts are also ranked on their sum.
/// </summary>
/// <param name="filed">The codes of one exhibit, over all companies and years.</param>
internal sealed class RankedLines(IEnumerable<LineCode> filed)
{
    private readonly HashSet<LineCode> _joined =
    [
        .. filed.Distinct().Where(JoinsLines).Select(line => line.Comparable),
    ];

    /// <summary>Each line to rank, with the rows of one entity and year that make it up.</summary>
    public IEnumerable<(LineCode Line, T[] Parts)> Of<T>(IReadOnlyList<T> rows, Func<T, LineCode> lineOf)
    {
        foreach (T row in rows.Where(row => !_joined.Contains(lineOf(row))))
        {
            yield return (lineOf(row), [row]);
        }

        foreach (
            var parts in rows.Where(row => _joined.Contains(lineOf(row).Comparable))
                .GroupBy(row => lineOf(row).Comparable)
        )
        {
            yield return (parts.Key, [.. parts]);
        }
    }

    private static bool JoinsLines(LineCode line) =>
        !line.IsTotal && LineCode.All.Any(part => !part.IsScheduleP && line.Contains(part) && !part.Contains(line));
}
