namespace Keepscore.Report.Runs;

/// <summary>Moves runs within an output folder that is locked, and puts in order what a killed process left.</summary>
internal sealed class RunMover(OutputFolder output, Folders folders)
{
    public void SyncStaging() => folders.Sync(output.StagingPath);

    public void Note(Handover handover)
    {
        handover.WriteTo(output);
        folders.Sync(output.Root);
    }

    public void Move(string from, string to)
    {
        folders.Move(from, to);
        folders.Sync(Path.GetDirectoryName(to)!);
        folders.Sync(Path.GetDirectoryName(from)!);
    }

    /// <summary>Swaps the staged run and the current one in a single step, where the system can.</summary>
    public bool TrySwap()
    {
        bool isSwapped = folders.TrySwap(output.StagingPath, output.CurrentPath);
        folders.Sync(output.Root);
        return isSwapped;
    }

    /// <summary>Whether a move failed only because some program has a file open.</summary>
    public bool IsHeldOpen(Exception problem) =>
        folders.ReadersBlockMoves && problem is IOException or UnauthorizedAccessException;

    /// <summary>Files a run under runs/, and returns its folder there.</summary>
    public string Archive(StoredRun run)
    {
        // The name is taken if someone went back to an earlier run by copying it over the current one.
        string folder = Path.Combine(output.RunsPath, run.Id);
        for (int copy = 2; Path.Exists(folder); copy++)
        {
            folder = Path.Combine(output.RunsPath, $"{run.Id}-{copy}");
        }

        Directory.CreateDirectory(output.RunsPath);
        Move(run.Folder, folder);
        return folder;
    }

    /// <summary>Clears the staging folder. A run in it that was ever published is kept, and any other is deleted.</summary>
    public void Recover()
    {
        StoredRun? staged = StoredRun.In(output.StagingPath);
        if (!Path.Exists(output.CurrentPath) && output.Displaced() is { } displaced)
        {
            Move(displaced.Folder, output.CurrentPath);
        }

        if (staged is not null && WasPublished(staged))
        {
            Archive(staged);
        }
        else
        {
            Delete(output.StagingPath);
        }

        Handover.Remove(output);
    }

    /// <summary>Deletes a run that was never published. Its manifest goes first, so that no part passes for a run.</summary>
    public static void Delete(string folder)
    {
        if (Directory.Exists(folder))
        {
            File.Delete(Path.Combine(folder, RunManifest.FileName));
            Directory.Delete(folder, recursive: true);
        }
    }

    private bool WasPublished(StoredRun staged)
    {
        if (Handover.In(output) is { } handover)
        {
            return staged.Id == handover.Outgoing || staged.Id == handover.Restored;
        }

        // Release 1 left no note, but its new run always sorted after the one that it replaced.
        return string.CompareOrdinal(staged.Id, StoredRun.In(output.CurrentPath)?.Id) < 0;
    }
}
