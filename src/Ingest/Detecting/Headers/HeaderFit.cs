using Keepscore.Ingest.Cells;

namespace Keepscore.Ingest.Detecting.Headers;

/// <summary>How well a header fits one kind of input.</summary>
/// <param name="Columns">How many of its columns that kind reads, with a run of columns across counted as a few.</param>
/// <param name="Nearness">The same, for telling which kind a header that fits none was meant to be.</param>
internal readonly record struct HeaderFit(int Columns, int Nearness)
{
    /// <summary>A header with this many known columns was meant as input.</summary>
    public const int ColumnsOfNearMiss = 3;

    // What a run counts as. Years outweigh small numbers, which above them are only the blank's column numbers.
    private const int RunOfAges = 2;
    private const int RunOfYears = 3;
    private const int RunOfKeys = 3;
    private const int ColumnOfValues = 1;

    public bool IsNear => Nearness >= ColumnsOfNearMiss;

    public static HeaderFit Of(Layout layout)
    {
        bool agesLackYears = layout.IsWide && layout.Schema.Has(Key.AccidentYear) && !layout.Supplies(Key.AccidentYear);
        int columns = KeysFound(layout) + NamedAmounts(layout) + (agesLackYears ? 0 : WorthOfShape(layout));
        return new(columns, agesLackYears ? columns + RunOfAges : columns);
    }

    // A state in a rule counts, as it is all that tells one state's page from an IEE.
    private static int KeysFound(Layout layout)
    {
        int inHeadings = layout.Schema.RequiredKeys.Count(key =>
            key != Key.Year && !layout.Has(key) && layout.EveryColumnHas(key)
        );
        bool hasRuleState =
            layout.Schema.Has(Key.State) && layout.Header.Rule.State is not null && !layout.EveryColumnHas(Key.State);
        return layout.KeyColumnCount + inHeadings + (hasRuleState ? 1 : 0);
    }

    private static int NamedAmounts(Layout layout) =>
        layout.IsLong
            ? 0
            : layout.Columns.Where(column => column.Across is null).Sum(column => 1 + column.Addends.Length);

    private static int WorthOfShape(Layout layout) =>
        layout.Shape switch
        {
            Shape.ColumnPerFigure => 0,
            Shape.RowPerFigure => layout.HasColumnKeys ? RunOfKeys : ColumnOfValues,
            Shape.AgesAcross or Shape.AgesDown => layout.Columns[^1].Across >= Dates.FirstYear ? RunOfYears : RunOfAges,
        };
}
