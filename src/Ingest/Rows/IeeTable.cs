using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Rows;

/// <summary>Reads a table of IEE lines.</summary>
internal sealed class IeeTable(TableContext context) : FilingTable(context, Schema.Iee)
{
    private Basis? _lastBasis;

    protected override bool HasWriteIns => true;

    public override void Finish()
    {
        base.Finish();
        Context.Contents.Strays.AddRange(Rejected.Strays);
    }

    protected override bool TryStore(string code, int? year, LineCode line)
    {
        if (Keys.Basis is not { } rowBasis)
        {
            return Fail(Key.Basis);
        }

        Basis basis = Amounts.FigureBasis ?? rowBasis;
        if (basis != _lastBasis)
        {
            Context.Reading.Bases.Add(basis);
            _lastBasis = basis;
        }

        return Store(code, new(year, line, (int)basis));
    }
}
