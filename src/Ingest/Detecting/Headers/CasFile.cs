using Keepscore.Domain;
using Keepscore.Ingest.Cells;

namespace Keepscore.Ingest.Detecting.Headers;

/// <summary>What the captions and the name of a file from the CAS Loss Reserving Database say.</summary>
/// <param name="HasCodes">Whether it has the database's own column of companies too, and so is in thousands.</param>
/// <param name="Suffix">The line whose letter ends the captions.</param>
/// <param name="Named">The line that the file's name mentions.</param>
internal sealed record CasFile(bool HasCodes, LineCode? Suffix, LineCode? Named)
{
    public LineCode? Line => Suffix ?? Named;

    public static CasFile? Of(List<ColumnReading> columns, string sheetName)
    {
        if (
            columns.Find(column => column.Caption.Squashed.StartsWith("cumpaidloss", StringComparison.Ordinal))
            is not { } paid
        )
        {
            return null;
        }

        bool hasCodes = columns.Exists(column => column.Caption.Squashed == "grcode");
        return new(
            hasCodes,
            LineNames.Parse(paid.Caption.CasLine ?? ""),
            LineNames.InFileName(Path.GetFileName(sheetName))
        );
    }
}
