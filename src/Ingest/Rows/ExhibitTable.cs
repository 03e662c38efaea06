using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Headers;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Rows;

/// <summary>Reads a table of statements, IEE lines, state pages or quarters.</summary>
internal sealed class ExhibitTable(TableContext context) : FilingTable(context)
{
    protected override bool TryStore(string code, int? year, LineCode line) =>
        Layout.Schema.Kind switch
        {
            InputKind.Statement => TryStatement(code, new(year, line)),
            InputKind.Iee => Keys.Basis is { } basis
                ? Store(code, new(year, line, (int)(Amounts.FigureBasis ?? basis)))
                : Fail(Key.Basis),
            InputKind.StatePage => Keys.State switch
            {
                null => Fail(Key.State),
                States.AllStates => PassOver("rows for all states together"),
                var state => Store(code, new(year, line, state[0], state[1])),
            },
            _ => Keys.Quarter is var (itsYear, quarter) && (itsYear ?? year) == year
                ? Store(code, new(year, line, quarter))
                : Fail(Key.Quarter),
        };

    private bool TryStatement(string code, RowKey key)
    {
        string text = Keys.Text(Key.GroupCode);
        string? group = Codes.Group(text);
        if (group is null && text.StartsWith('#'))
        {
            return Fail(Key.GroupCode);
        }

        Store(code, key);
        Packer.Put(group);
        Packer.Put(group is null || Keys.IsEmpty(Key.GroupName) ? null : Keys.Text(Key.GroupName));
        if (group is not null)
        {
            Context.Contents.Groups.Add(group);
        }

        return true;
    }
}
