using Keepscore.Domain;
using Keepscore.Ingest.Headers;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Rows;

/// <summary>Reads a table of IEE lines.</summary>
internal sealed class IeeTable(TableContext context) : FilingTable(context, Schema.Iee)
{
    protected override bool IsWriteInDetail => Keys.IsWriteInDetail;

    public override void Finish()
    {
        base.Finish();
        Context.Contents.Strays.AddRange(Rejected.Strays);
    }

    protected override bool TryStore(string code, int? year, LineCode line) =>
        Keys.Basis is { } basis ? Store(code, new(year, line, (int)(Amounts.FigureBasis ?? basis))) : Fail(Key.Basis);
}
