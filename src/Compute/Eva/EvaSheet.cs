namespace Keepscore.Compute.Eva;

/// <summary>One line's Exhibit IV.</summary>
internal sealed class EvaSheet : ItemSheet<EvaItem>
{
    /// <summary>Whether Schedule P gave an estimate of its losses, or in a total of some line's.</summary>
    public bool LossesEstimated => this[EvaItem.PremiumOfEstimates].Value > 0;

    public Term EstimatedProfitRatio => Ratio(this[EvaItem.EstimatedEconomicProfit], this[EvaItem.EarnedPremium]);

    public static EvaSheet Total(IReadOnlyList<EvaSheet> lines)
    {
        var total = new EvaSheet();
        total.PutSums(lines, Figures<EvaItem>.Columns);
        return total;
    }
}
