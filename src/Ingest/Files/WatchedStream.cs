namespace Keepscore.Ingest.Files;

/// <summary>Reads a stream forward, shows every byte once to a watcher, and lets its first bytes be looked at beforehand.</summary>
internal sealed class WatchedStream(Stream inner, Action<ReadOnlySpan<byte>> watch) : Stream
{
    private const int HeadBytes = 32 << 10;

    private byte[]? _head;
    private int _headUsed;

    /// <summary>The first bytes, which reading will still give.</summary>
    public ReadOnlySpan<byte> Head => _head ??= ReadHead();

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override int Read(Span<byte> buffer)
    {
        int count = Math.Min(buffer.Length, Head.Length - _headUsed);
        if (count > 0)
        {
            Head.Slice(_headUsed, count).CopyTo(buffer);
            _headUsed += count;
            return count;
        }

        count = inner.Read(buffer);
        watch(buffer[..count]);
        return count;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    /// <summary>Reads whatever is left, so that the watcher has seen it all.</summary>
    public void Drain() => CopyTo(Null);

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    private byte[] ReadHead()
    {
        byte[] head = new byte[HeadBytes];
        Array.Resize(ref head, inner.ReadAtLeast(head, head.Length, throwOnEndOfStream: false));
        watch(head);
        return head;
    }
}
