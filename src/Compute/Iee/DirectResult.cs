using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Iee;

/// <summary>A line's result on direct business (IEE Part III), beside its result net of reinsurance where the same line is in Part II.</summary>
internal sealed record DirectResult(LineAccounts Direct, TradeResult Result, LineAccounts? Net, TradeResult? NetResult)
{
    /// <summary>What reinsurance, ceded and assumed, added to pre-tax profit.</summary>
    public double? ReinsuranceEffect => NetResult?.PretaxProfit - Result.PretaxProfit;

    public double? ReinsuranceEffectOnCombinedRatio => NetResult?.CombinedRatio - Result.CombinedRatio;

    public double? NetToDirectPremiums => Ratio(Net?.PremiumsWritten, Direct.PremiumsWritten);

    /// <summary>Every line of either part, and the total. A line in one part only has zeros in the other.</summary>
    public static IEnumerable<DirectResult> Of(DirectYear year)
    {
        IReadOnlyList<LineAccounts> net = year.Net ?? [];
        IEnumerable<LineAccounts> assumedOnly = net.Where(line =>
                !year.Direct.Any(direct => direct.Line.Overlaps(line.Line))
            )
            .Select(line => LineAccounts.Zero(year.Year, line.Line));
        foreach (LineAccounts direct in year.Direct.Concat(assumedOnly).OrderBy(line => line.Line.Index))
        {
            // Where Part II is coded more coarsely, the line's net result cannot be told.
            LineAccounts[] same = [.. net.Where(line => line.Line.Overlaps(direct.Line))];
            LineAccounts? exact = Array.Find(same, line => line.Line == direct.Line);
            bool comparable = year.Net is not null && Array.TrueForAll(same, line => direct.Line.Contains(line.Line));
            yield return Of(direct, exact ?? (comparable ? LineAccounts.Total(year.Year, same) : null));
        }

        yield return Of(
            LineAccounts.Total(year.Year, year.Direct),
            year.Net is null ? null : LineAccounts.Total(year.Year, net)
        );
    }

    private static DirectResult Of(LineAccounts direct, LineAccounts? net) =>
        new(direct, TradeResult.Of(direct), net, net is null ? null : TradeResult.Of(net));
}
