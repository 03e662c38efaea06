using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Keepscore.Ingest.Files;
using Keepscore.Ingest.Plans;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest;

/// <summary>Reads files of every kind into filings.</summary>
internal static class FilingReader
{
    private const int Attempts = 3;

    /// <summary>Reads the inputs as they stood at one moment, starting over if they are changed meanwhile.</summary>
    /// <param name="threads">How many threads may read; zero for one a core.</param>
    /// <param name="progress">Told how many more bytes have been read, from any thread. The calls add up to the files' sizes.</param>
    /// <exception cref="InputException">A path does not exist, a setting makes no sense, or the inputs keep changing.</exception>
    public static Reading Read(
        IReadOnlyList<string> inputs,
        InputSettings settings,
        string? outputFolder = null,
        int threads = 0,
        Action<long>? progress = null,
        CancellationToken cancellation = default
    )
    {
        Reading ReadFiles(IReadOnlyList<string> paths, Action<long>? told) =>
            Read(
                paths,
                new ReadingRules(settings) { Inputs = inputs },
                RetryOptions.Default,
                threads,
                told,
                cancellation
            );
        for (int attempt = 1; ; attempt++)
        {
            IReadOnlyList<string> paths = InputFiles.Find(inputs, outputFolder);
            var feed = new FeedCheck(paths);
            Reading reading = ReadFiles(paths, attempt == 1 ? progress : null);
            IReadOnlyList<string> now = InputFiles.Find(inputs, outputFolder);
            if (feed.FirstChange(reading, now, others => ReadFiles(others, null), cancellation) is not { } changed)
            {
                return reading;
            }

            if (attempt == Attempts)
            {
                throw new InputException(
                    $"The inputs changed while they were read, {Attempts} times running; the last time, '{changed}' did. Run again when the feed is complete."
                );
            }
        }
    }

    internal static Reading Read(
        IReadOnlyList<string> paths,
        ReadingRules rules,
        RetryOptions retry,
        int threads,
        Action<long>? progress,
        CancellationToken cancellation
    )
    {
        var files = new FileContents[paths.Count];
        threads = threads > 0 ? threads : Environment.ProcessorCount;

        // A thread that has no file left to take helps with one that is still being read.
        using var spareThreads = new SemaphoreSlim(Math.Max(threads - paths.Count, 0));
        int unfinished = paths.Count;
        void ReadFile(int index)
        {
            files[index] = new FileReader(paths[index], rules, retry, spareThreads, progress, cancellation).Read();
            if (Interlocked.Decrement(ref unfinished) < threads)
            {
                spareThreads.Release();
            }
        }

        try
        {
            // The largest go first, so that the small ones fill the other cores meanwhile.
            Parallel.ForEach(
                Partitioner.Create(
                    Enumerable.Range(0, paths.Count).OrderByDescending(index => FileReader.SizeOf(paths[index])),
                    EnumerablePartitionerOptions.NoBuffering
                ),
                new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation },
                ReadFile
            );
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        var idleRules = rules
            .PatternsMatchingNone([.. files.SelectMany(file => file.Sheets)])
            .Select(pattern =>
                InputFindings.IdleRule.With(
                    $"input.files: no file matches {Messages.Quote(pattern)}. Correct the pattern, or remove the rule."
                )
            );
        return new(FilingStore.Of(files, idleRules), [.. files.Select(file => file.Summary)]);
    }
}
