using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Iee;

/// <summary>A line of direct business (IEE Part III), beside the same line net of reinsurance if Part II has it.</summary>
internal sealed record DirectResult(LineAccounts Direct, LineAccounts? Net)
{
    public TradeResult Result { get; } = TradeResult.Of(Direct);

    public TradeResult? NetResult { get; } = Net is null ? null : TradeResult.Of(Net);

    /// <summary>What reinsurance, ceded and assumed, added to pre-tax profit.</summary>
    public double? ReinsuranceEffect => NetResult?.PretaxProfit.OrNull - Result.PretaxProfit.OrNull;

    public double? ReinsuranceEffectOnCombinedRatio => NetResult?.CombinedRatio.OrNull - Result.CombinedRatio.OrNull;

    public double? NetToDirectPremiums => Ratio(Net?.PremiumsWritten, Direct.PremiumsWritten);

    /// <summary>Every line of either part, and the total. A line in one part only has zeros in the other.</summary>
    public static IEnumerable<DirectResult> Of(DirectYear year)
    {
        IEnumerable<LineAccounts> assumedOnly = (year.Net ?? [])
            .Where(net => !year.Direct.Any(direct => direct.Line.Overlaps(net.Line)))
            .Select(net => LineAccounts.Zero(year.Year, net.Line));
        foreach (LineAccounts direct in year.Direct.Concat(assumedOnly).OrderBy(line => line.Line.Index))
        {
            yield return new(direct, NetOf(direct.Line, year));
        }

        LineAccounts? netTotal = year.Net is null ? null : LineAccounts.Total(year.Year, year.Net);
        yield return new(LineAccounts.Total(year.Year, year.Direct), netTotal);
    }

    // Where Part II is coded more coarsely, the line's net result cannot be told.
    private static LineAccounts? NetOf(LineCode line, DirectYear year)
    {
        if (year.Net is null)
        {
            return null;
        }

        if (year.Net.FirstOrDefault(net => net.Line == line) is { } exact)
        {
            return exact;
        }

        LineAccounts[] overlapping = [.. year.Net.Where(net => net.Line.Overlaps(line))];
        return overlapping.All(net => line.Contains(net.Line)) ? LineAccounts.Total(year.Year, overlapping) : null;
    }
}
