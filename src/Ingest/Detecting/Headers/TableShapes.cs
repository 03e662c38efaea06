using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Clues;

namespace Keepscore.Ingest.Detecting.Headers;

/// <summary>Works out a layout's <see cref="Shape"/>, and the keys that follow from it.</summary>
internal static class TableShapes
{
    private const string Premium = "premiums_earned";

    /// <summary>The columns of ages or years, if the table is a wide one. They then stand for nothing else.</summary>
    public static AmountColumn[] TakeColumnsAcross(Layout layout)
    {
        AmountColumn[] across =
            layout.Schema.Has(Key.Age) && layout.Header.Part?.Number != 1
                ? AcrossColumns.In(layout.Header, layout.Schema, layout.Known)
                : [];
        bool IsAcross(ColumnReading reading) => Array.Exists(across, column => column.Index == reading.Column.Index);
        bool HasColumn(params string[] names) =>
            layout.Known.Exists(reading => names.Contains(reading.Meaning!.Column) && !IsAcross(reading));
        if (across.Length < 2 || !layout.Schema.RunsAcross(across, HasColumn("line")))
        {
            return [];
        }

        bool hasAges = HasColumn("age", "development_year");
        bool mayRunDown =
            layout.Schema.Has(Key.AccidentYear)
            && !HasColumn("accident_year")
            && across.All(column => column.Across >= Dates.FirstYear);
        bool runsDown = mayRunDown && (layout.Header.Rule.AgesRun is { } set ? set == Direction.Down : hasAges);
        if (hasAges && !runsDown)
        {
            return [];
        }

        layout.Shape = runsDown ? Shape.AgesDown : Shape.AgesAcross;
        layout.Known.RemoveAll(IsAcross);
        return across;
    }

    public static void Find(Layout layout, AmountColumn[] across)
    {
        if (layout.IsWide)
        {
            AddColumnsAcross(layout, across);
        }
        else if (layout.Columns.Count == 0 && (TryKeysAcross(layout) || TryValueColumn(layout)))
        {
            layout.Shape = Shape.RowPerFigure;
        }

        if (!layout.IsLong || layout.HasColumnKeys)
        {
            layout.Drop(Key.Value);
        }

        if (layout.Shape == Shape.ColumnPerFigure)
        {
            layout.Drop(Key.Figure);
        }

        if (layout.Schema.UncaptionedKey(layout) is var (key, column) && !layout.Supplies(key))
        {
            layout[key] = column;
        }

        if (layout.Has(Key.AccidentYear) && !layout.Supplies(Key.DevelopmentYear) && !TryPremiumAlone(layout))
        {
            TakeYearAsDevelopment(layout);
        }
    }

    private static bool Holds(Layout layout, AmountColumn column, params string[] amounts) =>
        column.Amount is { } amount && amounts.Contains(layout.Schema.Amounts[amount]);

    private static void AddColumnsAcross(Layout layout, AmountColumn[] across)
    {
        // A column of latest amounts beside the triangle has no age of its own.
        layout.Columns.RemoveAll(column =>
            layout.Shape == Shape.AgesDown || !Holds(layout, column, Premium, "tail_rate")
        );
        layout.Columns.AddRange(across);
        layout.Clash ??= across
            .CountBy(column => (column.Amount, column.Across))
            .Where(count => count.Value > 1)
            .Select(count =>
                $"two columns are headed {count.Key.Across}. Head each block with what it holds, or put them one below another."
            )
            .FirstOrDefault();
    }

    private static bool TryValueColumn(Layout layout)
    {
        if (!layout.Has(Key.Figure) || !layout.Has(Key.Value))
        {
            return false;
        }

        layout.Columns.Add(new(layout[Key.Value], null, layout.Header.Columns[layout[Key.Value]].Whole.Unit));
        return true;
    }

