namespace Keepscore.Transform.Losses;

/// <summary>Adds members' triangles into a group's or the industry's, by statement year and line.</summary>
/// <param name="isIndustry">Whether to build the typical company's experience too.</param>
internal sealed class LossHistorySum(bool isIndustry)
{
    private readonly Dictionary<(int Year, LineCode Line), LossHistory> _sums = [];
    private readonly Dictionary<(int Year, LineCode Line), TypicalLosses> _typical = [];

    public IReadOnlyList<LossHistory> Sums => [.. _sums.Values.OrderBy(sum => (sum.Year, sum.Line.Index))];

    public IReadOnlyList<TypicalLosses> Typical => [.. _typical.Values.OrderBy(sum => (sum.Year, sum.Line.Index))];

    /// <summary>Adds a member's triangles of the years in which it belongs.</summary>
    public void Add(IEnumerable<LossHistory> member, Func<int, bool> belongs)
    {
        foreach (LossHistory history in member.Where(history => belongs(history.Year)))
        {
            _sums.GetOrAdd((history.Year, history.Line), key => new(key.Line, key.Year)).Add(history);
            if (isIndustry)
            {
                _typical.GetOrAdd((history.Year, history.Line), key => new(key.Line, key.Year)).Add(history);
            }
        }
    }
}
