using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using Keepscore.Ingest.Detecting;
using Keepscore.Ingest.Plans;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest.Files;

/// <summary>Finds the sheets in a file, knowing its format by its first bytes and opening archives within the limits.</summary>
internal sealed class Unpacker(
    FileContents contents,
    ReadingRules rules,
    FilePlan plan,
    long fileBytes,
    SemaphoreSlim spareThreads,
    CancellationToken cancellation
)
{
    private static readonly HashSet<string> Documents = new(
        ".md .json .jsonc .html .htm .xml .pdf .doc .docx .rtf .ppt .pptx .png .jpg .jpeg .gif .svg .log .yaml .yml .sql .py .r .sh .ps1".Split(
            ' '
        ),
        StringComparer.OrdinalIgnoreCase
    );

    private readonly long _allowed = Math.Clamp(
        fileBytes * Limits.PackingRatio,
        Limits.InMemoryBytes,
        Limits.UnpackedBytes
    );
    private long _unpacked;

    /// <param name="file">The same bytes with random access, where they are a file on disk.</param>
    public void Read(string name, WatchedStream stream, Stream? file = null, int depth = 0)
    {
        if (depth > Limits.ArchiveDepth)
        {
            throw FileRefusal.OverLimit($"it has archives more than {Limits.ArchiveDepth} deep");
        }

        if (Documents.Contains(Path.GetExtension(name)))
        {
            contents.Log.Add(
                InputFindings.PassedOver,
                new(name, 0),
                "passed over, as it is not CSV, a workbook or Parquet."
            );
            return;
        }

        switch (stream.Head)
        {
            case [0x1F, 0x8B, ..]:
                using (var gzip = new GZipStream(stream, CompressionMode.Decompress, leaveOpen: true))
                {
                    ReadPacked(name, gzip, depth);
                }

                break;
            case [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..]:
                ReadZip(name, Seekable(stream, file), depth);
                break;
            case [0xD0, 0xCF, 0x11, 0xE0, ..]:
                Stream xls = Seekable(stream, file: null);
                ReadWorkbook(name, xls, () => new BrokenCells());
                break;
            case [(byte)'P', (byte)'A', (byte)'R', (byte)'1', ..]:
                ReadParquet(name, stream, isOnDisk: file is not null);
                break;
            default:
                ReadText(name, stream);
                break;
        }
    }

    private static Stream Seekable(WatchedStream stream, Stream? file)
    {
        if (file is not null)
        {
            stream.Drain();
            file.Position = 0;
            return new BufferedStream(file, 1 << 16);
        }

        var memory = new MemoryStream();
        new WatchedStream(stream, bytes =>
        {
            if (memory.Length + bytes.Length > Limits.InMemoryBytes)
            {
                throw FileRefusal.OverLimit(
                    $"an xls file, or a workbook in an archive, is larger than {Limits.InMemoryBytes >> 20} MiB"
                );
            }
        }).CopyTo(memory);
        memory.Position = 0;
        return memory;
    }

    /// <summary>Has an entry read to its end, and refuses it if it then fails its checksum, which the framework does not test.</summary>
    private static void Verify(ZipArchiveEntry entry, Action<Stream> read)
    {
        using Stream packed = entry.IsEncrypted
            ? throw FileRefusal.Damaged($"{Messages.Quote(entry.FullName)} is encrypted")
            : FileRefusal.Guard(entry.Open);
        var checksum = new Crc32();
        read(new WatchedStream(packed, checksum.Append));
        if (checksum.GetCurrentHashAsUInt32() != entry.Crc32)
        {
            throw FileRefusal.Damaged($"{Messages.Quote(entry.FullName)} fails its checksum");
        }
    }

    private void ReadPacked(string name, Stream packed, int depth)
    {
        using var stream = new WatchedStream(packed, bytes => Spend(bytes.Length));
        Read(name, stream, file: null, depth + 1);

        // Damage shows only at the end, where the checksum is.
        stream.Drain();
    }

    private void Spend(long bytes)
    {
        cancellation.ThrowIfCancellationRequested();
        _unpacked += bytes;
        if (_unpacked > _allowed)
        {
            throw FileRefusal.UnpacksTooFar();
        }
    }

    private void ReadZip(string name, Stream stream, int depth)
    {
        using ZipArchive zip = FileRefusal.Guard(() => new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true));
        var entries = FileRefusal.Guard(() => zip.Entries);
        if (entries.Count > Limits.ArchiveEntries)
        {
            throw FileRefusal.OverLimit($"it has more than {Messages.Number(Limits.ArchiveEntries)} entries");
        }

        if (entries.Sum(entry => (double)entry.Length) > _allowed - _unpacked)
        {
            throw FileRefusal.UnpacksTooFar();
        }

        if (
            entries.Any(entry => entry.FullName is "xl/workbook.bin" or "META-INF/manifest.xml" or "Index/Document.iwa")
        )
        {
            contents.Unknown.Add(
                new(
                    new(name, 0),
                    "it is an xlsb, OpenDocument or Numbers file, which is not read. Save it as xlsx or CSV.",
                    IsNear: false
                )
            );
            return;
        }

        if (entries.Any(entry => entry.FullName == "xl/workbook.xml"))
        {
            if (entries.Any(entry => !entry.FullName.Contains("worksheets") && entry.Length > Limits.InMemoryBytes))
            {
                throw FileRefusal.OverLimit(
                    $"its shared text or styles unpack to more than {Limits.InMemoryBytes >> 20} MiB"
                );
            }

            // The XML parser would take a damaged part that is still well formed, wrong digits and all.
            foreach (ZipArchiveEntry part in entries)
            {
                Verify(part, packed => new WatchedStream(packed, bytes => Spend(bytes.Length)).Drain());
            }

            ReadWorkbook(name, stream, () => XlsxErrors.In(zip));
            return;
        }

        foreach (
            ZipArchiveEntry entry in entries.Where(IsInput).OrderBy(entry => entry.FullName, StringComparer.Ordinal)
        )
        {
            Verify(entry, packed => ReadPacked($"{name}!{entry.FullName}", packed, depth));
        }

        static bool IsInput(ZipArchiveEntry entry) =>
            entry.Name.Length > 0
            && !entry.FullName.Split('/', '\\').Any(part => part != "." && InputFiles.IsPassedOver(part));
    }

    private void ReadWorkbook(string name, Stream stream, Func<BrokenCells> findBroken) =>
        WorkbookSheet.ReadAll(name, stream, FileRefusal.Guard(findBroken), ReadSheet, hidden =>
            contents.Log.Add(
                InputFindings.PassedOver,
                new(hidden, 0),
                "the sheet is hidden. Unhide it to have it read."
            )
        );

    /// <summary>DuckDB reads only files, so an archive's entry is first copied to one.</summary>
    private void ReadParquet(string name, WatchedStream stream, bool isOnDisk)
    {
        DirectoryInfo? folder = isOnDisk ? null : Directory.CreateTempSubdirectory("keepscore-");
        try
        {
            string path = folder is null ? name : Path.Join(folder.FullName, "entry.parquet");
            using (Stream copy = folder is null ? Stream.Null : File.Create(path))
            {
                stream.CopyTo(copy);
            }

            using var sheet = new ParquetSheet(name, path, rules.FoldersOf(name));
            ReadSheet(sheet);
        }
        finally
        {
            folder?.Delete(recursive: true);
        }
    }

    private void ReadText(string name, WatchedStream stream)
    {
        Encoding? encoding = TextEncodings.Evident(stream.Head) ?? rules.Encoding;
        string head = (encoding ?? Encoding.UTF8).GetString(stream.Head);
        if (
            head.AsSpan().Count('\0') * 100 > head.Length
            || head.AsSpan().TrimStart("\uFEFF \r\n") is ['<', '?' or '!' or 'h' or 'H' or 't' or 'T', ..]
        )
        {
            contents.Unknown.Add(
                new(
                    new(name, 0),
                    "whatever its name, it is not CSV, a workbook, Parquet, gzip or zip. Save it as one of them.",
                    IsNear: false
                )
            );
            return;
        }

        var place = new SheetPlace(name, Range: null);
        using var sheet = new TextSheet(
            name,
            stream,
            encoding,
            TextSheet.SeparatorOf(head, rules.CaptionsFor(rules.For(name)).IsKnown),
            plan[place].OneLineRows,
            () => contents.EvidenceOf(place).QuoteRanAway = true,
            spareThreads
        );
        ReadSheet(sheet);
    }

    private void ReadSheet(Sheet sheet) => SheetRanges.Read(sheet, contents, rules, plan, cancellation);
}
