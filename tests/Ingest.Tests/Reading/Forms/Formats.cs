using System.IO.Compression;
using Parquet;
using Parquet.Schema;
using SpreadCheetah;

namespace Keepscore.Ingest.Tests;

/// <summary>Writes rows in the formats that are not plain text.</summary>
internal static class Formats
{
    public static byte[] Gzip(byte[] bytes) =>
        Written(stream =>
        {
            using var gzip = new GZipStream(stream, CompressionLevel.Fastest);
            gzip.Write(bytes);
        });

    public static byte[] Zip(params (string Name, byte[] Bytes)[] entries) => Zip(CompressionLevel.Fastest, entries);

    public static byte[] Zip(CompressionLevel level, params (string Name, byte[] Bytes)[] entries) =>
        Written(stream =>
        {
            using var zip = new ZipArchive(stream, ZipArchiveMode.Create);
            foreach (var (name, bytes) in entries)
            {
                using Stream entry = zip.CreateEntry(name, level).Open();
                entry.Write(bytes);
            }
        });

    /// <summary>A cell is text, a number or null.</summary>
    public static byte[] Xlsx(params (string Name, IEnumerable<object?[]> Rows)[] sheets) =>
        Written(stream =>
            Task.Run(async () =>
                {
                    await using Spreadsheet workbook = await Spreadsheet.CreateNewAsync(stream);
                    foreach (var (name, rows) in sheets)
                    {
                        await workbook.StartWorksheetAsync(name);
                        foreach (object?[] row in rows)
                        {
                            await workbook.AddRowAsync(Array.ConvertAll(row, value => value switch
                                    {
                                        Amount amount => new Cell(amount.Value),
                                        int whole => new Cell(whole),
                                        _ => new Cell((string?)value),
                                    }));
                        }
                    }

                    await workbook.FinishAsync();
                })
                .Wait()
        );

    /// <summary>A workbook with some of its XML replaced, for what no library will write.</summary>
    public static byte[] Altered(byte[] xlsx, Func<string, string> alter)
    {
        using var zip = new ZipArchive(new MemoryStream(xlsx));
        return Zip([
            .. zip.Entries.Select(entry =>
                (entry.FullName, System.Text.Encoding.UTF8.GetBytes(alter(new StreamReader(entry.Open()).ReadToEnd())))
            ),
        ]);
    }

    public static byte[] Parquet(Table table, int rowsPerGroup) =>
        Written(stream =>
            Task.Run(async () =>
                {
                    DataField[] fields =
                    [
                        .. table.Header.Select(
                            (name, column) =>
                                table.Rows.Select(row => row[column]).FirstOrDefault(cell => cell is not null) switch
                                {
                                    Amount => new DataField<double?>(name),
                                    int => new DataField<int>(name),
                                    _ => (DataField)new DataField<string>(name),
                                }
                        ),
                    ];
                    await using ParquetWriter writer = await ParquetWriter.CreateAsync(
                        new ParquetSchema(fields),
                        stream
                    );
                    foreach (object?[][] rows in table.Rows.Chunk(rowsPerGroup))
                    {
                        using ParquetRowGroupWriter group = writer.CreateRowGroup();
                        foreach (var (column, field) in fields.Index())
                        {
                            object?[] cells = [.. rows.Select(row => row[column])];
                            await (
                                field.ClrType == typeof(double)
                                    ? group.WriteAsync<double>(
                                        field,
                                        cells.Select(cell => (double?)(cell as Amount?)?.Value).ToArray()
                                    )
                                : field.ClrType == typeof(int)
                                    ? group.WriteAsync<int>(field, cells.Cast<int>().ToArray())
                                : group.WriteAsync(field, cells.Cast<string?>().ToArray())
                            );
                        }
                    }
                })
                .Wait()
        );

    private static byte[] Written(Action<Stream> write)
    {
        var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }
}
