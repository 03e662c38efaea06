using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Keepscore.Domain;

namespace Keepscore.Report.Html.Packing;

/// <summary>
/// Writes data into the page as blocks: inert elements, each deflated and in base 64. The browser unpacks a block only
/// when it is wanted, and no text of a user's can be taken for markup.
/// </summary>
internal sealed class BlockWriter : IDisposable
{
    private static readonly ZLibCompressionOptions Quick = new() { CompressionLevel = 2 };

    private readonly Stream _page;
    private readonly MemoryStream _block = new();
    private readonly MemoryStream _lowBytes = new();
    private readonly MemoryStream _deflated = new();
    private readonly CellWriter _cells;
    private readonly List<Sheet> _sheets = [];

    public BlockWriter(Stream page)
    {
        _page = page;
        _cells = new(_block, _lowBytes);
    }

    /// <summary>Adds rows to the block that is being written.</summary>
    public void Add<TRow>(Sheet<TRow> sheet, List<TRow> rows) => Add(sheet, CollectionsMarshal.AsSpan(rows));

    /// <inheritdoc cref="Add{TRow}(Sheet{TRow}, List{TRow})"/>
    public void Add<TRow>(Sheet<TRow> sheet, ReadOnlySpan<TRow> rows)
    {
        if (!_sheets.Contains(sheet))
        {
            _sheets.Add(sheet);
        }

        _cells.WriteCount(_sheets.IndexOf(sheet));
        sheet.Write(_cells, rows);
    }

    /// <summary>Ends the block. Several may share a key, which must be of our own making as it is not escaped.</summary>
    public void End(string key)
    {
        _deflated.SetLength(0);
        using (var deflate = new ZLibStream(_deflated, Quick, leaveOpen: true))
        {
            _block.WriteTo(deflate);

            // A flush makes deflate choose its codes afresh.
            deflate.Flush();
            _lowBytes.WriteTo(deflate);
        }

        string attributes = $"type=\"text/plain\" data-block=\"{key}\" data-low-bytes=\"{_block.Length}\"";
        _block.SetLength(0);
        _lowBytes.SetLength(0);
        string text = Convert.ToBase64String(_deflated.GetBuffer(), 0, (int)_deflated.Length);
        _page.Write(Encoding.UTF8.GetBytes($"<script {attributes}>{text}</script>\n"));
    }

    /// <summary>Writes the last block, the index. It is a JSON object, and holds what is needed to read the others.</summary>
    public void WriteIndex(Action<Utf8JsonWriter> writeProperties)
    {
        using (var json = new Utf8JsonWriter(_block))
        {
            json.WriteStartObject();
            writeProperties(json);
            json.WriteValues("words", _cells.Words, json.WriteStringValue);
            json.WriteObjects("sheets", _sheets, sheet => WriteLayout(json, sheet));
            json.WriteEndObject();
        }

        End("index");
    }

    public void Dispose()
    {
        _cells.Dispose();
        _block.Dispose();
        _lowBytes.Dispose();
        _deflated.Dispose();
    }

    private static void WriteLayout(Utf8JsonWriter json, Sheet sheet)
    {
        json.WriteString("name", sheet.Name);
        json.WriteObjects("columns", sheet.Layout, column =>
        {
            json.WriteString("name", column.Name);
            json.WriteString("kind", Names.Of(column.Kind));
        });
    }
}
