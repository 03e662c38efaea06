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
            "The market's line of business, or TOTAL. Where companies filed both a line and its parts, such as 21 and 21.1, it is the wider code."
        },
        { "state", r => r.Value.State, "The state's postal code." },
        {
            "premiums_written",
            Unit.Dollars,
            r => r.Value.Companies?.Total,
            "The direct premium that all companies of the run wrote in the state and line, or the industry total that a state page gives if that is more."
        },
        {
            "company_count",
            r => r.Value.Companies?.Count,
            "How many companies have positive written premium in the state and line."
        },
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
            "The four largest companies' share of the market's direct written premium."
        },
        {
            "group_count",
            r => r.Value.Groups?.Count,
            "How many groups and unaffiliated companies have positive written premium in the state and line."
        },
        {
            "group_hhi",
            Unit.None,
            r => r.Value.Groups?.Hhi,
            "The Herfindahl-Hirschman index among groups and unaffiliated companies, up to 10,000. It measures competition better than hhi, since a group's companies do not compete."
        },
        {
            "group_top_four_share",
            Unit.Fraction,
            r => r.Value.Groups?.TopFourShare,
            "The share of the market's direct written premium that the four largest groups or unaffiliated companies wrote."
        },
    };
}
