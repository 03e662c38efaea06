using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Headers;

namespace Keepscore.Ingest.Rows;

/// <summary>Works out which amount a cell holds, where a title, a rule or a figure column says so in place of its caption.</summary>
internal sealed class FigureNames
{
    private readonly TableContext _table;
    private readonly Schema _schema;
    private readonly CellCache<(int Amount, Basis? Basis)?> _named;

    public FigureNames(TableContext table) => (_table, _schema, _named) = (table, table.Layout.Schema, new(Parse));

    /// <summary>The names in the figure column that are not amounts of ours.</summary>
    public SortedSet<string> Unread { get; } = new(StringComparer.Ordinal);

    public (int Amount, Basis? Basis)? this[ReadOnlySpan<byte> name] => _named[name];

    /// <summary>The amount that each column holds, unless a row names another.</summary>
    public int[] OfColumns()
    {
        bool incremental = _schema == Schema.ScheduleP && TableLabels.IsIncremental(_table);
        if (incremental)
        {
            _table.Report(
                InputFindings.InferredReading,
                "paid was read as incremental, by the table's title or name. If it is not, head it cumulative_paid."
            );
        }

        int unnamed = TableLabels.NeedsFigure(_table) ? OfTriangle() : 0;
        return
        [
            .. _table.Layout.Columns.Select(column =>
                incremental && column.Amount == (int)TriangleColumn.Paid
                    ? (int)TriangleColumn.IncrementalPaid
                    : column.Amount ?? unnamed
            ),
        ];
    }

    private int OfTriangle()
    {
        if (_table.Rule.Figure is { } set)
        {
            return _table.Rules.Captions.AmountNamed(Schema.ScheduleP, set)!.Value;
        }

        TriangleColumn? labelled = TableLabels.Figure(_table);
        _table.Report(
            labelled is null ? InputFindings.DoubtfulReading : InputFindings.InferredReading,
            (
                labelled is { } figure
                    ? $"the triangle was read as {Names.Of(figure)}, by its title or name"
                    : "nothing says what the triangle holds, so it was read as cumulative paid"
            ) + ". A figure column, or figure in input.files, settles it."
        );
        return (int)(labelled ?? TriangleColumn.Paid);
    }

    private (int, Basis?)? Parse(string name)
    {
        Meaning? meaning = _table.Rules.Captions.Of(_schema, new Caption(name));
        int? amount =
            _schema == Schema.Iee && meaning is not null
                ? _schema.Ordinal(meaning.Column)
                : _table.Rules.Captions.AmountNamed(_schema, name);
        if (
            amount is not >= 0
            && name.Length > 0
            && meaning?.Column != Captions.Ignore
            && Unread.Count < Limits.Columns
        )
        {
            Unread.Add(name);
        }

        return amount >= 0 ? (amount.Value, meaning?.Basis) : null;
    }
}
