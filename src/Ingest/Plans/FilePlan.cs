using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Clues;
using Keepscore.Ingest.Detecting.Headers;

namespace Keepscore.Ingest.Plans;

/// <summary>A sheet, or a range of one that is read by itself.</summary>
internal readonly record struct SheetPlace(string Name, string? Range);

/// <summary>A table, by the row of its header.</summary>
internal readonly record struct TablePlace(SheetPlace Sheet, int HeaderRow);

/// <summary>How to read what the headers and the user's rules leave open in a file. Without an entry, the usual way.</summary>
internal sealed record FilePlan(Dictionary<SheetPlace, SheetPlan> Sheets, Dictionary<TablePlace, TablePlan> Tables)
{
    private static readonly SheetPlan UsualSheet = new();
    private static readonly TablePlan UsualTable = new();

    public static FilePlan Usual => new([], []);

    public SheetPlan this[SheetPlace sheet] => Sheets.GetValueOrDefault(sheet, UsualSheet);

    public TablePlan this[TablePlace table] => Tables.GetValueOrDefault(table, UsualTable);
}

internal sealed record SheetPlan
{
    /// <summary>Whether a line end closes a row even inside quotes.</summary>
    public bool OneLineRows { get; init; }

    /// <summary>The ranges of tables that stand side by side, separated by commas.</summary>
    public string? Panels { get; init; }

    public DecimalMark? DecimalMark { get; init; }

    /// <summary>The unit that a footnote states.</summary>
    public Clue<Unit>? Unit { get; init; }
}

internal sealed record TablePlan
{
    /// <summary>The row of periods that shows the rows of numbers above it to be part of the header.</summary>
    public int LastHeaderRow { get; init; }

    /// <summary>Whether it is gross or ceded, and the file has the same business net.</summary>
    public bool IsBesideNet { get; init; }

    /// <summary>The key columns whose labels stand only on the first row of each block.</summary>
    public KeySet FilledKeys { get; init; }

    public AgeScale AgeScale { get; init; }

    /// <summary>Whether it has ages between the year-ends, so that one which is not whole years is no slip.</summary>
    public bool HasInterimAges { get; init; }

    /// <summary>Whether rows are as wide as the header, so that an extra empty cell is a sign of cells out of place.</summary>
    public bool ExactWidth { get; init; }

    public LineCodes LineCodes { get; init; }

    public bool DayFirst { get; init; }

    /// <summary>Whether the bare numbers under a percent sign are percentages, so that 0.13 among them is 0.13%.</summary>
    public bool BarePercents { get; init; }

    public bool NegativeCosts { get; init; }

    /// <summary>One bit for each of the schema's amounts whose column is empty in every row.</summary>
    public ulong EmptyAmounts { get; init; }

    /// <summary>The latest year of a triangle whose column of years dates each cell, and names no statement.</summary>
    public int? LatestDiagonal { get; init; }
}

/// <summary>How a column of lines is written.</summary>
/// <param name="CountRows">Whether its numbers only count the rows.</param>
/// <param name="AreMixed">Whether it has both the NAIC's codes and the statistical ones, so that some could be either.</param>
/// <param name="ArePadded">Whether the NAIC's codes among those have three digits, as the statistical ones do.</param>
internal readonly record struct LineCodes(bool CountRows, bool AreMixed, bool ArePadded);
