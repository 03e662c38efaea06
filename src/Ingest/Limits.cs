namespace Keepscore.Ingest;

/// <summary>The most that is read. Each is well above a whole industry's extract; docs/inputs.md lists them.</summary>
internal static class Limits
{
    public const int RangeCells = 2_000_000;
    public const long FileBytes = 4L << 30;
    public const long UnpackedBytes = 4L << 30;

    /// <summary>How many times its own size a file may unpack to, once past <see cref="InMemoryBytes"/>.</summary>
    public const int PackingRatio = 200;

    /// <summary>For what cannot be streamed: a workbook inside an archive, an xls file, a workbook's shared text.</summary>
    public const int InMemoryBytes = 256 << 20;
    public const int ArchiveEntries = 100_000;
    public const int ArchiveDepth = 3;

    /// <summary>For a workbook's sheet, where empty cells cost as much as full ones.</summary>
    public const long BlockCells = 100_000_000;
    public const int SpreadsheetRows = 1 << 20;
    public const int OldSpreadsheetRows = 1 << 16;
    public const int BrokenCells = 1_000_000;
    public const int Columns = 1_000;
    public const int CellBytes = 10_000;
    public const int RowBytes = 1 << 20;
    public const int RowsAboveHeader = 100;
    public const int Companies = 200_000;

    /// <summary>The rows of patterns, rates and yields in one file, which are not packed as filings are.</summary>
    public const int LooseRows = 2_000_000;

    /// <summary>A longer cell is prose, and is not searched for a caption or a key.</summary>
    public const int CaptionLength = 250;
    public const double Dollars = 1e15;
    public const int Age = 100;

    /// <summary>How many findings of one kind are listed for a file, before one more counts the rest.</summary>
    public const int FindingsPerFile = 50;
    public const int FindingsPerCompany = 10;
}
