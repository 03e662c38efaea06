using System.Security.Cryptography;

namespace Keepscore.Ingest.Files;

/// <summary>What identifies an input: its path as the user gave it, its size and its SHA-256 in lower-case hex.</summary>
internal sealed record InputFile(string Path, long Bytes, string Sha256)
{
    /// <summary>Hashes a file without parsing it. Throws <see cref="IOException"/> or <see cref="UnauthorizedAccessException"/> if it cannot be read.</summary>
    public static InputFile Of(string path)
    {
        using var stream = new FileStream(
            path,
            FileMode.Open,
            FileAccess.Read,
            FileShare.Read | FileShare.Delete,
            1 << 18
        );
        return new(path, stream.Length, Convert.ToHexStringLower(SHA256.HashData(stream)));
    }
}
