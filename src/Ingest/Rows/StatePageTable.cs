using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Rows;

/// <summary>Reads a table of state pages.</summary>
internal sealed class StatePageTable(TableContext context) : FilingTable(context, Schema.StatePage)
{
    // There is one string for each state, so its text need not be hashed on every row.
    private readonly HashSet<string> _states = new(ReferenceEqualityComparer.Instance);

    protected override bool HasWriteIns => true;

    // A market share report lists the leaders, and then the whole market.
    protected override string? StandInForCompany =>
        Layout.HasAmount((int)StateColumn.PremiumsWritten) && Keys.NamesWholeMarket ? FilingStore.MarketTotals : null;

    public override void Finish()
    {
        Context.Reading.States.UnionWith(_states);
        base.Finish();
    }

    protected override bool TryStore(string code, int? year, LineCode line)
    {
        if (Keys.State is not { } state)
        {
            return Fail(Key.State);
        }

        if (state == States.AllStates)
        {
            return PassOver("rows for all states together");
        }

        _states.Add(state);
        return Store(code, new(year, line, state[0], state[1]));
    }
}
