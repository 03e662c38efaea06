using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Files;
using Keepscore.Ingest.Plans;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest;

/// <summary>What came of reading the inputs. <see cref="FilingSnapshot"/> can store it.</summary>
internal sealed class Reading(FilingStore store, IReadOnlyList<FileSummary> files)
{
    public FilingSet Filings { get; } = store.ToFilingSet();

    public IReadOnlyList<FileSummary> Files => files;

    internal FilingStore Store => store;
}

/// <summary>What came of one file. A file that could not be opened has an empty hash.</summary>
/// <param name="Kinds">The kinds of input found in it; none if it was refused or passed over.</param>
/// <param name="RowsRead">Its data rows, the rejected ones among them.</param>
internal sealed record FileSummary(
    string Path,
    long Bytes,
    string Sha256,
    IReadOnlyList<InputKind> Kinds,
    long RowsRead,
    long RowsRejected
)
{
    public IReadOnlyList<TableReading> Tables { get; init; } = [];

    /// <summary>Its sheets and tables that matched no kind.</summary>
    public IReadOnlyList<UnknownSheet> Unknown { get; init; } = [];

    /// <summary>Those that matched none, and were passed over for a reason.</summary>
    public IReadOnlyList<(SourceRow Source, string Reason)> PassedOver { get; init; } = [];

    public InputFile File => new(Path, Bytes, Sha256);
}
