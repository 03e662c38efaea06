namespace Keepscore.Generator;

/// <summary>Divides a year's net premiums and losses among its quarters.</summary>
internal static class Quarters
{
    private static readonly double[] StormSeason = [.1, .3, .45, .15];

    public static IEnumerable<QuarterLine> Of(IeeLine net, LinePortfolio portfolio, Dice dice)
    {
        double storms = portfolio.Profile.Catastrophes * Economy.Catastrophes(net.Year) / portfolio.Profile.LossRatio;
        double[] premiums = [.. StormSeason.Select((_, quarter) => (1 + (.01 * quarter)) * dice.Factor(.01))];
        double[] losses =
        [
            .. StormSeason.Select(
                (season, quarter) =>
                    (premiums[quarter] * dice.Factor(portfolio.Noise)) + (4 * season * storms * dice.Factor(.5))
            ),
        ];
        return Enumerable
            .Range(0, 4)
            .Select(quarter => new QuarterLine(
                net.Year,
                quarter + 1,
                net.Line,
                Math.Round(net.PremiumsEarned * premiums[quarter] / premiums.Sum()),
                Math.Round((net.LossesIncurred ?? 0) * losses[quarter] / losses.Sum())
            ));
    }
}
