namespace Keepscore.Compute.Reserves;

/// <summary>The latest accident year's economic profit on estimated losses, of one Schedule P line or of all.</summary>
internal sealed record LatestProfit(AccidentYearSum Year, Term Estimate, Term P05, Term P95)
{
    private const string Reference = "docs/estimated-losses.md, Profit by accident year";

    public Term ToPremium { get; } = Ratio(Estimate, Year.Premium).Named("estimated_economic_profit_ratio", Reference);

    /// <summary>Null if a line lacks the year.</summary>
    /// <param name="correlation">That of any two lines' errors.</param>
    public static LatestProfit? Of(IReadOnlyList<AccidentYearResult?> lines, Term correlation)
    {
        if (lines.Contains(null))
        {
            return null;
        }

        var year = new AccidentYearSum([.. lines.OfType<AccidentYearResult>()]);
        var surprise = Outcome.Sum([.. year.Lines.Select(SurpriseIn)], correlation);
        Term profit = year.Profit.Named("estimated_economic_profit", Reference);
        return new(
            year,
            profit,
            (profit - surprise.Quantile(Outcome.P95)).Named("estimated_economic_profit_p05", Reference),
            (profit - surprise.Quantile(Outcome.P05)).Named("estimated_economic_profit_p95", Reference)
        );
    }

    private static Outcome SurpriseIn(AccidentYearResult line) =>
        line.Losses.Outcome.CostAbove(line.Losses.Estimated, line.Profit.CostOfLoss);
}
