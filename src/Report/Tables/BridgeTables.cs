using Keepscore.Compute.States;
using Keepscore.Domain;

namespace Keepscore.Report.Tables;

/// <summary>Why the profit by state differs from the net profit.</summary>
internal static class BridgeTables
{
    public static readonly Table<Row<DirectBridge>> DirectToNet = new(
        "direct_to_net",
        "The bridge from a line's direct economic profit, over all the states given, to its net one. Every step is after tax, and they add up.",
        Keys.And()
    )
    {
        Keys.Columns<DirectBridge>(),
        {
            "direct_economic_profit",
            Unit.Dollars,
            r => (double?)r.Value.Direct,
            "The sum over the states of economic_profit in state_profitability."
        },
        {
            "other_states",
            Unit.Dollars,
            r => r.Value.OtherStates,
            "The underwriting profit in IEE Part III that the state pages do not show, as when only some states were given. Null without Part III."
        },
        {
            "reinsurance",
            Unit.Dollars,
            r => r.Value.Reinsurance,
            "What reinsurance, ceded and assumed, added to underwriting profit: IEE Part II less Part III. Null without Part III."
        },
        {
            "development_removed",
            Unit.Dollars,
            r => (double?)r.Value.Development,
            "Takes out the net development of earlier accident years, which the state pages' losses include. It is negative where reserves were released."
        },
        {
            "rest",
            Unit.Dollars,
            r => (double?)r.Value.Rest,
            "All else: less interest on the smaller net premium and losses, other payment dates and prepaid expenses, and any step that is null."
        },
        {
            "economic_profit",
            Unit.Dollars,
            r => (double?)r.Value.Booked,
            "The net economic profit on booked losses, as in eva."
        },
        {
            "estimated_economic_profit",
            Unit.Dollars,
            r => (double?)r.Value.Estimated,
            "The net economic profit on estimated losses, as in eva."
        },
    };
}
