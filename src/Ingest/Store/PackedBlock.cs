using System.Buffers;
using Keepscore.Domain;
using Microsoft.Win32.SafeHandles;

namespace Keepscore.Ingest.Store;

/// <summary>A few megabytes of packed rows. They are in memory until a snapshot holds them, and are then read from there.</summary>
internal sealed class PackedBlock(byte[] bytes)
{
    private byte[]? _bytes = bytes;
    private SafeFileHandle? _file;
    private long _position;

    public ReadOnlySpan<byte> Bytes => _bytes ?? throw new InvalidOperationException("The block has left memory.");

    /// <summary>Lets go of the bytes, which an open file holds from a position on. No thread may be reading them.</summary>
    public void MoveTo(SafeFileHandle file, long position)
    {
        _file = file;
        _position = position;
        _bytes = null;
    }

    /// <summary>A copy of some of the bytes, at the start of an array from the shared pool.</summary>
    public byte[] Rent(int start, int length)
    {
        byte[] copy = ArrayPool<byte>.Shared.Rent(length);
        if (_bytes is not null)
        {
            _bytes.AsSpan(start, length).CopyTo(copy);
            return copy;
        }

        Span<byte> unread = copy.AsSpan(0, length);
        while (!unread.IsEmpty)
        {
            unread = unread[ReadSome(unread, _position + start + length - unread.Length)..];
        }

        return copy;
    }

    private int ReadSome(Span<byte> into, long position)
    {
        try
        {
            int read = RandomAccess.Read(_file!, into, position);
            return read > 0 ? read : throw new EndOfStreamException("The file was cut short.");
        }
        catch (IOException problem)
        {
            throw new FilingsLostException($"Its stored filings could not be read back. {problem.Message}", problem);
        }
    }
}
