using System.Runtime.InteropServices;
using System.Text;
using Polly;

namespace Keepscore.Report.Runs;

/// <summary>What a file system does with folders, with no links and no special rights.</summary>
/// <param name="Move">Renames a folder.</param>
/// <param name="TrySwap">Swaps two folders in one step. False where the system or the file system cannot.</param>
/// <param name="ReadersBlockMoves">Whether a folder cannot be renamed while a file in it is open, as on Windows.</param>
internal sealed record Folders(Action<string, string> Move, Func<string, string, bool> TrySwap, bool ReadersBlockMoves)
{
    private const int WorkingDirectory = -100;
    private const uint Exchange = 2;
    private const int ReadOnly = 0;

    // The waits come to about a minute, which outlasts a virus scanner or a dashboard's refresh.
    private static readonly Lazy<ResiliencePipeline> WhileHeld = new(() =>
        new ResiliencePipelineBuilder()
            .AddRetry(
                new()
                {
                    ShouldHandle = attempt =>
                        ValueTask.FromResult(attempt.Outcome.Exception is IOException or UnauthorizedAccessException),
                    BackoffType = DelayBackoffType.Exponential,
                    Delay = TimeSpan.FromMilliseconds(50),
                    MaxDelay = TimeSpan.FromSeconds(2),
                    MaxRetryAttempts = 35,
                }
            )
            .Build()
    );

    public static Folders OfThisSystem { get; } =
        OperatingSystem.IsWindows()
            ? new(MoveOnceFree, TrySwap: (_, _) => false, ReadersBlockMoves: true)
            : new(Directory.Move, TrySwapOnUnix, ReadersBlockMoves: false);

    /// <summary>Forces a folder's list of names to disk, so that a power cut cannot undo a rename or lose a name.</summary>
    public Action<string> Sync { get; init; } = SyncWherePossible;

    public static byte[] NativePath(string path) => Encoding.UTF8.GetBytes(Path.GetFullPath(path) + '\0');

    // Windows has no such call, and some file systems refuse it. Neither is a reason to stop a run.
    private static void SyncWherePossible(string folder)
    {
        int handle = OperatingSystem.IsWindows() ? -1 : Open(NativePath(folder), ReadOnly);
        if (handle >= 0)
        {
            _ = FlushToDisk(handle);
            _ = Close(handle);
        }
    }

    private static void MoveOnceFree(string from, string to) => WhileHeld.Value.Execute(() => Directory.Move(from, to));

    private static bool TrySwapOnUnix(string first, string second)
    {
        try
        {
            return OperatingSystem.IsLinux()
                ? RenameOnLinux(WorkingDirectory, NativePath(first), WorkingDirectory, NativePath(second), Exchange)
                    == 0
                : OperatingSystem.IsMacOS() && RenameOnMacOS(NativePath(first), NativePath(second), Exchange) == 0;
        }
        catch (Exception problem) when (problem is EntryPointNotFoundException or DllNotFoundException)
        {
            return false;
        }
    }

    [DllImport("libc", EntryPoint = "renameat2")]
    private static extern int RenameOnLinux(int fromFolder, byte[] from, int toFolder, byte[] to, uint flags);

    [DllImport("libc", EntryPoint = "renamex_np")]
    private static extern int RenameOnMacOS(byte[] from, byte[] to, uint flags);

    [DllImport("libc", EntryPoint = "open")]
    private static extern int Open(byte[] path, int flags);

    [DllImport("libc", EntryPoint = "fsync")]
    private static extern int FlushToDisk(int handle);

    [DllImport("libc", EntryPoint = "close")]
    private static extern int Close(int handle);
}
