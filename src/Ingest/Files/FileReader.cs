using System.Security.Cryptography;
using Keepscore.Ingest.Detecting;
using Keepscore.Ingest.Plans;
using Polly;
using Polly.Retry;

namespace Keepscore.Ingest.Files;

/// <summary>How long to wait for a file that another program is writing.</summary>
/// <param name="Quiet">How long a file must have been left alone to count as finished. Each retry waits twice as long as the last, starting from this.</param>
internal sealed record RetryOptions(TimeSpan Quiet, int Retries, TimeProvider Time)
{
    public static RetryOptions Default { get; } = new(TimeSpan.FromMilliseconds(250), 5, TimeProvider.System);
}

/// <summary>Reads one file whole or not at all, hashing it on the way and trying again while it is locked or changing.</summary>
internal sealed class FileReader(
    string path,
    ReadingRules rules,
    RetryOptions retry,
    SemaphoreSlim spareThreads,
    Action<long>? progress,
    CancellationToken cancellation
)
{
    private long _reported;

    public static long SizeOf(string path) => Stamp(path).Bytes;

    public FileContents Read()
    {
        FileContents contents = TryRead()
            ?? Retry()
            ?? FileContents.Refused(
                new(path, SizeOf(path), ""),
                InputFindings.BusyFile,
                "it is locked, or still being written. Run again when the program that has it is done."
            );
        ReportUpTo(contents.File.Bytes);
        return contents;
    }

    public static (long Bytes, DateTime Written) Stamp(string path)
    {
        try
        {
            var file = new FileInfo(path);
            file = file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
            return (file.Length, file.LastWriteTimeUtc);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            return default;
        }
    }

    // A method of its own, so that Polly is loaded only when a file is busy.
    private FileContents? Retry() =>
        new ResiliencePipelineBuilder<FileContents?> { TimeProvider = retry.Time }
            .AddRetry(
                new RetryStrategyOptions<FileContents?>
                {
                    ShouldHandle = attempt =>
                        ValueTask.FromResult(attempt.Outcome is { Exception: null, Result: null }),
                    MaxRetryAttempts = retry.Retries,
                    Delay = retry.Quiet,
                    BackoffType = DelayBackoffType.Exponential,
                }
            )
            .Build()
            .Execute(_ => TryRead(), cancellation);

    /// <summary>Null if the file is locked, or changed while it was read.</summary>
    private FileContents? TryRead()
    {
        var before = Stamp(path);
        FileContents contents;
        try
        {
            contents =
                before.Bytes > Limits.FileBytes
                    ? throw FileRefusal.OverLimit($"it is larger than {Limits.FileBytes >> 30} GiB")
                    : Detection.Read(CarryOut);
        }
        catch (FileRefusal refusal)
        {
            contents = FileContents.Refused(new(path, before.Bytes, ""), refusal.Kind, refusal.Message);
        }
        catch (Exception problem)
            when (problem is UnauthorizedAccessException or FileNotFoundException or DirectoryNotFoundException)
        {
            return FileContents.Refused(
                new(path, before.Bytes, ""),
                InputFindings.UnreadableFile,
                $"it cannot be opened. {problem.Message}"
            );
        }
        catch (IOException)
        {
            return null;
        }

        TimeSpan untouched = retry.Time.GetUtcNow().UtcDateTime - before.Written;
        if (untouched.Duration() < retry.Quiet)
        {
            Task.Delay(retry.Quiet - untouched, retry.Time, cancellation).GetAwaiter().GetResult();
        }

        return Stamp(path) == before ? contents : null;
    }

    private FileContents CarryOut(FilePlan plan)
    {
        // A pipe has no length either, and opening one waits for a writer.
        using Stream file = Stamp(path) is { Bytes: 0, Written.Ticks: > 0 }
            ? new MemoryStream()
            : new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.Read | FileShare.Delete,
                bufferSize: 0,
                FileOptions.SequentialScan
            );
        if (!file.CanSeek)
        {
            throw new FileRefusal(
                InputFindings.UnreadableFile,
                "it is a pipe or a device. Save its contents to a file."
            );
        }

        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        long bytesRead = 0;
        using var stream = new WatchedStream(file, bytes =>
        {
            cancellation.ThrowIfCancellationRequested();
            hash.AppendData(bytes);
            bytesRead += bytes.Length;
            ReportUpTo(bytesRead);
        });

        var contents = new FileContents(path);
        try
        {
            new Unpacker(contents, rules, plan, file.Length, spareThreads, cancellation).Read(path, stream, file);
            contents.ReportUnknownSheets();
            contents.ReportUnitHints();
        }
        catch (Exception problem) when (problem is FileRefusal or InvalidDataException or EndOfStreamException)
        {
            FileRefusal refusal = problem as FileRefusal ?? FileRefusal.Damaged(problem.Message);
            contents = FileContents.Refused(contents.File, refusal.Kind, refusal.Message);
        }

        // A format with random access was hashed to its end before it was parsed, and has left the position elsewhere.
        if (bytesRead < file.Length)
        {
            stream.Drain();
        }

        contents.File = new(path, bytesRead, Convert.ToHexStringLower(hash.GetHashAndReset()));
        return contents;
    }

    private void ReportUpTo(long bytes)
    {
        if (bytes > _reported)
        {
            progress?.Invoke(bytes - _reported);
            _reported = bytes;
        }
    }
}
