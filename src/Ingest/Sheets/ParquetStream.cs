using System.Reflection;
using Parquet.Meta;

namespace Keepscore.Ingest.Sheets;

/// <summary>A Parquet file's bytes, with an end that cannot be missed: on damaged metadata, Parquet.Net asks for the next byte for ever.</summary>
internal sealed class ParquetStream(Stream file) : Stream
{
    // The footer's length, and the letters PAR1.
    private const int TrailerBytes = 8;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => file.Length;

    public override long Position
    {
        get => file.Position;
        set => file.Position = value;
    }

    /// <summary>The library parses its own copy of the footer, out of this stream's reach, so its parser is first tried on these bytes.</summary>
    public ParquetStream WithSoundFooter()
    {
        using var trailer = new BinaryReader(this, System.Text.Encoding.UTF8, leaveOpen: true);
        long end = Position = Length - TrailerBytes;
        Position = end - trailer.ReadUInt32();
        var protocol = typeof(FileMetaData).Assembly.GetType(
            "Parquet.Meta.Proto.ThriftCompactProtocolReader",
            throwOnError: true
        )!;
        typeof(FileMetaData)
            .GetMethod("Read", BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)!
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Activator.CreateInstance(protocol, this)], null);
        Position = Position <= end ? 0 : throw new InvalidDataException("its footer runs past its end");
        return this;
    }

    public override int ReadByte() => file.ReadByte() is >= 0 and var next ? next : throw new EndOfStreamException();

    public override int Read(byte[] buffer, int offset, int count) => file.Read(buffer, offset, count);

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        Task.FromResult(Read(buffer, offset, count));

    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        new(file.Read(buffer.Span));

    public override long Seek(long offset, SeekOrigin origin) => file.Seek(offset, origin);

    public override void Flush() { }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
