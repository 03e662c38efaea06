using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Clues;
using Keepscore.Ingest.Headers;

namespace Keepscore.Ingest.Files;

/// <summary>How a sheet or one of its tables is written, where that shows only once all of it has been seen.</summary>
internal sealed record Conventions
{
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>The unit that a footnote states.</summary>
    public Clue<Unit>? Unit { get; init; }

    public AgeScale AgeScale { get; init; }

    public bool NegativeCosts { get; init; }

    public bool OneLineRows { get; init; }

    /// <summary>Whether rows are as wide as the header, so that an extra empty cell is a sign of cells out of place.</summary>
    public bool ExactWidth { get; init; }

    /// <summary>The row of periods that showed the rows of numbers above it to be part of the header.</summary>
    public int LastHeaderRow { get; init; }

    /// <summary>The key columns whose labels stand only on the first row of each block.</summary>
    public KeySet FilledKeys { get; init; }

    /// <summary>The key columns that were tried as such, and did not fit.</summary>
    public KeySet UnfilledKeys { get; init; }

    /// <summary>One bit for each of the schema's amounts whose column is empty in every row.</summary>
    public ulong EmptyAmounts { get; init; }

    /// <summary>Whether the column of lines only counts the rows.</summary>
    public bool LinesCountRows { get; init; }

    /// <summary>Whether the column of lines has both the NAIC's codes and the statistical ones, so that some could be either.</summary>
    public bool MixesLineCodes { get; init; }

    /// <summary>Whether the NAIC's codes among those are padded to three digits, as the statistical ones are.</summary>
    public bool PadsLineCodes { get; init; }

    /// <summary>The latest year of a triangle whose column of years dates each cell, and names no statement.</summary>
    public int? LatestDiagonal { get; init; }

    public bool DayFirst { get; init; }

    /// <summary>Whether the bare numbers under a percent sign are mostly too large for fractions, so that 0.13 among them is 0.13%.</summary>
    public bool BarePercents { get; init; }
}

/// <summary>
/// A file is read on the usual conventions, and read again if its end shows that they were the wrong ones.
/// An ordinary file so takes one pass, and no decision rests on a sample of rows.
/// </summary>
internal sealed class InferredConventions
{
    private static readonly Conventions Usual = new();

    private readonly Dictionary<(string Sheet, int Table), Conventions> _learned = [];

    /// <summary>How many times a convention has been revised.</summary>
    public int Revisions { get; private set; }

    /// <param name="table">The table's header row, or zero for the whole sheet.</param>
    public Conventions Of(string sheet, int table = 0) => _learned.GetValueOrDefault((sheet, table), Usual);

    public void Revise(string sheet, Conventions conventions, int table = 0)
    {
        if (conventions != Of(sheet, table))
        {
            _learned[(sheet, table)] = conventions;
            Revisions++;
        }
    }
}
