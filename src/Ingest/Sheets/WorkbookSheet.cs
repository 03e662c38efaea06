using System.Text;
using ExcelDataReader;

namespace Keepscore.Ingest.Parsing;

/// <summary>One sheet of an xlsx, xlsb or xls workbook.</summary>
internal sealed class WorkbookSheet : TypedSheet
{
    private readonly IExcelDataReader _workbook;
    private readonly ILookup<int, CellRange> _mergedFrom;
    private readonly Dictionary<int, (int LastRow, object? Value)> _mergedDown = [];

    private WorkbookSheet(string name, IExcelDataReader workbook)
        : base(name)
    {
        _workbook = workbook;
        _mergedFrom = (workbook.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow + 1);
    }

    public static void ReadAll(string name, Stream stream, Action<Sheet> read, Action<string> passOverHidden)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader workbook = FileRefusal.Guard(() => ExcelReaderFactory.CreateReader(stream, new ExcelReaderConfiguration { LeaveOpen = true }));
        for (bool more = workbook.ResultsCount > 0; more; more = FileRefusal.Guard(workbook.NextResult))
        {
            if (workbook.VisibleState is "hidden" or "veryhidden")
            {
                passOverHidden($"{name}!{workbook.Name}");
                continue;
            }

            read(new WorkbookSheet($"{name}!{workbook.Name}", workbook));
        }
    }

    public override bool Next()
    {
        if (!FileRefusal.Guard(_workbook.Read))
        {
            return false;
        }

        Row++;
        foreach (CellRange range in _mergedFrom[Row].Where(range => range.FromColumn < _workbook.FieldCount))
        {
            _mergedDown[range.FromColumn] = (range.ToRow + 1, _workbook.GetValue(range.FromColumn));
        }

        Width = _workbook.FieldCount;
        while (Width > 0 && Value(Width - 1) is null)
        {
            Width--;
        }

        return Width <= Limits.Columns ? true : throw FileRefusal.TooWide(this);
    }

    // A key that is merged down several rows belongs to each of them; an amount must count only once.
    public override ReadOnlySpan<byte> Key(int column) =>
        _mergedDown.TryGetValue(column, out var merged) && Row <= merged.LastRow ? Written(merged.Value, column) : this[column];

    protected override object? Value(int column) => _workbook.GetValue(column);
}
