namespace Keepscore.Ingest.Files;

/// <summary>Turns the paths that a user named into the files to read.</summary>
internal static class InputFiles
{
    /// <summary>The file that marks a folder as keepscore's output.</summary>
    public const string OutputMarker = ".keepscore";

    /// <summary>Each file once, in the order of its path. A file that is named outright is read even if it is hidden.</summary>
    /// <exception cref="InputException">A path does not exist, or a folder cannot be listed.</exception>
    public static IReadOnlyList<string> Find(IEnumerable<string> inputs, string? outputFolder = null)
    {
        string? output = outputFolder is null ? null : RealPath(new DirectoryInfo(outputFolder));
        var files = new List<string>();
        var visited = new HashSet<string>();
        foreach (string input in inputs.Order(StringComparer.Ordinal))
        {
            if (Directory.Exists(input))
            {
                Search(input, output, visited, files);
            }
            else if (!File.Exists(input))
            {
                throw new InputException($"The input '{input}' does not exist.");
            }
            else if (!IsLockFile(Path.GetFileName(input)))
            {
                files.Add(input);
            }
        }

        return [.. files.Order(StringComparer.Ordinal).DistinctBy(file => RealPath(new FileInfo(file)))];
    }

    /// <summary>Whether a file or folder of this name is a program's own, and no input.</summary>
    public static bool IsPassedOver(string name) =>
        name.StartsWith('.')
        || IsLockFile(name)
        || name.ToUpperInvariant() is "THUMBS.DB" or "DESKTOP.INI" or "__MACOSX";

    private static bool IsLockFile(string name) =>
        name.StartsWith("~$", StringComparison.Ordinal)
        || name.StartsWith(".~lock.", StringComparison.Ordinal)
        || Path.GetExtension(name).ToUpperInvariant() is ".LOCK" or ".LCK";

    private static void Search(string folder, string? output, HashSet<string> visited, List<string> files)
    {
        if (!visited.Add(RealPath(new DirectoryInfo(folder))))
        {
            return;
        }

        // An output folder may also hold the user's inputs, if it was named as one.
        bool isOutput = IsOutput(folder, output);
        if (IsRun(folder))
        {
            return;
        }

        foreach (FileSystemInfo entry in Entries(folder))
        {
            string path = Path.Join(folder, entry.Name);
            if (
                IsPassedOver(entry.Name)
                || entry.Attributes.HasFlag(FileAttributes.Hidden)
                || (isOutput && IsOurs(entry.Name))
            )
            {
                continue;
            }

            if (entry is FileInfo)
            {
                files.Add(path);
            }
            else if (!IsOutput(path, output))
            {
                Search(path, output, visited, files);
            }
        }
    }

    private static List<FileSystemInfo> Entries(string folder)
    {
        try
        {
            return
            [
                .. new DirectoryInfo(folder)
                    .EnumerateFileSystemInfos()
                    .OrderBy(entry => entry.Name, StringComparer.Ordinal),
            ];
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"The folder '{folder}' cannot be listed: {problem.Message}");
        }
    }

    private static bool IsOurs(string name) => name is "current" or "runs" or "scenarios" or "status.json";

    private static bool IsOutput(string folder, string? output) =>
        RealPath(new DirectoryInfo(folder)) == output || File.Exists(Path.Join(folder, OutputMarker));

    private static bool IsRun(string folder) =>
        File.Exists(Path.Join(folder, "run.json")) && File.Exists(Path.Join(folder, "keepscore.duckdb"));

    /// <summary>The full path, with links followed.</summary>
    public static string RealPath(FileSystemInfo entry)
    {
        try
        {
            return Path.TrimEndingDirectorySeparator(
                (entry.LinkTarget is null ? entry : entry.ResolveLinkTarget(returnFinalTarget: true)!).FullName
            );
        }
        catch (IOException)
        {
            // A link that leads in a circle is reported when it is opened.
            return entry.FullName;
        }
    }
}
