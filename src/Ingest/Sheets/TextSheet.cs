using System.Text;
using CsvHelper;
using Keepscore.Ingest.Files;

namespace Keepscore.Ingest.Sheets;

/// <summary>Delimited text.</summary>
internal sealed class TextSheet : Sheet, IDisposable
{
    private readonly CsvReader _csv;
    private readonly bool _oneLineRows;
    private readonly Action _quoteRanAway;

    /// <param name="oneLineRows">Whether a line end closes a row even inside quotes.</param>
    /// <param name="quoteRanAway">Called, and the sheet ends, when a quote that was never closed has swallowed other rows.</param>
    public TextSheet(
        string name,
        Stream text,
        Encoding? encoding,
        char separator,
        bool oneLineRows,
        Action quoteRanAway
    )
        : base(name)
    {
        Separator = separator;
        _oneLineRows = oneLineRows;
        _quoteRanAway = quoteRanAway;
        Stream utf8 = encoding is null or UTF8Encoding
            ? text
            : Encoding.CreateTranscodingStream(text, encoding, Encoding.UTF8, leaveOpen: true);
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrackLineNumbers = true,
            TrimWhitespace = true,
            AllowLineBreaksInQuotes = !oneLineRows,
            MaxRecordSize = Limits.RowBytes,
            OnMalformedRecord = record => HasBrokenQuotes |= record.Reason != CsvMalformedReason.StrayQuote,
        };
        _csv = CsvReader.Create(utf8, options, leaveOpen: true);
    }

    // Most cells begin with neither a space nor a quote, and need no decoding.
    public override ReadOnlySpan<byte> this[int column]
    {
        get
        {
            ReadOnlySpan<byte> raw = column < Width ? _csv.GetRawSpan(column) : [];
            return raw is [] or [> (byte)'"', ..] ? raw : _csv.GetSpan(column);
        }
    }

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

    public override bool Next()
    {
        HasBrokenQuotes = false;
        try
        {
            if (!_csv.Read())
            {
                return false;
            }
        }
        catch (CsvFormatException)
        {
            return _oneLineRows
                ? throw FileRefusal.OverLimit(
                    $"a row after row {Row} is longer than {Messages.Number(Limits.RowBytes)} bytes"
                )
                : RanAway();
        }

        Row = (int)Math.Min(_csv.LineNumber, int.MaxValue);
        Width = _csv.FieldCount;
        ReadOnlySpan<byte> raw = _csv.RawRecord;
        if (!_oneLineRows && raw.ContainsAny((byte)'\n', (byte)'\r') && (HasBrokenQuotes || HoldsARow()))
        {
            return RanAway();
        }

        if (raw.Length >= Limits.Columns)
        {
            FileRefusal.ThrowIfOversized(this);
        }

        return true;
    }

    public void Dispose() => _csv.Dispose();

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
