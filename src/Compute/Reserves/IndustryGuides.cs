using System.Collections.Concurrent;
using Keepscore.Transform.Filers;
using Keepscore.Transform.Losses;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Reserves;

/// <summary>The industry's guide to each line and statement year. Safe to share between threads.</summary>
internal sealed class IndustryGuides(Filer industry, PayoutSelector payouts, Func<LineCode, Assumptions> assumptions)
{
    private readonly ConcurrentDictionary<YearLine, IndustryGuide?> _guides = [];

    /// <summary>The guide for a triangle: the industry's of the same statement year, or without one its own.</summary>
    public IndustryGuide For(LossExperience history)
    {
        if (
            _guides.GetOrAdd(new(history.Year, history.Line), static (key, guides) => guides.Find(key), this) is
            { } guide
        )
        {
            return guide;
        }

        var alone = new TypicalLosses(history.Line, history.Year);
        alone.Add(history);
        return Of(alone);
    }

    private IndustryGuide? Find(YearLine key) =>
        industry.Typical.FirstOrDefault(typical => typical.Line == key.Line && typical.Year == key.Year) is { } found
            ? Of(found)
            : null;

    // A pattern may be borrowed from a later statement, which must not enter an estimate.
    private IndustryGuide Of(TypicalLosses typical)
    {
        LinePayout payout = payouts.For(typical.Line, typical.Year);
        Traced<PayoutPattern> pattern =
            payout.PatternYear > typical.Year
                ? new(WollPatterns.Nearest(typical.Line), Trace.Of($"the nearest industry pattern of 1985"))
                : new(payout.Pattern, payout.Trace?.OfIndustry());
        return new(typical, pattern, assumptions(typical.Line).ReserveRecency);
    }
}
