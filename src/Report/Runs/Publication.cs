namespace Keepscore.Report.Runs;

/// <summary>
/// One run's hold on an output folder. The run is written to a staging folder, which becomes the current one
/// by a rename. If it is abandoned at any point, by a kill too, the previous run stays current.
/// </summary>
internal sealed class Publication : IDisposable
{
    private readonly OutputFolder _output;
    private readonly FileStream _lock;
    private readonly RunMover _mover;
    private StoredRun? _restored;

    private Publication(OutputFolder output, FileStream held, DateTime now, Folders folders)
    {
        _output = output;
        _lock = held;
        _mover = new(output, folders);
        _mover.Recover();
        Previous = StoredRun.In(output.CurrentPath);
        RefuseWhatIsNotOursToReplace();
        IEnumerable<string?> taken = output.EarlierFolders.Select(Path.GetFileName).Append(Previous?.Id);
        Id = RunId.Next(now, taken.Max(StringComparer.Ordinal));
        Directory.CreateDirectory(Folder);
    }

    public string Id { get; }

    /// <summary>Where the run's files go.</summary>
    public string Folder => _output.StagingPath;

    /// <summary>The run that is current until this one is.</summary>
    public StoredRun? Previous { get; }

    public bool IsCommitted { get; private set; }

    /// <summary>Where the run's files are at this moment.</summary>
    public string RunFolder => IsCommitted ? _output.CurrentPath : Folder;

    /// <summary>A finished run that a reader kept from becoming current, if no other has become so since.</summary>
    public StoredRun? Pending =>
        StoredRun.In(_output.PendingPath) is { } run && run.Manifest.PreviousRunId == Previous?.Id ? run : null;

    /// <summary>Locks the folder, and clears what a killed run left.</summary>
    /// <exception cref="OutputException">Another run holds the folder, or something else is in the way.</exception>
    public static Publication Begin(OutputFolder output, DateTime now, Folders? folders = null)
    {
        if (StoredRun.In(output.Root) is not null)
        {
            throw new OutputException(
                $"'{output.Root}' is the folder of one run, which is never changed. Give an output folder, such as the one that holds current and runs."
            );
        }

        Ownership.RefuseRootIn(output);
        Directory.CreateDirectory(output.Root);
        FileStream held = FolderLock.Take(output);
        try
        {
            return new(output, held, now, folders ?? Folders.OfThisSystem);
        }
        catch
        {
            held.Dispose();
            throw;
        }
    }

    /// <summary>Writes run.json with the list of the staged files, which makes the run whole.</summary>
    public StoredRun Seal(RunManifest manifest)
    {
        string[] files = Flush();
        var run = new StoredRun(
            Folder,
            manifest with
            {
                PreviousRunId = Previous?.Id,
                Files = files,
                Checksums = files.ToDictionary(file => file, file => RunDamage.Checksum(Path.Combine(Folder, file))),
            }
        );
        run.Manifest.Write(run.PathTo(RunManifest.FileName));
        FlushFile(run.PathTo(RunManifest.FileName));
        _mover.SyncStaging();
        return run;
    }

    /// <summary>Stages an earlier run instead of a new one. A run whose folder was renamed is the user's, and is copied.</summary>
    public StoredRun StageEarlier(StoredRun earlier)
    {
        _restored = earlier;
        bool isRenamed = Path.GetFileName(Path.TrimEndingDirectorySeparator(earlier.Folder)) != earlier.Id;
        _mover.Note(new Handover(Previous?.Id, isRenamed ? null : earlier.Id));
        if (isRenamed)
        {
            IEnumerable<string> files = earlier.Manifest.Files.Where(file => File.Exists(earlier.PathTo(file)));
            foreach (string file in files.Append(RunManifest.FileName))
            {
                File.Copy(earlier.PathTo(file), Path.Combine(Folder, Path.GetFileName(file)));
            }

            Flush();
            _mover.SyncStaging();
            return earlier with { Folder = Folder };
        }

        return Stage(earlier);
    }

