using Keepscore.Domain;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Clues;
using Keepscore.Ingest.Detecting.Headers;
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

    /// <summary>The corner of a pivoted triangle is empty, or says what the cells hold.</summary>
    public override (Key Key, int Column)? UncaptionedKey(Layout layout)
    {
        if (
            !layout.IsWide
            || layout.Has(Key.AccidentYear)
            || !layout.Supplies(Key.CompanyCode)
            || !layout.Supplies(Key.Line)
        )
        {
            return null;
        }

        HeaderColumn[] before = layout.Header.Columns[
            ..layout.Columns.First(column => column.Across is not null).Index
        ];
        int empty = Array.FindIndex(before, column => column.LacksCaption);
        string corner = before is [.., { Cells: [.., var cell] }] ? cell : "";
        bool namesOtherYear = Wording.Words(corner).Contains("year") && !Wording.Words(corner).Contains("accident");
        bool hasCorner = CellText.Squash(corner) == "rowlabels" || (!namesOtherYear && AmountUnder(corner) is not null);
        if (layout.Shape == Shape.AgesDown)
        {
            return (Key.DevelopmentYear, empty < 0 ? before.Length - 1 : empty);
        }

        return (Key.AccidentYear, empty < 0 && hasCorner ? before.Length - 1 : empty);
    }

    public override bool RunsAcross(AmountColumn[] across, bool hasLines) => true;

    public override int? AmountUnder(string heading) => (int?)TriangleLabel.Of(heading).Column;

    public override IEnumerable<int> LackingAmounts(Layout layout) =>
        layout.HasAmount((int)TriangleColumn.IncrementalPaid) ? [] : base.LackingAmounts(layout);

    public override bool Admits(TableContext table) => new FigureClues(table).Admit();

    public override int[] AmountsOfColumns(TableContext table) => new FigureClues(table).AmountsOfColumns();
}
