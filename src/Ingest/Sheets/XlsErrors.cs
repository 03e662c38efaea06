using System.Buffers.Binary;
using System.Text;
using Keepscore.Ingest.Files;
using OpenMcdf;

namespace Keepscore.Ingest.Sheets;

/// <summary>Finds the broken cells of an xls workbook, by the records of [MS-XLS].</summary>
internal static class XlsErrors
{
    private const ushort Formula = 0x0006;
    private const ushort FilePass = 0x002F;
    private const ushort BoundSheet = 0x0085;
    private const ushort BoolErr = 0x0205;

    public static BrokenCells In(Stream file)
    {
        using RootStorage storage = RootStorage.Open(file, StorageModeFlags.LeaveOpen);
        using CfbStream book = storage.TryOpenStream("Workbook", out CfbStream? found)
            ? found
            : throw new FileRefusal(
                InputFindings.UnreadableFile,
                "it is protected by a password, older than Excel 97, or not a workbook. Save it as xlsx or CSV, without a password."
            );
        using var records = new BinaryReader(new BufferedStream(book));
        var broken = new BrokenCells();
        var sheetsByStart = new Dictionary<long, string>();
        string sheet = "";
        for (long at = 0; at + 4 <= book.Length; )
        {
            sheet = sheetsByStart.GetValueOrDefault(at, sheet);
            ushort type = records.ReadUInt16();
            byte[] record = records.ReadBytes(records.ReadUInt16());
            at += 4 + record.Length;
            if (type == FilePass)
            {
                throw FileRefusal.Damaged("it is encrypted");
            }

            if (type == BoundSheet)
            {
                sheetsByStart[BinaryPrimitives.ReadUInt32LittleEndian(record)] =
                    record[7] == 0
                        ? Encoding.Latin1.GetString(record, 8, record[6])
                        : Encoding.Unicode.GetString(record, 8, 2 * record[6]);
            }
            else if (ErrorCode(type, record) is { } code)
            {
                broken.Add(
                    sheet,
                    BinaryPrimitives.ReadUInt16LittleEndian(record) + 1,
                    BinaryPrimitives.ReadUInt16LittleEndian(record.AsSpan(2)),
                    Name(code)
                );
            }
        }

        return broken;
    }

    // A cell's record begins with its row, its column and its format, two bytes each.
    private static byte? ErrorCode(ushort type, byte[] record) =>
        (type, record) switch
        {
            (BoolErr, [_, _, _, _, _, _, var code, 1, ..]) => code,
            (Formula, [_, _, _, _, _, _, 2, _, var code, _, _, _, 0xFF, 0xFF, ..]) => code,
            _ => null,
        };

    private static string Name(byte code) =>
        code switch
        {
            0x07 => "#DIV/0!",
            0x0F => "#VALUE!",
            0x17 => "#REF!",
            0x1D => "#NAME?",
            0x24 => "#NUM!",
            0x2A => "#N/A",
            _ => "#ERROR!",
        };
}
