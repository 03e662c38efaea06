using Keepscore.Ingest.Cells;

namespace Keepscore.Ingest.Files;

/// <summary>How a sheet or one of its tables is written, where that shows only once all of it has been seen.</summary>
internal sealed record Conventions
{
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>The unit that a footnote states.</summary>
    public Unit? Unit { get; init; }

    public AgeScale AgeScale { get; init; }

    public bool NegativeCosts { get; init; }

    public bool OneLineRows { get; init; }

    /// <summary>Whether rows are as wide as the header, so that an extra empty cell is a sign of cells out of place.</summary>
    public bool ExactWidth { get; init; }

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
