using System.Text;
using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Files;

namespace Keepscore.Ingest.Sheets;

/// <summary>Delimited text.</summary>
internal sealed class TextSheet : Sheet, IDisposable
{
    private readonly RowSplitter _splitter;
    private readonly bool _oneLineRows;
    private readonly Action _quoteRanAway;
    private RowBatch _batch = new();
    private int _rowsUsed;
    private int _firstCell;

    /// <param name="oneLineRows">Whether a line end closes a row even inside quotes.</param>
    /// <param name="quoteRanAway">Called, and the sheet ends, when a quote that was never closed has swallowed other rows.</param>
    public TextSheet(
        string name,
        Stream text,
        Encoding? encoding,
        char separator,
        bool oneLineRows,
        Action quoteRanAway,
        SemaphoreSlim? spareThreads = null
    )
        : base(name)
    {
        Separator = separator;
        _oneLineRows = oneLineRows;
        _quoteRanAway = quoteRanAway;
        Stream utf8 = encoding is null or UTF8Encoding
            ? text
            : Encoding.CreateTranscodingStream(text, encoding, Encoding.UTF8, leaveOpen: true);
        _splitter = new RowSplitter(utf8, separator, oneLineRows, spareThreads);
    }

    public override ReadOnlySpan<byte> this[int column] => column < Width ? _batch.Text(_firstCell + column) : [];

    /// <summary>The separator that splits one of the first lines into the most known captions, or else the commonest.</summary>
    public static char SeparatorOf(string head, Func<string, bool> isCaption)
    {
        string[] lines =
        [
            .. head.Split(['\r', '\n'], Limits.RowsAboveHeader + 1, StringSplitOptions.RemoveEmptyEntries)
                .Take(Limits.RowsAboveHeader),
        ];
        char[] used = [.. ",\t;|".Where(separator => lines.Any(line => line.Contains(separator)))];
        return used.Length < 2
            ? used.FirstOrDefault(',')
            : used.MaxBy(separator =>
                (
                    lines.Max(line => line.Split(separator) is { Length: > 1 } cells ? cells.Count(isCaption) : 0),
                    lines.Sum(line => line.AsSpan().Count(separator))
                )
            );
    }

    public override ReadOnlySpan<byte> Key(int column) => this[column];

    public override long Whole(int column) =>
        column < Width ? _batch.Whole(_firstCell + column) : WrittenNumber.NotWhole;

    public override bool Next()
    {
        while (_rowsUsed == _batch.Rows.Count)
        {
            if (_batch.IsLast)
            {
                return End();
            }

            _batch = _splitter.Next(_batch);
            _rowsUsed = 0;
        }

        RowBatch.Row row = _batch.Rows[_rowsUsed];
        _rowsUsed++;
        Row = row.Number;
        Width = row.Width;
        HasBrokenQuotes = row.HasBrokenQuotes;
        _firstCell = row.FirstCell;
        if (row.HasLineBreak && !_oneLineRows && (HasBrokenQuotes || HoldsARow()))
        {
            return RanAway();
        }

        if (row.Bytes >= Limits.Columns)
        {
            FileRefusal.ThrowIfOversized(this);
        }

        return true;
    }

    public void Dispose() => _splitter.Dispose();

    private bool End()
    {
        Width = 0;
        _batch.Failure?.Throw();
        if (_batch.EndsBeforeLongRow && _oneLineRows)
        {
            throw FileRefusal.OverLimit(
                $"a row after row {Row} is longer than {Messages.Number(Limits.RowBytes)} bytes"
            );
        }

        return _batch.EndsBeforeLongRow && RanAway();
    }

    // Two stray quotes can pair up into a well-formed cell, which then has a whole row's separators in it.
    private bool HoldsARow()
    {
        for (int column = 0; column < Width && Width > 2; column++)
        {
            if (this[column].ContainsAny((byte)'\n', (byte)'\r') && this[column].Count((byte)Separator!) >= Width - 1)
            {
                return true;
            }
        }

        return false;
    }

    private bool RanAway()
    {
        _quoteRanAway();
        return false;
    }
}
