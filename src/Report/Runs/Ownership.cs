using System.Runtime.InteropServices;

namespace Keepscore.Report.Runs;

/// <summary>
/// Keeps root out of another user's output folder, on Linux. That user could neither move nor prune what root wrote,
/// so every later run of theirs would fail.
/// </summary>
internal static class Ownership
{
    private const uint Root = 0;
    private const int PermissionDenied = 13;
    private const int NotPermitted = 1;

    // From statx(2), whose layout is the same on every processor.
    private const int WorkingDirectory = -100;
    private const int DoNotFollowLinks = 0x100;
    private const uint OwnerWanted = 0x8;
    private const int StatusBytes = 256;
    private const int OwnerOffset = 20;

    /// <exception cref="OutputException">This process is root's, and another user publishes to the folder.</exception>
    public static void RefuseRootIn(OutputFolder output)
    {
        if (Environment.IsPrivilegedProcess && OwnerOf(output.MarkerPath) is { } owner && owner != Root)
        {
            string user = NameOf(owner);
            throw new OutputException(
                $"User {user} publishes to '{output.Root}', and could not replace what root wrote there. "
                    + $"Run this command as that user: sudo -u {user} keepscore ..."
            );
        }
    }

    /// <summary>What to do, if access was denied and the folder holds another user's work. Otherwise null.</summary>
    public static string? Remedy(Exception problem, string outputFolder)
    {
        bool isDenied =
            problem is UnauthorizedAccessException or IOException { HResult: PermissionDenied or NotPermitted };
        if (!isDenied || !OperatingSystem.IsLinux() || !Directory.Exists(outputFolder))
        {
            return null;
        }

        uint self = EffectiveUser();
        string folder = Path.GetFullPath(outputFolder);
        var search = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MaxRecursionDepth = 3,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        foreach (string entry in Directory.EnumerateFileSystemEntries(folder, "*", search).Prepend(folder))
        {
            if (OwnerOf(entry) is { } owner && owner != self)
            {
                return $"'{entry}' belongs to user {NameOf(owner)}, who may have run keepscore there. "
                    + $"If the folder is meant for user {NameOf(self)}, mend it with: sudo chown -R {NameOf(self)}: '{folder}'";
            }
        }

        return null;
    }

    private static uint? OwnerOf(string path)
    {
        try
        {
            byte[] status = new byte[StatusBytes];
            bool isKnown =
                OperatingSystem.IsLinux()
                && ReadStatus(WorkingDirectory, Folders.NativePath(path), DoNotFollowLinks, OwnerWanted, status) == 0;
            return isKnown ? BitConverter.ToUInt32(status, OwnerOffset) : null;
        }
        catch (EntryPointNotFoundException)
        {
            return null;
        }
    }

    // An account's record begins with a pointer to its name.
    private static string NameOf(uint user)
    {
        nint account = FindAccount(user);
        return account == 0 ? $"{user}" : Marshal.PtrToStringUTF8(Marshal.ReadIntPtr(account))!;
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int ReadStatus(int folder, byte[] path, int flags, uint wanted, [Out] byte[] status);

    [DllImport("libc", EntryPoint = "geteuid")]
    private static extern uint EffectiveUser();

    [DllImport("libc", EntryPoint = "getpwuid")]
    private static extern nint FindAccount(uint user);
}
