using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Rows;

namespace Keepscore.Ingest.Detecting.Clues;

/// <summary>Watches the text between a table's rows, which is passed over, for words that would change how the next rows are read.</summary>
internal static class SectionTitles
{
    /// <param name="row">The first row of data below the text.</param>
    public static void Check(TableContext table, string[] texts, int row)
    {
        if (!table.Layout.Schema.HoldsRatios && Array.Find(texts, text => Matters(table, text)) is { } title)
        {
            table.Contents.Log.Add(
                InputFindings.ConflictingClues,
                new(table.Sheet.Name, row),
                $"the rows from here on were read by the header above, not by the text {Messages.Quote(title)} before them. If that is their title, repeat the header below it, or give it a column."
            );
        }
    }

    private static bool Matters(TableContext table, string text)
    {
        Layout layout = table.Layout;
        bool namesUnit = Units.InTitle(text) is { } unit && unit != table.Unit;
        bool namesBasis =
            !layout.Has(Key.Basis)
            && BasisClues.In(text) is { } basis
            && basis != (table.Reading.Bases.Count > 0 ? table.Reading.Bases.Min : layout.Schema.Basis);
        bool namesLine = layout.Schema.Has(Key.Line) && !layout.Has(Key.Line) && LineNames.InText(text) is not null;
        bool namesFigure =
            layout.IsWide
            && !layout.Has(Key.Figure)
            && TriangleLabel.Of(text) is not { Measure: null, IsIncremental: null };
        bool namesPeriod =
            !layout.Has(Key.Year) && (HeaderCells.IsPeriod(text) || text.Split(' ').Count(HeaderCells.IsPeriod) > 1);
        return namesPeriod || namesUnit || namesBasis || namesLine || namesFigure;
    }
}
