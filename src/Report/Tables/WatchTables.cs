using Keepscore.Compute.Watch;
using Keepscore.Domain;

namespace Keepscore.Report.Tables;

/// <summary>Which companies to look at first, and why.</summary>
internal static class WatchTables
{
    public static readonly Table<Row<WatchRank>> WatchList = new(
        "watch_list",
        "Each year's companies that have a signal, in the order in which to look at them.",
        ["entity", "year"]
    )
    {
        Keys.OfYear<WatchRank>(),
        { "rank", r => r.Value.Rank, "The company's place in the year's list. 1 is the first to look at." },
        { "entity_name", r => r.Value.Name, "The company's latest name." },
        {
            "score",
            Unit.None,
            r => (double?)r.Value.Score,
            "The points times a weight, which is 1 at watch_minimum_size and doubles with each tenfold in size."
        },
        { "points", Unit.None, r => (double?)r.Value.Points, "The sum of the points of the company's signals." },
        {
            "reserves_and_premium",
            Unit.Dollars,
            r => (double?)r.Value.Stake.Size,
            "The company's size: loss reserves plus the year's premium, or four times the surplus where the input gives neither."
        },
        {
            "surplus",
            Unit.Dollars,
            r => r.Value.Stake.Surplus,
            "Year-end surplus. Where it is null or not positive, the signals take a quarter of reserves_and_premium in its place."
        },
        { "signal_count", r => r.Value.Signals.Count, "How many signals the company has in the year." },
        { "codes", r => r.Value.Codes, "The codes of the company's signals, in order of their points." },
        { "reasons", r => r.Value.Reasons, "The messages of the company's signals, in order of their points." },
        {
            "priority",
            Unit.None,
            r => (double?)r.Value.Priority,
            "What the list is ranked by. Below 1 it is the likelihood of short reserves, with size as a mild weight. A signal on solvency puts it above 1."
        },
        {
            "probability_deficient",
            Unit.Fraction,
            r => r.Value.Stake.Outlook?.Probability,
            "By the loss estimates, the probability that all lines' reserves are over 10% short. Null without Schedule P."
        },
        {
            "likelihood",
            Unit.Fraction,
            r => r.Value.Stake.Outlook?.Likelihood,
            "The same probability after last year's development and premium growth are weighed too. Null without Schedule P."
        },
    };

    public static readonly Table<Row<Signal>> Signals = new(
        "signals",
        "The reasons behind the watch list. A company has at most one of each code in a year, under the line that it is most about.",
        Keys.And("code")
    )
    {
        Keys.Columns<Signal>(),
        { "code", r => Names.Of(r.Value.Code), $"The kind of signal: {Choices.Of<SignalCode>()}." },
        {
            "figure",
            Unit.None,
            r => (double?)r.Value.Figure,
            "The amount that raised the signal, as a fraction of surplus. It is a count for unusual_ratios, the likelihood for deficiency_likely, and dollars for surplus_exhausted."
        },
        {
            "threshold",
            Unit.None,
            r => (double?)r.Value.Threshold,
            "The value at which the signal is raised, in the unit of the column figure."
        },
        {
            "points",
            Unit.None,
            r => (double?)r.Value.Points,
            "What the signal adds to the company's points on the watch list."
        },
        { "message", r => r.Value.Message, "The reason in words, with the figure and the threshold." },
    };
}
