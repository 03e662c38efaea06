namespace Keepscore.Transform.Losses;

/// <summary>Adds members' triangles into a group's or the industry's, by statement year and line.</summary>
/// <param name="isIndustry">Whether to build the typical company's experience too.</param>
internal sealed class LossHistorySum(bool isIndustry)
{
    private readonly Dictionary<YearLine, LossHistory> _sums = [];
    private readonly Dictionary<YearLine, TypicalLosses> _typical = [];

    public LossHistory[] Sums => [.. _sums.Values.OrderBy(sum => (sum.Year, sum.Line.Index))];

    public TypicalLosses[] Typical => [.. _typical.Values.OrderBy(sum => (sum.Year, sum.Line.Index))];

    /// <summary>Adds a member's triangles of the years in which it belongs.</summary>
    public void Add(IEnumerable<LossHistory> member, Func<int, bool> belongs)
    {
        foreach (LossHistory history in member.Where(history => belongs(history.Year)))
        {
            _sums.GetOrAdd(new YearLine(history.Year, history.Line), key => new(key.Line, key.Year)).Add(history);
            if (isIndustry)
            {
                _typical
                    .GetOrAdd(new YearLine(history.Year, history.Line), key => new(key.Line, key.Year))
                    .Add(history);
            }
        }
    }
}
