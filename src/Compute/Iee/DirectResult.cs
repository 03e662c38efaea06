using Keepscore.Transform.Books;

namespace Keepscore.Compute.Iee;

/// <summary>A line's result on direct business (IEE Part III), beside its result net of reinsurance where the same line is in Part II.</summary>
internal sealed record DirectResult(BookLine Direct, TradeResult Result, BookLine? Net, TradeResult? NetResult)
{
    /// <summary>What reinsurance, ceded and assumed, added to pre-tax profit.</summary>
    public double? ReinsuranceEffect => NetResult?.PretaxProfit - Result.PretaxProfit;

    public double? ReinsuranceEffectOnCombinedRatio => NetResult?.CombinedRatio - Result.CombinedRatio;

    public double? NetToDirectPremiums => Ratio(Net?.PremiumsWritten, Direct.PremiumsWritten);

    /// <summary>Every line of either part, and the total. A line in one part only has zeros in the other.</summary>
    public static IEnumerable<DirectResult> Of(DirectYear year)
    {
        IReadOnlyList<BookLine> net = year.Net ?? [];
        IEnumerable<BookLine> assumedOnly = net.Where(line => !year.Direct.Any(direct => direct.Line.Overlaps(line.Line))).Select(line => BookLine.Zero(year.Year, line.Line));
        foreach (BookLine direct in year.Direct.Concat(assumedOnly).OrderBy(line => line.Line.Index))
        {
            // Where Part II is coded more coarsely, the line's net result cannot be told.
            BookLine[] same = [.. net.Where(line => line.Line.Overlaps(direct.Line))];
            BookLine? exact = Array.Find(same, line => line.Line == direct.Line);
            bool comparable = year.Net is not null && Array.TrueForAll(same, line => direct.Line.Contains(line.Line));
            yield return Of(direct, exact ?? (comparable ? BookLine.Total(year.Year, same) : null));
        }

        yield return Of(BookLine.Total(year.Year, year.Direct), year.Net is null ? null : BookLine.Total(year.Year, net));
    }

    private static DirectResult Of(BookLine direct, BookLine? net) => new(direct, TradeResult.Of(direct), net, net is null ? null : TradeResult.Of(net));
}
