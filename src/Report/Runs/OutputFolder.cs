using System.Data.Common;
using Keepscore.Report.Sql;

namespace Keepscore.Report.Runs;

/// <summary>The layout of an output folder, and the runs in it. <see cref="Publication"/> changes it; this only reads.</summary>
internal sealed class OutputFolder(string root)
{
    public string Root => root;

    public string CurrentPath => Path.Combine(root, "current");

    public string RunsPath => Path.Combine(root, "runs");

    /// <summary>The file that tells the reader of inputs to pass over this folder, and that a run locks.</summary>
    public string MarkerPath => Path.Combine(root, ".keepscore");

    /// <summary>Where a run is written until it is whole, and where the run it replaces stands for a moment.</summary>
    public string StagingPath => Path.Combine(root, ".keepscore-staging");

    /// <summary>Where a finished run waits while a reader on Windows holds the current one open.</summary>
    public string PendingPath => Path.Combine(root, ".keepscore-pending");

    /// <summary>A worker's history of its nights.</summary>
    public string NightsPath => Path.Combine(root, ".nights.json");

    /// <summary>The output folder of a worker's comparison of scenarios, which holds that of each scenario too.</summary>
    public OutputFolder Scenarios => new(Path.Combine(root, "scenarios"));

    /// <summary>The runs other than the current one, oldest first. A folder that was renamed is the user's, and is not among them.</summary>
    public IEnumerable<StoredRun> Earlier =>
        EarlierFolders.Select(StoredRun.In).OfType<StoredRun>().Where(run => run.Id == Path.GetFileName(run.Folder));

    public IEnumerable<string> EarlierFolders =>
        Directory.Exists(RunsPath)
            ? Directory
                .GetDirectories(RunsPath)
                .Where(folder => RunId.TimeOf(Path.GetFileName(folder)) is not null)
                .Order(StringComparer.Ordinal)
            : [];

    /// <summary>The current run, or null if none has been published.</summary>
    public StoredRun? FindCurrent() => StoredRun.In(CurrentPath) ?? Displaced() ?? StoredRun.In(CurrentPath);

    /// <summary>Where folders cannot be swapped in one step, the current run stands under runs/ for a moment.</summary>
    public StoredRun? Displaced()
    {
        if (StoredRun.In(StagingPath) is null)
        {
            return null;
        }

        return Handover.In(this) is { } handover
            ? Earlier.FirstOrDefault(run => run.Id == handover.Outgoing)
            : Earlier.LastOrDefault();
    }

    /// <summary>The run that this one replaced or, if that is gone or unknown, the latest that began before it.</summary>
    /// <exception cref="QueryException">The run that it replaced is there, but cannot be read.</exception>
    public StoredRun? Before(StoredRun run)
    {
        string manifest = Path.Join(RunsPath, run.Manifest.PreviousRunId, RunManifest.FileName);
        if (File.Exists(manifest) && RunManifest.Read(manifest) is null)
        {
            throw new QueryException($"'{manifest}' is damaged. Restore it from a backup, or name another run.");
        }

        List<StoredRun> earlier = [.. Earlier];
        return earlier.Find(other => other.Id == run.Manifest.PreviousRunId)
            ?? earlier.FindLast(other => string.CompareOrdinal(other.Id, run.Id) < 0);
    }

    /// <summary>The current run. The folder may also be that of one run.</summary>
    /// <exception cref="QueryException">There is none, or a newer keepscore wrote it.</exception>
    public StoredRun Current() =>
        Readable(
            FindCurrent()
                ?? StoredRun.In(root)
                ?? throw new QueryException(
                    $"There is no run in '{root}'. Make one with: keepscore run INPUT --out {root}"
                )
        );

    /// <summary>The run that a user means by <c>current</c>, <c>previous</c>, an id or the start of one, or the path of a run or of another output folder.</summary>
    /// <exception cref="QueryException">There is no such run, or several.</exception>
    public StoredRun Find(string name)
    {
        List<StoredRun> runs = FindCurrent() is { } current
            ? [.. Earlier.Where(run => run.Id != current.Id), current]
            : [.. Earlier];
        string Known() =>
            runs.Count == 0 ? "It has no runs." : $"Its runs are: {string.Join(", ", runs.Select(run => run.Id))}.";
        return Readable(
            name switch
            {
                "current" => Current(),
                "previous" => Before(Current())
                    ?? throw new QueryException($"There is no run before the current one in '{root}'. {Known()}"),
                _ when Directory.Exists(name) => new OutputFolder(name).Current(),
                _ when StoredRun.In(Path.Combine(RunsPath, name)) is { } named => named,
                _ => runs.FindAll(run => run.Id.StartsWith(name, StringComparison.Ordinal)) is [var only]
                    ? only
                    : throw new QueryException($"'{name}' does not name one run in '{root}'. {Known()}"),
            }
        );
    }

    /// <summary>Reads from the current run, and starts again if another run took its place meanwhile, so that two never mix.</summary>
    /// <exception cref="QueryException">There is no run, or a table that is read is missing or damaged.</exception>
    public T ReadCurrent<T>(Func<StoredRun, T> read)
    {
        while (true)
        {
            StoredRun run = Current();
            bool Replaced() => StoredRun.In(run.Folder)?.Id != run.Id;
            try
            {
                T result = read(run);
                if (!Replaced())
                {
                    return result;
                }

                (result as IDisposable)?.Dispose();
            }
            catch (Exception problem) when (problem is not OperationCanceledException && Replaced())
            {
                // The files went away under the reader, and the new run's will do.
            }
            catch (DbException problem)
            {
                throw new QueryException($"A run's tables cannot be read. {DuckDb.Cause(problem)}");
            }
        }
    }

    private static StoredRun Readable(StoredRun run) =>
        run.Manifest.FormatVersion <= RunManifest.CurrentFormat
            ? run
            : throw new QueryException(
                $"The run in '{run.Folder}' has format {run.Manifest.FormatVersion}, and this keepscore reads up to format {RunManifest.CurrentFormat}. Upgrade keepscore."
            );
}
