using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Kinds;

namespace Keepscore.Ingest.Rows;

/// <summary>Works out which amount a cell holds, where a figure column says so in place of its caption.</summary>
internal sealed class FigureNames
{
    private readonly TableContext _table;
    private readonly Schema _schema;
    private readonly CellCache<(int Amount, Basis? Basis)?> _named;

    public FigureNames(TableContext table)
    {
        _table = table;
        _schema = table.Layout.Schema;
        _named = new(Parse);
    }

    /// <summary>The names in the figure column that are not amounts of ours.</summary>
    public SortedSet<string> Unread { get; } = new(StringComparer.Ordinal);

    public (int Amount, Basis? Basis)? this[ReadOnlySpan<byte> name] => _named[name];

    private (int, Basis?)? Parse(string name)
    {
        var figure = _table.Captions.FigureNamed(_schema, name);
        bool isIgnored = _table.Captions.Of(_schema, new Caption(name))?.Column == Captions.Ignore;
        if (figure is null && name.Length > 0 && !isIgnored && Unread.Count < Limits.Columns)
        {
            Unread.Add(name);
        }

        return figure;
    }
}
