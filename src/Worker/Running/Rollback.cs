using Keepscore.Ingest.Store;
using Keepscore.Report;
using Keepscore.Report.Postgres;
using Keepscore.Report.Runs;
using Keepscore.Report.Scenarios;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Running;

/// <summary>Makes an earlier run current again, with the scenarios that were drawn from it where they are still kept.</summary>
internal sealed class Rollback(OutputFolder output, Database? database, ILogger logger, TimeProvider time)
{
    /// <summary>Returns what was done, a sentence at a time.</summary>
    /// <param name="name">A run, as <see cref="OutputFolder.Find"/> takes it.</param>
    /// <exception cref="QueryException">There is no such earlier run, or it is not whole.</exception>
    /// <exception cref="OutputException">The folder is in use, or it or the database cannot be written.</exception>
    public List<string> To(string name, CancellationToken cancellation)
    {
        // Nothing is locked, and so no folder is made, until there is known to be a run.
        output.Current().OfFilings();
        database?.Try(cancellation);

        // A night holds the folder of the comparison from its start to its end.
        using Publication? comparison = File.Exists(output.Scenarios.MarkerPath) ? Begin(output.Scenarios) : null;
        using Publication publication = Begin(output);
        StoredRun target = Restorable(output.Find(name), publication.Previous);
        StoredRun? compared =
            comparison?.Previous is { } now && !IsDrawnFrom(now, target)
                ? output.Scenarios.Earlier.Reverse().FirstOrDefault(run => IsDrawnFrom(run, target))
                : null;
        foreach (StoredRun run in compared is null ? [target] : ScenariosOf(compared).Prepend(target))
        {
            RunDamage.RequireWhole(run, FilingSnapshot.IsWhole);
        }

        RollbackHold.Record(output, publication.Previous!, target);
        Restore(publication, target, Load.OfRun, cancellation);
        List<string> report = [$"Run {target.Id} is current again, in place of {publication.Previous!.Id}."];
        if (comparison?.Previous is not null)
        {
            report.Add(RestoreScenarios(comparison, target, compared, cancellation));
        }

        return report;
    }

    private static bool IsDrawnFrom(StoredRun comparison, StoredRun baseRun) =>
        Comparison.RunIds(comparison)[ComparisonTables.Base] == baseRun.Id;

    private Publication Begin(OutputFolder folder) => Publication.Begin(folder, time.GetUtcNow().UtcDateTime);

    private StoredRun Restorable(StoredRun run, StoredRun? current)
    {
        if (run.Id == current?.Id)
        {
            throw new QueryException($"Run {run.Id} is current already.");
        }

        string? parent = Path.GetDirectoryName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(run.Folder)));
        if (current is null || parent != Path.GetFullPath(output.RunsPath))
        {
            throw new QueryException($"'{run.Folder}' is not one of the earlier runs under '{output.RunsPath}'.");
        }

        return run;
    }

    /// <summary>A comparison, and the earlier runs of its scenarios that are still kept.</summary>
    private IEnumerable<StoredRun> ScenariosOf(StoredRun comparison) =>
        Comparison
            .RunIds(comparison)
            .SelectMany(scenario => FolderOf(scenario.Key).Earlier.Where(run => run.Id == scenario.Value))
            .Prepend(comparison);

    private OutputFolder FolderOf(string scenario) => new(Path.Combine(output.Scenarios.Root, scenario));

    private void Restore(
        Publication publication,
        StoredRun run,
        Func<StoredRun, Load> load,
        CancellationToken cancellation
    )
    {
        publication.CommitWith(database, load(publication.StageEarlier(run)), cancellation);
        publication.TidyOrWarn(keepRuns: int.MaxValue, logger);
    }

    private string RestoreScenarios(
        Publication publication,
        StoredRun baseRun,
        StoredRun? comparison,
        CancellationToken cancellation
    )
    {
        if (IsDrawnFrom(publication.Previous!, baseRun))
        {
            return "The comparison of scenarios is that run's already.";
        }

        if (comparison is null)
        {
            return "No comparison of scenarios is kept for that run, so the scenarios and their comparison remain those of a later one.";
        }

        Dictionary<string, string> runs = Comparison.RunIds(comparison);
        runs.Remove(ComparisonTables.Base);
        try
        {
            Restore(publication, comparison, Load.OfComparison, cancellation);
            string[] gone = [.. runs.Where(run => !TryRestoreScenario(run.Key, run.Value)).Select(run => run.Key)];
            return gone.Length == 0
                ? "Its scenarios and their comparison are current again too."
                : $"Its comparison of scenarios is current again too, but these scenarios' runs are no longer kept: {string.Join(", ", gone)}.";
        }
        catch (Exception problem) when (problem is OutputException || WriteFailures.Includes(problem))
        {
            throw new OutputException(
                $"Run {baseRun.Id} is current again, but its scenarios are not. {problem.Message}",
                problem
            );
        }
    }

    private bool TryRestoreScenario(string scenario, string runId)
    {
        OutputFolder folder = FolderOf(scenario);
        if (folder.Earlier.FirstOrDefault(run => run.Id == runId) is not { } earlier)
        {
            return folder.FindCurrent()?.Id == runId;
        }

        using Publication publication = Begin(folder);
        publication.StageEarlier(earlier);
        publication.Commit();
        return true;
    }
}
