using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Clues;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Plans;

namespace Keepscore.Ingest.Detecting;

/// <summary>What a whole sheet turned out to show. Only <see cref="Detection"/> acts on it.</summary>
internal sealed class SheetEvidence
{
    /// <summary>Whether a quote that was never closed swallowed other rows.</summary>
    public bool QuoteRanAway { get; set; }

    /// <summary>The ranges of the tables, where a header has its first caption several times.</summary>
    public string? Panels { get; set; }

    /// <summary>The mark that its numbers call for, if some were read with another.</summary>
    public DecimalMark? OtherDecimalMark { get; set; }

    /// <summary>The unit of a footnote, if nothing above gave one.</summary>
    public Clue<Unit>? FootnotedUnit { get; set; }
}

/// <summary>What all the rows of a table turned out to show. Only <see cref="Detection"/> acts on it.</summary>
internal sealed class TableEvidence
{
    /// <summary>A row of periods right below the first row of numbers.</summary>
    public int RowOfPeriods { get; set; }

    /// <summary>Whether its title or name says gross, ceded or direct, where net amounts are needed.</summary>
    public bool SaysGross { get; set; }

    /// <summary>The key columns that are often empty.</summary>
    public KeySet SparseKeys { get; set; }

    /// <summary>The key columns whose labels were carried down, and always fitted.</summary>
    public KeySet FittingKeys { get; set; }

    public AgeScale AgeScale { get; set; }

    public bool HasInterimAges { get; set; }

    /// <summary>Whether some rows have an empty cell past the header, and others have not.</summary>
    public bool HasUnevenRows { get; set; }

    public LineCodes LineCodes { get; set; }

    public bool DatesAreDayFirst { get; set; }

    public bool BareNumbersArePercents { get; set; }

    public bool CostsAreNegative { get; set; }

    /// <summary>One bit for each amount whose column is empty in every row, and must not count as zero.</summary>
    public ulong EmptyAmounts { get; set; }

    /// <summary>The last of its years, if each cell has its own.</summary>
    public int? LatestOfDatedCells { get; set; }
}
