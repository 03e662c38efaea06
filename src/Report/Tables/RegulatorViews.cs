using Keepscore.Compute.Iris;

namespace Keepscore.Report.Tables;

/// <summary>Ready queries for a regulator's dashboard.</summary>
internal static class RegulatorViews
{
    public static readonly View LatestWatchList = new(
        "latest_watch_list",
        "The watch list of the run's latest statement year, with each company's group and its rank of the year before.",
        """
        SELECT w.entity, w.entity_name, w.year, w.rank, p.rank AS rank_year_before, m.group_entity, g.name AS group_name,
          w.score, w.reserves_and_premium, w.surplus, w.signal_count, w.codes, w.reasons, w.priority, w.probability_deficient
        FROM watch_list w
        LEFT JOIN watch_list p ON p.entity = w.entity AND p.year = w.year - 1
        LEFT JOIN group_members m ON m.entity = w.entity AND m.year = w.year
        LEFT JOIN entities g ON g.entity = m.group_entity
        WHERE w.year = greatest((SELECT max(year) FROM iris_ratios), (SELECT max(year) FROM payment_dates))
        """
    )
    {
        Key = ["entity"],
    };

    public static readonly View IrisScorecard = new(
        "iris_scorecard",
        "Each company's IRIS ratios of a year side by side, with how many could be tested and how many are unusual.",
        $"""
        SELECT r.entity, e.name AS entity_name, r.year, count(r.unusual) AS tested_count,
          count(*) FILTER (WHERE r.unusual) AS unusual_count,
          {string.Join(
            ", ",
            IrisRatio.All.Select(ratio => $"max(r.value) FILTER (WHERE r.ratio = {ratio.Number}) AS {ratio.Key}")
        )}
        FROM iris_ratios r JOIN entities e ON e.entity = r.entity
        GROUP BY r.entity, e.name, r.year
        """
    )
    {
        Key = ["entity", "year"],
    };

    public static readonly View MarketShares = new(
        "market_shares",
        "Each company's direct business, market share and rank by year, state and line, without total rows.",
        $"""
        SELECT s.entity, e.name AS entity_name, s.year, s.state, s.line, l.name AS line_name, {ReadyViews.ComparableLine},
          s.premiums_written, s.market_share, s.market_rank, s.premiums_earned, s.losses_incurred, s.loss_ratio,
          s.economic_profit, s.expenses_assumed
        FROM state_profitability s JOIN entities e ON e.entity = s.entity JOIN lines l ON l.line = s.line {ReadyViews.JoinComparable}
        WHERE e.entity_type = 'company' AND s.line <> 'TOTAL'
        """
    )
    {
        Key = Keys.And("state"),
    };
}
