using Keepscore.Domain;
using Keepscore.Ingest.Parsing;

namespace Keepscore.Ingest;

/// <summary>A run's filings in one file, so that its figures can be explained after the inputs have changed.</summary>
internal static class FilingSnapshot
{
    private const int Version = 1;

    private static ReadOnlySpan<byte> Signature => "keepscore filings\n"u8;

    public static void Write(Reading reading, string path)
    {
        using var writer = new SnapshotWriter(new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.None, 1 << 16));
        writer.Write(Signature);
        writer.Write(Version);
        writer.Write(reading.Store);
    }

    /// <exception cref="InputException">The file is missing or damaged, or a newer version wrote it.</exception>
    public static FilingSet Open(string path)
    {
        try
        {
            using var reader = new SnapshotReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, 1 << 16));
            if (!reader.ReadBytes(Signature.Length).AsSpan().SequenceEqual(Signature))
            {
                throw new InvalidDataException("It does not begin as one.");
            }

            return reader.ReadInt32() is var version and > Version
                ? throw new InputException($"{path} has format {version}, which a newer keepscore wrote; this one reads up to format {Version}. Upgrade keepscore.")
                : reader.ReadStore().ToFilingSet();
        }
        catch (Exception problem) when (problem is IOException or InvalidDataException or FormatException or ArgumentException or UnauthorizedAccessException)
        {
            throw new InputException($"{path} cannot be read as a run's stored filings. {problem.Message}");
        }
    }
}
