namespace Keepscore.Report.Runs;

/// <summary>
/// One run's hold on an output folder. The run is written to a staging folder, which becomes the current one
/// by a rename. If it is abandoned at any point, by a kill too, the previous run stays current.
/// </summary>
internal sealed class Publication : IDisposable
{
    private readonly OutputFolder _output;
    private readonly FileStream _lock;

    private Publication(OutputFolder output, FileStream held, DateTime now)
    {
        _output = output;
        _lock = held;
        Recover();
        Previous = StoredRun.In(output.CurrentPath);
        if (
            Previous is null
            && Path.Exists(output.CurrentPath)
            && (File.Exists(output.CurrentPath) || Directory.EnumerateFileSystemEntries(output.CurrentPath).Any())
        )
        {
            throw new OutputException(
                $"'{output.CurrentPath}' is in the way: it has no readable {RunManifest.FileName}, so it may not be keepscore's. Move it, or choose another output folder."
            );
        }

        if (Previous?.Manifest.FormatVersion > RunManifest.CurrentFormat)
        {
            throw new OutputException(
                $"A newer keepscore writes to '{output.Root}', in format {Previous.Manifest.FormatVersion}. Upgrade keepscore, or choose another output folder."
            );
        }

        Id = RunId.Next(
            now,
            output.EarlierFolders.Select(Path.GetFileName).Append(Previous?.Id).Max(StringComparer.Ordinal)
        );
        Directory.CreateDirectory(Folder);
    }

    public string Id { get; }

    /// <summary>Where the run's files go.</summary>
    public string Folder => _output.StagingPath;

    /// <summary>The run that is current until this one is.</summary>
    public StoredRun? Previous { get; }

    /// <summary>Locks the folder, and clears what a killed run left.</summary>
    /// <exception cref="OutputException">Another run holds the folder, or something else is in the way.</exception>
    public static Publication Begin(OutputFolder output, DateTime now)
    {
        if (StoredRun.In(output.Root) is not null)
        {
            throw new OutputException(
                $"'{output.Root}' is the folder of one run, which is never changed. Give an output folder, such as the one that holds current and runs."
            );
        }

        Directory.CreateDirectory(output.Root);
        FileStream held = Lock(output);
        try
        {
            return new(output, held, now);
        }
        catch
        {
            held.Dispose();
            throw;
        }
    }

    /// <summary>Forces the staged files to disk, so that a power cut cannot leave a current run with hollow files, and lists them.</summary>
    public IReadOnlyList<string> Flush()
    {
        string[] files = Directory.GetFiles(Folder);
        Array.ForEach(files, FlushFile);
        return [.. files.Select(file => Path.GetFileName(file)).Order(StringComparer.Ordinal)];
    }

    /// <summary>Writes run.json, which makes the staged run whole.</summary>
    public StoredRun Seal(RunManifest manifest)
    {
        var run = new StoredRun(Folder, manifest);
        manifest.Write(run.PathTo(RunManifest.FileName));
        FlushFile(run.PathTo(RunManifest.FileName));
        return run;
    }

    /// <summary>Makes the sealed run current. If this throws, the previous run still is.</summary>
    public void Commit()
    {
        if (Previous is null && Directory.Exists(_output.CurrentPath))
        {
            Directory.Delete(_output.CurrentPath);
        }

        if (Previous is not null && Folders.TrySwap(Folder, _output.CurrentPath))
        {
            return;
        }

        if (Previous is not null)
        {
            Archive(Previous);
        }

        Folders.Move(Folder, _output.CurrentPath);
    }

    /// <summary>Files the replaced run under runs/, and prunes the oldest there. The next run finishes whatever fails here.</summary>
    public void Tidy(int keepRuns)
    {
        Recover();
        Pruning.Prune(_output, keepRuns);
    }

    public void Dispose()
    {
        try
        {
            Recover();
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            // The next run recovers too, and reports it if it cannot.
        }

        _lock.Dispose();
    }

    // The system lets go of the lock when the process ends, however it ends.
    private static FileStream Lock(OutputFolder output)
    {
        try
        {
            return new(output.MarkerPath, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException problem) when (IsSharingViolation(problem))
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

    // ERROR_SHARING_VIOLATION on Windows, and EWOULDBLOCK on Linux and on macOS.
    private static bool IsSharingViolation(IOException problem) =>
        (problem.HResult & 0xFFFF)
        == (
            OperatingSystem.IsWindows() ? 32
            : OperatingSystem.IsLinux() ? 11
            : 35
        );

    private static void FlushFile(string path)
    {
        using var file = File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        RandomAccess.FlushToDisk(file);
    }

    private void Recover()
    {
        if (!Directory.Exists(Folder))
        {
            return;
        }

        StoredRun? staged = StoredRun.In(Folder);
        if (staged is not null && !Path.Exists(_output.CurrentPath) && _output.Earlier.LastOrDefault() is { } displaced)
        {
            // Stopped between the two renames.
            Folders.Move(displaced.Folder, _output.CurrentPath);
        }

        if (staged is not null && string.CompareOrdinal(staged.Id, StoredRun.In(_output.CurrentPath)?.Id) < 0)
        {
            // The swap took place, so this is the run that was current.
            Archive(staged);
        }
        else
        {
            File.Delete(Path.Combine(Folder, RunManifest.FileName));
            Directory.Delete(Folder, recursive: true);
        }
    }

    private void Archive(StoredRun run)
    {
        // The name is taken if someone went back to an earlier run by copying it over the current one.
        string name = run.Id;
        for (int copy = 2; Path.Exists(Path.Combine(_output.RunsPath, name)); copy++)
        {
            name = $"{run.Id}-{copy}";
        }

        Directory.CreateDirectory(_output.RunsPath);
        Folders.Move(run.Folder, Path.Combine(_output.RunsPath, name));
    }
}
