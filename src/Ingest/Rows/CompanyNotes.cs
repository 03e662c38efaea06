using System.Text.Unicode;
using Keepscore.Ingest.Cells;

namespace Keepscore.Ingest.Rows;

/// <summary>Watches a table's company codes and names for what can be read, but perhaps not as it was meant.</summary>
internal sealed class CompanyNotes(TableContext table)
{
    private readonly Dictionary<string, int> _oddCodes = [];
    private bool _hasNumericCodes;
    private bool _toldOfEncoding;

    public void SeeCode(string code)
    {
        if (Codes.IsNumeric(code))
        {
            _hasNumericCodes = true;
        }
        else if (_oddCodes.Count <= Limits.FindingsPerFile)
        {
            _oddCodes.TryAdd(code, table.Sheet.Row);
        }
    }

    public void SeeName(ReadOnlySpan<byte> name)
    {
        if (!_toldOfEncoding && !Utf8.IsValid(name))
        {
            _toldOfEncoding = true;
            table.Contents.Log.Add(
                InputFindings.InferredReading,
                new(table.Sheet.Name, table.Sheet.Row),
                $"names are not UTF-8, and were read as Windows-1252: {Messages.Quote(CellText.Of(name))}. If that is garbled, set input.encoding."
            );
        }
    }

    /// <summary>A mistyped code makes a company of its own, and the real one then lacks the row.</summary>
    public void Finish()
    {
        foreach (var (code, row) in _hasNumericCodes && _oddCodes.Count <= Limits.FindingsPerFile ? _oddCodes : [])
        {
            table.Contents.Log.Add(
                InputFindings.DoubtfulReading,
                new(table.Sheet.Name, row),
                $"{Messages.Quote(code)} was read as a company's code, though other codes here are numbers. If it is mistyped, that company lacks this row."
            );
        }
    }
}
