using Keepscore.Compute.Markets;
using Keepscore.Domain;

namespace Keepscore.Report.Tables;

/// <summary>How each state's business is shared out.</summary>
internal static class MarketTables
{
    public static readonly Table<Row<Market>> Markets = new(
        "markets",
        "The size and concentration of each line's market in each state, among the companies of the run.",
        ["year", "line", "state"]
    )
    {
        { "year", r => r.Year, Keys.YearMeaning },
        {
            "line",
            r => r.Line.Code,
            "The line, or TOTAL. Where companies filed both 21 and 21.1, it is the wider code."
        },
        { "state", r => r.Value.State, "The postal code." },
        {
            "premiums_written",
            Unit.Dollars,
            r => r.Value.Companies?.Total,
            "The direct written premium of all companies."
        },
        { "company_count", r => r.Value.Companies?.Count, "The companies with positive written premium." },
        {
            "hhi",
            Unit.None,
            r => r.Value.Companies?.Hhi,
            "The Herfindahl-Hirschman index among companies: the sum of their squared shares in percent, so 10,000 for a monopoly."
        },
        {
            "top_four_share",
            Unit.Fraction,
            r => r.Value.Companies?.TopFourShare,
            "The share of the four largest companies."
        },
        {
            "group_count",
            r => r.Value.Groups?.Count,
            "The groups and unaffiliated companies with positive written premium."
        },
        {
            "group_hhi",
            Unit.None,
            r => r.Value.Groups?.Hhi,
            "The Herfindahl-Hirschman index among groups and unaffiliated companies, up to 10,000. Judge competition by this one."
        },
        {
            "group_top_four_share",
            Unit.Fraction,
            r => r.Value.Groups?.TopFourShare,
            "The share of the four largest among groups and unaffiliated companies."
        },
    };
}
