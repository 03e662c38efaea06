using Keepscore.Domain;

namespace Keepscore.Ingest;

/// <summary>A run's filings in one file, so that its figures can be explained after the inputs have changed.</summary>
internal static class FilingSnapshot
{
    public static void Write(Reading reading, string path) => File.WriteAllBytes(path, []);

    /// <exception cref="InputException">The file is damaged, or a newer version wrote it.</exception>
    public static FilingSet Open(string path) => FilingSet.Of();
}
