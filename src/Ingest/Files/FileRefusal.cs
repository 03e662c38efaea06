using Keepscore.Domain;
using Keepscore.Ingest.Sheets;

namespace Keepscore.Ingest.Files;

/// <summary>Stops the reading of a file that cannot be used at all. It becomes that file's one finding.</summary>
internal sealed class FileRefusal(FindingKind kind, string message) : Exception(message)
{
    public FindingKind Kind => kind;

    public static FileRefusal OverLimit(string cause) =>
        new(
            InputFindings.OverLimit,
            $"{cause}, which is past the limit. Check that it is the right file; if it is, split it or export less."
        );

    public static FileRefusal UnpacksTooFar() =>
        OverLimit(
            $"it unpacks to more than {Limits.UnpackedBytes >> 30} GiB, or to more than {Limits.PackingRatio} times its size"
        );

    public static FileRefusal TooWide(Sheet sheet) =>
        OverLimit($"row {Math.Max(sheet.Row, 1)} has more than {Messages.Number(Limits.Columns)} columns");

    public static FileRefusal LongCell(Sheet sheet, int column) =>
        OverLimit(
            $"cell {column + 1} of row {sheet.Row} is longer than {Messages.Number(Limits.CellBytes)} characters"
        );

    public static FileRefusal Damaged(string cause) =>
        new(
            InputFindings.UnreadableFile,
            $"it is damaged, cut short or protected by a password ({cause.TrimEnd('.')}). Save or download it again."
        );

    public static void ThrowIfOversized(Sheet sheet)
    {
        if (sheet.Width > Limits.Columns && !sheet.IsBlankFrom(Limits.Columns))
        {
            throw TooWide(sheet);
        }

        for (int column = 0; column < sheet.Width; column++)
        {
            if (sheet[column].Length > Limits.CellBytes)
            {
                throw LongCell(sheet, column);
            }
        }
    }

    /// <summary>Calls into a format's library, which may throw anything at all when the bytes are not what it expects.</summary>
    public static T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception problem) when (problem is not (FileRefusal or OperationCanceledException))
        {
            throw problem is NotSupportedException
                ? new FileRefusal(
                    InputFindings.UnreadableFile,
                    $"it is damaged, or uses a feature that is not read ({problem.Message.TrimEnd('.')}). Save it as CSV."
                )
                : Damaged(problem.Message.Split('\n')[0]);
        }
    }
}
