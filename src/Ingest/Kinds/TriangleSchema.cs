using Keepscore.Domain;
using Keepscore.Ingest.Headers;
using Keepscore.Ingest.Rows;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Kinds;

/// <summary>The amounts of a Schedule P cell, before they are laid out as a triangle.</summary>
internal enum TriangleColumn
{
    Paid,
    IncrementalPaid,
    Incurred,
    Bulk,
    PremiumsEarned,
}

/// <summary>Schedule P: one row for each cell of a triangle, or for each accident year with ages or years across.</summary>
internal sealed class TriangleSchema : FilingSchema
{
    public TriangleSchema()
        : base(InputKind.ScheduleP, "Schedule P", Names.All<TriangleColumn>())
    {
        RequiredKeys = [Key.CompanyCode, Key.Line, Key.AccidentYear, Key.DevelopmentYear];
        OptionalKeys = [Key.Year, Key.Age, Key.Single];
        Required = Places(TriangleColumn.Paid);
        Costs = Places(TriangleColumn.Paid, TriangleColumn.IncrementalPaid, TriangleColumn.Incurred);
        OwnSynonyms = Synonyms.ScheduleP;
        KeyOfDate = null;
        IsGrid = true;
    }

    public override TableReader Open(TableContext table) => new TriangleTable(table);

    public override Exhibit ExhibitOf(RowKey key) => Exhibit.ScheduleP;

    public override string? NameIn(Caption caption) => caption.CasName;

    /// <summary>A pivoted triangle has no caption over its accident years.</summary>
    public override (Key Key, int Before)? UncaptionedKey(Layout layout, IReadOnlyList<Caption[]> header)
    {
        bool isPivot =
            layout.Columns.Count == 0
            && header is [_, .., [{ Across: not null }, ..], [{ Across: not null }, ..]]
            && layout.Supplies(Key.CompanyCode)
            && layout.Supplies(Key.Line);
        return isPivot ? (Key.AccidentYear, header.Count) : null;
    }

    public override bool RunsAcross(Layout layout, AmountColumn[] across) => layout.Has(Key.AccidentYear);

    public override IEnumerable<int> LackingAmounts(Layout layout) =>
        layout.HasAmount((int)TriangleColumn.IncrementalPaid) ? [] : base.LackingAmounts(layout);

    public override string? Objection(TableContext table) => TableLabels.TriangleObjection(table);

    public override int[] AmountsOfColumns(TableContext table)
    {
        bool incremental = TableLabels.IsIncremental(table);
        if (incremental)
        {
            table.Report(
                InputFindings.InferredReading,
                "paid was read as incremental, by the table's title or name. If it is not, head it cumulative_paid."
            );
        }

        int unnamed = TableLabels.NeedsFigure(table) ? FigureOf(table) : 0;
        return
        [
            .. table.Layout.Columns.Select(column =>
                incremental && column.Amount == (int)TriangleColumn.Paid
                    ? (int)TriangleColumn.IncrementalPaid
                    : column.Amount ?? unnamed
            ),
        ];
    }

    private int FigureOf(TableContext table)
    {
        if (table.Rule.Figure is { } set)
        {
            return table.Rules.Captions.AmountNamed(this, set)!.Value;
        }

        const string Advice = "A figure column, or figure in input.files, settles it.";
        if (TableLabels.Figure(table) is { } figure)
        {
            table.Report(
                InputFindings.InferredReading,
                $"the triangle was read as {Names.Of(figure)}, by its title or name. {Advice}"
            );
            return (int)figure;
        }

        table.Report(
            InputFindings.DoubtfulReading,
            $"nothing says what the triangle holds, so it was read as cumulative paid. {Advice}"
        );
        return (int)TriangleColumn.Paid;
    }
}
