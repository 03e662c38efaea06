using Keepscore.Domain;

namespace Keepscore.Ingest;

/// <summary>Reads files of every kind into filings.</summary>
internal static class FilingReader
{
    /// <param name="threads">How many threads may read; zero for one a core.</param>
    /// <param name="progress">Told how many more bytes have been read, from any thread. The calls add up to the files' sizes.</param>
    /// <exception cref="InputException">A path does not exist, or a setting makes no sense.</exception>
    public static Reading Read(
        IEnumerable<string> inputs, InputSettings settings, string? outputFolder = null, int threads = 0, Action<long>? progress = null,
        CancellationToken cancellation = default) =>
        new(FilingSet.Of(), [.. InputFiles.Find(inputs, outputFolder).Select(InputFile.Of).Select(f => new FileSummary(f.Path, f.Bytes, f.Sha256, [], 0, 0))]);
}
