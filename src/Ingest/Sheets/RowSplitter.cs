using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using CsvHelper;

namespace Keepscore.Ingest.Sheets;

/// <summary>
/// Splits delimited text into batches of rows. In a large file it works ahead on a thread of its own as soon as one is
/// spare. The batches are the same either way, and are used in order, so nothing that is read depends on the threads.
/// </summary>
internal sealed class RowSplitter : IDisposable
{
    private const int BatchesBeforeThread = 16;
    private const int BatchesAhead = 8;

    private readonly CsvReader _csv;
    private readonly SemaphoreSlim? _spareThreads;
    private readonly BlockingCollection<RowBatch> _used = [];
    private readonly BlockingCollection<RowBatch> _ready = [];
    private Thread? _thread;
    private int _batches;
    private bool _hasBrokenQuotes;

    /// <param name="oneLineRows">Whether a line end closes a row even inside quotes.</param>
    public RowSplitter(Stream utf8, char separator, bool oneLineRows, SemaphoreSlim? spareThreads)
    {
        _spareThreads = spareThreads;
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrackLineNumbers = true,
            TrimWhitespace = true,
            AllowLineBreaksInQuotes = !oneLineRows,
            MaxRecordSize = Limits.RowBytes,
            OnMalformedRecord = record => _hasBrokenQuotes |= record.Reason != CsvMalformedReason.StrayQuote,
        };
        _csv = CsvReader.Create(utf8, options, leaveOpen: true);
    }

    /// <param name="used">The last batch, which may be filled again.</param>
    public RowBatch Next(RowBatch used)
    {
        _batches++;
        if (_thread is null && _batches > BatchesBeforeThread && _spareThreads?.Wait(0) == true)
        {
            StartThread();
        }

        if (_thread is null)
        {
            Fill(used);
            return used;
        }

        _used.Add(used);
        return _ready.Take();
    }

    /// <summary>Waits for the thread, since the caller goes on to use the stream.</summary>
    public void Dispose()
    {
        _used.CompleteAdding();
        if (_thread is not null)
        {
            _thread.Join();
            _spareThreads?.Release();
        }

        _csv.Dispose();
        _used.Dispose();
        _ready.Dispose();
    }

    private void StartThread()
    {
        for (int i = 0; i < BatchesAhead; i++)
        {
            _used.Add(new RowBatch());
        }

        _thread = new Thread(FillAhead) { IsBackground = true };
        _thread.Start();
    }

    private void FillAhead()
    {
        foreach (RowBatch batch in _used.GetConsumingEnumerable())
        {
            Fill(batch);
            bool isLast = batch.IsLast;
            _ready.Add(batch);
            if (isLast)
            {
                return;
            }
        }
    }

    private void Fill(RowBatch batch)
    {
        batch.Clear();
        try
        {
            while (!batch.IsFull)
            {
                _hasBrokenQuotes = false;
                if (!_csv.Read())
                {
                    batch.IsLast = true;
                    return;
                }

                batch.Add(_csv, _hasBrokenQuotes);
            }
        }
        catch (Exception problem)
        {
            batch.IsLast = true;
            batch.EndsBeforeLongRow = problem is CsvFormatException;
            batch.Failure = batch.EndsBeforeLongRow ? null : ExceptionDispatchInfo.Capture(problem);
        }
    }
}
