using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Rows;

/// <summary>Reads a table of quarters.</summary>
internal sealed class QuarterlyTable(TableContext context) : FilingTable(context, Schema.Quarterly)
{
    protected override bool KeepsTotalLine => false;

    protected override bool TryStore(string code, int? year, LineCode line)
    {
        if (Keys.Quarter is not { } period || (period.Year ?? year) != year)
        {
            return Fail(Key.Quarter);
        }

        return Store(code, new(year, line, period.Quarter));
    }
}
