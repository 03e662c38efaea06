using System.Runtime.InteropServices;
using System.Text;
using Polly;

namespace Keepscore.Report.Runs;

/// <summary>Renames folders, with no links and no special rights.</summary>
internal static class Folders
{
    private const int WorkingDirectory = -100;
    private const uint Exchange = 2;

    // Windows refuses to rename a folder while a dashboard or a virus scanner has a file in it open.
    private static readonly Lazy<ResiliencePipeline> WhileHeld = new(() =>
        new ResiliencePipelineBuilder()
            .AddRetry(
                new()
                {
                    ShouldHandle = attempt =>
                        ValueTask.FromResult(
                            OperatingSystem.IsWindows()
                                && attempt.Outcome.Exception is IOException or UnauthorizedAccessException
                        ),
                    BackoffType = DelayBackoffType.Exponential,
                    Delay = TimeSpan.FromMilliseconds(50),
                    MaxDelay = TimeSpan.FromSeconds(2),
                    MaxRetryAttempts = 35,
                }
            )
            .Build()
    );

    public static void Move(string from, string to) => WhileHeld.Value.Execute(() => Directory.Move(from, to));

    /// <summary>Swaps two folders in one step. False where the system or the file system cannot.</summary>
    public static bool TrySwap(string first, string second)
    {
        static byte[] Native(string path) => Encoding.UTF8.GetBytes(Path.GetFullPath(path) + '\0');
        try
        {
            return OperatingSystem.IsLinux()
                ? RenameOnLinux(WorkingDirectory, Native(first), WorkingDirectory, Native(second), Exchange) == 0
                : OperatingSystem.IsMacOS() && RenameOnMacOS(Native(first), Native(second), Exchange) == 0;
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
}
