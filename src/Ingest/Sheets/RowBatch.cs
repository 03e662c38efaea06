using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using Keepscore.Ingest.Cells;

namespace Keepscore.Ingest.Sheets;

/// <summary>Some rows of delimited text, split into cells, with each plain whole number already parsed.</summary>
internal sealed class RowBatch
{
    // Small enough to stay in a core's cache, and large enough to be worth handing to another thread.
    private const int FullBytes = 64 << 10;

    private byte[] _text = new byte[4096];
    private Cell[] _cells = new Cell[512];
    private int _textLength;
    private int _cellCount;

    public List<Row> Rows { get; } = [];

    public bool IsFull => _textLength >= FullBytes;

    /// <summary>Whether no rows follow these.</summary>
    public bool IsLast { get; set; }

    /// <summary>Whether the row after these is longer than any may be.</summary>
    public bool EndsBeforeLongRow { get; set; }

    /// <summary>What went wrong in reading the row after these, to be thrown when that row is asked for.</summary>
    public ExceptionDispatchInfo? Failure { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Text(int cell) => _text.AsSpan(_cells[cell].Start, _cells[cell].Length);

    public long Whole(int cell) => _cells[cell].Whole;

    public void Clear()
    {
        Rows.Clear();
        _textLength = 0;
        _cellCount = 0;
    }

    public void Add(CsvHelper.CsvReader csv, bool hasBrokenQuotes)
    {
        ReadOnlySpan<byte> record = csv.RawRecord;
        int width = csv.FieldCount;
        int recordStart = Append(record);
        if (_cellCount + width > _cells.Length)
        {
            Array.Resize(ref _cells, 2 * (_cellCount + width));
        }

        bool hasLineBreak = false;
        if (!TrySplitPlain(record, recordStart, (byte)csv.Separator, _cells.AsSpan(_cellCount, width)))
        {
            hasLineBreak = record.ContainsAny((byte)'\n', (byte)'\r');
            for (int column = 0; column < width; column++)
            {
                ReadOnlySpan<byte> text = csv.GetSpan(column);
                _cells[_cellCount + column] = new(Append(text), text.Length, WrittenNumber.Whole(text));
            }
        }

        Rows.Add(
            new(
                (int)Math.Min(csv.LineNumber, int.MaxValue),
                _cellCount,
                width,
                record.Length,
                hasBrokenQuotes,
                hasLineBreak
            )
        );
        _cellCount += width;
    }

    /// <summary>
    /// Finds the cells of a row, and adds up their digits, in one pass. This is most of the cost of a large file. False
    /// if a cell begins with a space or a quote, and so needs decoding.
    /// </summary>
    private static bool TrySplitPlain(ReadOnlySpan<byte> record, int recordStart, byte separator, Span<Cell> cells)
    {
        int end = -1;
        for (int column = 0; column < cells.Length; column++)
        {
            int start = end + 1;
            long sum = 0;
            for (end = start; end < record.Length && char.IsAsciiDigit((char)record[end]); end++)
            {
                sum = (sum * 10) + (record[end] - '0');
            }

            if (end == record.Length || record[end] == separator)
            {
                bool isWhole = end > start && end - start <= WrittenNumber.LongestWhole;
                cells[column] = new(recordStart + start, end - start, isWhole ? sum : WrittenNumber.NotWhole);
                continue;
            }

            if (record[start] <= '"')
            {
                return false;
            }

            while (end < record.Length && record[end] != separator)
            {
                end++;
            }

            cells[column] = new(recordStart + start, end - start, WrittenNumber.Whole(record[start..end]));
        }

        return true;
    }

    private int Append(ReadOnlySpan<byte> text)
    {
        int start = _textLength;

        // One byte more, so that an empty row fills the batch too.
        _textLength += text.Length + 1;
        if (_textLength > _text.Length)
        {
            Array.Resize(ref _text, 2 * _textLength);
        }

        text.CopyTo(_text.AsSpan(start));
        return start;
    }

    /// <param name="Number">The row as an editor numbers it.</param>
    /// <param name="FirstCell">The place of its first cell among the batch's.</param>
    internal readonly record struct Row(
        int Number,
        int FirstCell,
        int Width,
        int Bytes,
        bool HasBrokenQuotes,
        bool HasLineBreak
    );

    private readonly record struct Cell(int Start, int Length, long Whole);
}
