using Keepscore.Compute;
using Keepscore.Compute.Markets;
using Keepscore.Compute.States;
using Keepscore.Domain;
using Keepscore.Report.Html.Packing;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Html;

/// <summary>
/// Results by state. The page holds them once, by line, where they serve both an entity's states and a state's writers.
/// </summary>
internal static class StateSheets
{
    private const int ShareDecimals = 4;

    private static readonly Func<Row<StateResult>, double?> MarketShare = IeeTables.StateProfitability.Figure(
        "market_share"
    );

    private static readonly Sheet<(int Year, LineCode Line)> Contents = new("state_lines")
    {
        { "year", r => r.Year },
        { "line", r => r.Line.Code },
    };

    private static readonly Sheet<Row<Market>> Markets = new("markets")
    {
        MarketTables.Markets.KeyAnd("company_count", "hhi", "top_four_share", "group_hhi", "group_top_four_share"),
    };

    public static Sheet<Row<StateResult>> States { get; } =
        new("states")
        {
            IeeTables.StateProfitability.Pick(
                "entity",
                "year",
                "state",
                "premiums_written",
                "premiums_earned",
                "loss_ratio",
                "economic_profit",
                "economic_profit_ratio",
                "expenses_assumed",
                "assumed_expense_source",
                "market_rank"
            ),
            { "market_share", r => Rounded.ToDecimals(MarketShare(r), ShareDecimals) },
        };

    /// <summary>Adds to an entity's block the years and lines in which it has states, and the industry's markets.</summary>
    public static void Write(BlockWriter blocks, Results results, DetailYears years)
    {
        var contents = new HashSet<(int Year, LineCode Line)>();
        foreach (Row<StateResult> row in years.Kept<StateResult>(results))
        {
            contents.Add((row.Year, row.Line));
        }

        blocks.Add(Contents, contents.ToList());
        blocks.Add(Markets, results.Rows<Market>());
    }
}
