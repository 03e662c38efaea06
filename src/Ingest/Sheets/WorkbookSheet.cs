using System.Globalization;
using System.Text;
using ExcelDataReader;
using Keepscore.Ingest.Files;

namespace Keepscore.Ingest.Sheets;

/// <summary>One sheet of an xlsx or xls workbook.</summary>
internal sealed class WorkbookSheet : TypedSheet
{
    private readonly IExcelDataReader _workbook;
    private readonly BrokenCells _broken;
    private readonly ILookup<int, CellRange> _mergedFrom;
    private readonly Dictionary<int, (int LastRow, object? Value)> _mergedDown = [];

    private WorkbookSheet(string name, IExcelDataReader workbook, BrokenCells broken)
        : base(name)
    {
        IsInWorkbook = true;
        _workbook = workbook;
        _broken = broken;
        _mergedFrom = (workbook.MergeCells ?? [])
            .Where(range => range.ToRow > range.FromRow)
            .ToLookup(range => range.FromRow + 1);
    }

    public override ReadOnlySpan<byte> this[int column] => column < Width ? Written(Value(column), column) : [];

    public static void ReadAll(
        string name,
        Stream stream,
        BrokenCells broken,
        Action<Sheet> read,
        Action<string> passOverHidden
    )
    {
        stream.Position = 0;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader workbook = FileRefusal.Guard(() =>
            ExcelReaderFactory.CreateReader(stream, new ExcelReaderConfiguration { LeaveOpen = true })
        );
        for (bool more = workbook.ResultsCount > 0; more; more = FileRefusal.Guard(workbook.NextResult))
        {
            if (workbook.VisibleState is "hidden" or "veryhidden")
            {
                passOverHidden($"{name}!{workbook.Name}");
                continue;
            }

            read(new WorkbookSheet($"{name}!{workbook.Name}", workbook, broken));
        }
    }

    public override bool Next()
    {
        if (!FileRefusal.Guard(_workbook.Read))
        {
            return false;
        }

        Row++;
        if (Row > Limits.SpreadsheetRows || (long)_workbook.RowCount * _workbook.FieldCount > Limits.BlockCells)
        {
            throw FileRefusal.OverLimit(
                $"sheet {Messages.Quote(_workbook.Name ?? "")} spans more than {Messages.Number(Limits.BlockCells)} cells or {Messages.Number(Limits.SpreadsheetRows)} rows, counting empty ones"
            );
        }

        foreach (
            CellRange range in _mergedFrom[Row]
                .Where(range =>
                    range.FromColumn >= 0 && range.FromColumn < Math.Min(_workbook.FieldCount, Limits.Columns)
                )
        )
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
        _mergedDown.TryGetValue(column, out var merged) && Row <= merged.LastRow
            ? Written(merged.Value, column)
            : this[column];

    public override bool IsNumber(int column) => column < Width && _workbook.GetValue(column) is double;

    // Each comma after a format's last digit drops three digits.
    public override int ShownPer(int column)
    {
        string format = IsNumber(column)
            ? _workbook.GetNumberFormatString(column, CultureInfo.InvariantCulture) ?? ""
            : "";
        string positive = format.Split(';', '"')[0];
        int commas = positive[(positive.LastIndexOfAny(['0', '#']) + 1)..].TakeWhile(letter => letter == ',').Count();
        return (int)Math.Pow(1000, Math.Min(commas, 3));
    }

    // A cell shown as 4.5% is stored as 0.045, and must not be divided again because its heading says percent.
    private object? Value(int column) =>
        _workbook.GetValue(column) switch
        {
            null => ErrorText(_workbook.GetCellError(column)) ?? _broken[_workbook.Name ?? "", Row, column],
            double share
            and > -Limits.Dollars
            and < Limits.Dollars
            and not 0
                when _workbook.GetNumberFormatString(column, CultureInfo.InvariantCulture)?.Contains("0%") == true =>
                string.Create(CultureInfo.InvariantCulture, $"{(decimal)share * 100}%"),
            var value => value,
        };

    private static string? ErrorText(CellError? error) =>
        error switch
        {
            null => null,
            CellError.DIV0 => "#DIV/0!",
            CellError.VALUE => "#VALUE!",
            CellError.REF => "#REF!",
            CellError.NAME => "#NAME?",
            CellError.NUM => "#NUM!",
            CellError.NA => "#N/A",
            _ => "#ERROR!",
        };
}
