using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Rows;

/// <summary>Reads a table of statements.</summary>
internal sealed class StatementTable(TableContext context) : FilingTable(context, Schema.Statement)
{
    protected override LineLabel Line => LineLabel.Plain(LineCode.Total);

    // A statement's name wins over any other exhibit's.
    protected override int NameRank(RowKey key) => base.NameRank(key) + Dates.LastYear;

    protected override bool TryStore(string code, int? year, LineCode line)
    {
        string text = Keys.Text(Key.GroupCode);
        string? group = Codes.Group(text);
        if (group is null && text.StartsWith('#'))
        {
            return Fail(Key.GroupCode);
        }

        Store(code, new(year, line));
        Packer.Put(group);
        Packer.Put(group is null || Keys.IsEmpty(Key.GroupName) ? null : Keys.Text(Key.GroupName));
        if (group is not null)
        {
            Context.Contents.Groups.Add(group);
        }

        return true;
    }
}
