namespace Keepscore.Report.Runs;

/// <summary>The lock that lets one process at a time change an output folder.</summary>
internal static class FolderLock
{
    /// <summary>The system lets go of the lock when the process ends, however it ends.</summary>
    /// <exception cref="OutputException">Another run holds it.</exception>
    public static FileStream Take(OutputFolder output)
    {
        try
        {
            return new(output.MarkerPath, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException problem) when ((problem.HResult & 0xFFFF) == CodeOfBusyFile())
        {
            throw new OutputException(
                $"Another run is writing to '{output.Root}'. Wait for it to end, or choose another output folder.",
                problem
            )
            {
                IsBusy = true,
            };
        }
    }

    private static int CodeOfBusyFile()
    {
        const int SharingViolationOnWindows = 32;
        const int WouldBlockOnLinux = 11;
        const int WouldBlockOnMacOS = 35;
        if (OperatingSystem.IsWindows())
        {
            return SharingViolationOnWindows;
        }

        return OperatingSystem.IsLinux() ? WouldBlockOnLinux : WouldBlockOnMacOS;
    }
}