    /// <summary>Stages <see cref="Pending"/> instead of a new run, once the current one has proved free to move.</summary>
    /// <exception cref="OutputException">It is still held open.</exception>
    public StoredRun StagePending()
    {
        StoredRun staged = Stage(Pending!);

        // Trying the rename and undoing it spares the database a load that could not be committed.
        _mover.Note(new Handover(Previous?.Id, Restored: null));
        _mover.Move(ArchivePrevious(), _output.CurrentPath);
        return staged;
    }

    /// <summary>Makes the staged run current, unless it is already. If this throws, the previous run still is.</summary>
    /// <exception cref="OutputException">A reader holds the previous run open. A new run is then kept as pending.</exception>
    public void Commit()
    {
        if (IsCommitted)
        {
            return;
        }

        if (_restored is null)
        {
            _mover.Note(new Handover(Previous?.Id, Restored: null));
        }

        if (Previous is null)
        {
            if (Directory.Exists(_output.CurrentPath))
            {
                Directory.Delete(_output.CurrentPath);
            }

            _mover.Move(Folder, _output.CurrentPath);
        }
        else if (!_mover.TrySwap())
        {
            ArchivePrevious();
            _mover.Move(Folder, _output.CurrentPath);
        }

        IsCommitted = true;
    }

    /// <summary>Undoes <see cref="Commit"/>, if it took place. Call it before <see cref="Tidy"/>.</summary>
    public void Revert()
    {
        if (!IsCommitted)
        {
            return;
        }

        if (!_mover.TrySwap())
        {
            _mover.Move(_output.CurrentPath, Folder);
        }

        IsCommitted = false;
        _mover.Recover();
    }

    /// <summary>Files the replaced run under runs/, and prunes the oldest there. The next run finishes whatever fails here.</summary>
    public void Tidy(int keepRuns)
    {
        _mover.Recover();
        RunMover.Delete(_output.PendingPath);
        Pruning.Prune(_output, keepRuns);
    }

    public void Dispose()
    {
        try
        {
            _mover.Recover();
        }
        catch (Exception problem) when (WriteFailures.Includes(problem))
        {
            // The next run recovers too, and reports it if it cannot.
        }

        _lock.Dispose();
    }

    private static void FlushFile(string path)
    {
        using var file = File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        RandomAccess.FlushToDisk(file);
    }

    /// <summary>Forces the staged files to disk, so that a power cut cannot leave them hollow, and lists them.</summary>
    private string[] Flush()
    {
        string[] files = Directory.GetFiles(Folder);
        Array.ForEach(files, FlushFile);
        return [.. files.Select(file => Path.GetFileName(file)).Order(StringComparer.Ordinal)];
    }

    private void RefuseWhatIsNotOursToReplace()
    {
        string current = _output.CurrentPath;
        bool isTaken =
            File.Exists(current) || (Directory.Exists(current) && Directory.EnumerateFileSystemEntries(current).Any());
        if (Previous is null && isTaken)
        {
            throw new OutputException(
                $"'{current}' is in the way: it has no readable {RunManifest.FileName}, so it may not be keepscore's. Move it, or choose another output folder."
            );
        }

        if (Previous?.Manifest.FormatVersion > RunManifest.CurrentFormat)
        {
            throw new OutputException(
                $"A newer keepscore writes to '{_output.Root}', in format {Previous.Manifest.FormatVersion}. Upgrade keepscore, or choose another output folder."
            );
        }
    }

    private StoredRun Stage(StoredRun run)
    {
        Directory.Delete(Folder);
        _mover.Move(run.Folder, Folder);
        return run with { Folder = Folder };
    }

    private string ArchivePrevious()
    {
        try
        {
            return _mover.Archive(Previous!);
        }
        catch (Exception problem) when (_mover.IsHeldOpen(problem))
        {
            string message = $"Another program holds '{_output.CurrentPath}' open, so the previous run stays current.";
            if (_restored is null)
            {
                RunMover.Delete(_output.PendingPath);
                _mover.Move(Folder, _output.PendingPath);
                message += $" The new run is whole, and can be read in '{_output.PendingPath}'.";
            }

            throw new OutputException(message, problem) { IsHeldOpen = true };
        }
    }
}
