using Keepscore.Compute.Iee;

namespace Keepscore.Compute.Surplus;

/// <summary>The range of each line's return over the methods, and its result against target (Kneuer 23 and 24).</summary>
internal sealed class ReturnRanges
{
    private readonly Dictionary<LineCode, (SurplusShare Lowest, SurplusShare Highest)> _ranges = [];

    public void Add(LineCode line, SurplusShare share)
    {
        if (share.ReturnOnSurplus is null)
        {
            return;
        }

        var (lowest, highest) = _ranges.GetValueOrDefault(line, (share, share));
        _ranges[line] = (
            share.ReturnOnSurplus < lowest.ReturnOnSurplus ? share : lowest,
            share.ReturnOnSurplus > highest.ReturnOnSurplus ? share : highest
        );
    }

    public void Publish(EntityYear year, IEnumerable<IeeAllocation> lines, IeeAllocation total)
    {
        double? totalShortfall = 0;
        foreach (IeeAllocation line in lines)
        {
            double? target = year.Run.Assumptions(line.Line).TargetOperatingMargin
                ?? year.Run.OperatingMargin(line.Line, year.Year);

            // Formula 24, in a form that also serves a line without premium, of which no profit is asked.
            double premium = line.PremiumsEarned.Value;
            double? targetProfit = premium > 0 ? target * premium : 0;
            double? shortfall = targetProfit - line.ProfitOnInsurance.OrNull;
            totalShortfall += shortfall;
            year.Add(line.Line, Returns(line, target, shortfall));
        }

        double? totalTarget = Ratio(totalShortfall + total.ProfitOnInsurance.OrNull, total.PremiumsEarned.Value);
        year.Add(LineCode.Total, Returns(total, totalTarget, totalShortfall));
    }

    private LineReturns Returns(IeeAllocation line, double? target, double? shortfall)
    {
        double? margin = line.OperatingMargin.OrNull;
        return _ranges.TryGetValue(line.Line, out var range)
            ? new(range.Lowest, range.Highest, margin, target, shortfall)
            : new(null, null, margin, target, shortfall);
    }
}
