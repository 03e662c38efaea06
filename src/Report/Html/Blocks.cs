using System.Buffers;
using System.Buffers.Text;
using System.IO.Compression;
using System.Text;
using System.Text.Json;

namespace Keepscore.Report.Html;

/// <summary>
/// Writes data into the page as inert elements, each a JSON object deflated and in base 64. The browser unpacks one only
/// when it is wanted, and no text of a user's can be taken for markup.
/// </summary>
internal sealed class Blocks(Stream page)
{
    private static readonly ZLibCompressionOptions Quick = new() { CompressionLevel = 2 };

    private readonly ArrayBufferWriter<byte> _buffer = new();

    /// <summary>The id must be of our own making, as it is not escaped.</summary>
    public void Write(string id, Action<Utf8JsonWriter> writeProperties)
    {
        _buffer.ResetWrittenCount();
        using (var json = new Utf8JsonWriter(_buffer, new() { SkipValidation = true }))
        {
            json.WriteStartObject();
            writeProperties(json);
            json.WriteEndObject();
        }

        using var packed = new MemoryStream(_buffer.WrittenCount / 3);
        using (var deflate = new ZLibStream(packed, Quick, leaveOpen: true))
        {
            deflate.Write(_buffer.WrittenSpan);
        }

        _buffer.ResetWrittenCount();
        Span<byte> text = _buffer.GetSpan(Base64.GetMaxEncodedToUtf8Length((int)packed.Length));
        Base64.EncodeToUtf8(packed.GetBuffer().AsSpan(0, (int)packed.Length), text, out _, out int length);
        page.Write(Encoding.UTF8.GetBytes($"""<script type="text/plain" id="{id}">"""));
        page.Write(text[..length]);
        page.Write("</script>\n"u8);
    }
}
