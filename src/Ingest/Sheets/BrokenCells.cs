using Keepscore.Ingest.Files;

namespace Keepscore.Ingest.Sheets;

/// <summary>
/// An xlsx workbook's cells that hold a formula that was never calculated, or an error such as #SPILL!. ExcelDataReader
/// gives them as empty, and an empty amount is zero, so they are looked for apart.
/// </summary>
internal sealed class BrokenCells
{
    public const string Uncalculated = "#UNCALCULATED";

    private readonly Dictionary<(string Sheet, int Row, int Column), string> _texts = [];

    /// <summary>Rows count from 1 and columns from 0. Null for a sound cell.</summary>
    public string? this[string sheet, int row, int column] =>
        _texts.Count == 0 ? null : _texts.GetValueOrDefault((sheet, row, column));

    public void Add(string sheet, int row, int column, string text)
    {
        if (_texts.Count >= Limits.BrokenCells)
        {
            throw FileRefusal.OverLimit(
                $"it has more than {Messages.Number(Limits.BrokenCells)} cells with errors or uncalculated formulas"
            );
        }

        _texts[(sheet, row, column)] = text;
    }
}
