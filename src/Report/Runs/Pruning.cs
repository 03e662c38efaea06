namespace Keepscore.Report.Runs;

/// <summary>Deletes old runs: the files that each one's manifest lists, and nothing else.</summary>
internal static class Pruning
{
    // A run's manifest takes this name first, so that half a run never passes for a run and a later prune can finish the job.
    private const string PrunedManifest = ".pruned.json";

    public static void Prune(OutputFolder output, int keep)
    {
        // After a rollback, the run that was current last need not be the newest.
        string? replaced = output.FindCurrent()?.Manifest.PreviousRunId;
        IEnumerable<StoredRun> oldestFirst = output
            .Earlier.Where(run => !IsLink(run.Folder))
            .OrderBy(run => run.Id == replaced);
        foreach (StoredRun run in oldestFirst.SkipLast(keep).ToList())
        {
            File.Move(run.PathTo(RunManifest.FileName), run.PathTo(PrunedManifest), overwrite: true);
        }

        foreach (string folder in output.EarlierFolders.Where(folder => !IsLink(folder)))
        {
            string list = Path.Combine(folder, PrunedManifest);
            if (RunManifest.Read(list) is { } manifest)
            {
                foreach (string file in Directory.GetFiles(folder))
                {
                    if (manifest.Files.Contains(Path.GetFileName(file)))
                    {
                        File.Delete(file);
                    }
                }

                File.Delete(list);
            }

            if (!Directory.EnumerateFileSystemEntries(folder).Any())
            {
                Directory.Delete(folder);
            }
        }
    }

    private static bool IsLink(string folder) => new DirectoryInfo(folder).LinkTarget is not null;
}
