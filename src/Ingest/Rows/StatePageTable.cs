using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Headers;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Rows;

/// <summary>Reads a table of state pages.</summary>
internal sealed class StatePageTable(TableContext context) : FilingTable(context, Schema.StatePage)
{
    protected override bool IsWriteInDetail => Keys.IsWriteInDetail;

    protected override bool TryStore(string code, int? year, LineCode line) =>
        Keys.State switch
        {
            null => Fail(Key.State),
            States.AllStates => PassOver("rows for all states together"),
            var state => Store(code, new(year, line, state[0], state[1])),
        };
}