    // Beside columns that are not understood, it is more likely a triangle whose ages or losses have unknown captions.
    private static bool TryPremiumAlone(Layout layout)
    {
        bool isPartOne = layout.Header.Part?.Number == 1;
        if (isPartOne && layout.Columns.Exists(column => Holds(layout, column, Premium)))
        {
            layout.Columns.RemoveAll(column => !Holds(layout, column, Premium));
        }

        bool IsExplained(HeaderColumn column) =>
            column.IsEmpty || layout.IsRead(column.Index) || UnreadReasons.Of(column, layout) is not null;
        layout.HoldsPremiumAlone =
            layout.Columns is [var only]
            && Holds(layout, only, Premium)
            && (layout.Header.Rule.Partial == true || layout.Header.Columns.All(IsExplained));
        return layout.HoldsPremiumAlone;
    }

    private static void TakeYearAsDevelopment(Layout layout)
    {
        if (
            layout.Has(Key.Year)
            && !layout.Headers[layout[Key.Year]].Contains("statement", StringComparison.OrdinalIgnoreCase)
        )
        {
            layout[Key.DevelopmentYear] = layout[Key.Year];
            layout.Drop(Key.Year);
            layout.HasYearAsDevelopment = true;
        }
    }

    /// <summary>Takes the table for one with years, lines or states across, if a column or its title names the figures.</summary>
    private static bool TryKeysAcross(Layout layout)
    {
        if (!layout.Schema.HasKeysAcross)
        {
            return false;
        }

        HeaderColumn[] header = layout.Header.Columns;
        int? titled = layout.Has(Key.Figure) ? null : AmountInTitle(layout);
        bool isNamed = layout.Has(Key.Figure) || titled is not null;
        bool isOneStatement = IsOneStatement(layout);
        if (!(isNamed || isOneStatement || header.Any(column => column.LacksCaption)) || header.Any(IsAmount))
        {
            return false;
        }

        bool IsFree(HeaderColumn column) =>
            !layout.Known.Exists(reading => reading.Column == column && reading.Meaning!.Column != "value");
        layout.Columns.AddRange(
            from column in header.Where(IsFree)
            let reading = ColumnReading.OfKeysAlone(column, layout.Schema, layout.Header)
            where reading is not null
            select new AmountColumn(column.Index, titled, reading.Unit) { Keys = reading.Keys }
        );

        // One column such as "Total" beside a column of values does not make the lines run across.
        if (layout.Columns is [var only] && layout.Has(Key.Value) && layout[Key.Value] != only.Index)
        {
            layout.Columns.Clear();
        }

        if (layout.Columns.Count > 0 && !isNamed)
        {
            layout[Key.Figure] = Array.FindLastIndex(header[..layout.Columns[0].Index], column =>
                isOneStatement || column.LacksCaption
            );
            if (layout[Key.Year] == layout[Key.Figure])
            {
                layout.Drop(Key.Year);
            }
        }

        return layout.Columns.Count > 0;
    }

    // One company's statement has nothing but its figures before its years, so any caption may stand over them.
    private static bool IsOneStatement(Layout layout) =>
        !layout.Schema.Has(Key.Line)
        && layout.Header.Rule.Line is null
        && !layout.Has(Key.CompanyCode)
        && layout.Header.Columns is [_, var second, ..]
        && second.Cells.Any(HeaderCells.IsPeriod);

    // A row of data may begin with a year too, but it goes on with amounts.
    private static bool IsAmount(HeaderColumn column) =>
        column.Cells is [var cell]
        && !column.LacksCaption
        && WrittenNumber.Parse(cell).Form == NumberForm.Number
        && !HeaderCells.IsPeriod(cell);

    private static int? AmountInTitle(Layout layout) =>
        (layout.Header.Rule.Figure is { } figure ? [figure] : layout.Header.Titles)
            .Select(title => layout.Header.Captions.FigureNamed(layout.Schema, title)?.Amount)
            .FirstOrDefault(amount => amount is not null);
}
