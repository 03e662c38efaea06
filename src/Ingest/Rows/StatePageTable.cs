using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Headers;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Rows;

/// <summary>Reads a table of state pages.</summary>
internal sealed class StatePageTable(TableContext context) : FilingTable(context, Schema.StatePage)
{
    // There is one string for each state, so its text need not be hashed on every row.
    private readonly HashSet<string> _states = new(ReferenceEqualityComparer.Instance);

    protected override bool HasWriteIns => true;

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
