using Keepscore.Ingest;
using Keepscore.Ingest.Settings;
using Keepscore.Report.Runs;
using Keepscore.Worker.Running;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Nightly;

/// <summary>
/// Runs scenarios, each into an output folder of its own. A scenario is the base run's fingerprint with its overrides,
/// so any worker can tell from the folders alone whether it is still to do, and asking twice publishes it once.
/// </summary>
internal sealed class ScenarioRuns(
    WorkerPlan plan,
    Pipeline pipeline,
    OutputLockWaiter lockWaiter,
    ScenarioAttempts attempts,
    ILogger log
)
{
    /// <summary>The scenario's run, if it belongs with this base run.</summary>
    public StoredRun? Published(Scenario scenario, StoredRun baseRun)
    {
        StoredRun? run = new OutputFolder(FolderOf(scenario)).FindCurrent();
        return FingerprintOf(scenario, baseRun).Matches(run) ? run : null;
    }

    /// <summary>The scenario's run, which is made unless it has been already.</summary>
    /// <exception cref="InputException">It could not be made from the base run's inputs.</exception>
    public StoredRun Ensure(Scenario scenario, StoredRun baseRun, CancellationToken cancellation)
    {
        using IDisposable? scope = log.InScenario(scenario.Name);
        return lockWaiter.Run(() => Published(scenario, baseRun) ?? Run(scenario, baseRun, cancellation), cancellation);
    }

    private static RunFingerprint FingerprintOf(Scenario scenario, StoredRun baseRun) =>
        RunFingerprint.Of(baseRun) with
        {
            Assumptions = scenario.Over(baseRun.Manifest.Assumptions).ToJson(),
        };

    private static string? Objection(RunFingerprint wanted, StoredRun staged, StoredRun? previous)
    {
        if (wanted.Matches(previous))
        {
            return "Another worker has published it.";
        }

        return wanted.Matches(staged) ? null : "The inputs have changed since the base run.";
    }

    private RunOutcome RunCounted(Scenario scenario, RunRequest request, CancellationToken cancellation)
    {
        bool hasBegun = false;
        void Begin()
        {
            attempts.Begin(scenario);
            hasBegun = true;
        }

        try
        {
            return pipeline.Run(request with { Began = Begin }, cancellation);
        }
        finally
        {
            if (hasBegun)
            {
                attempts.End(scenario);
            }
        }
    }

    private string FolderOf(Scenario scenario) => Path.Combine(plan.ScenariosOutput, scenario.Name);

    private StoredRun Run(Scenario scenario, StoredRun baseRun, CancellationToken cancellation)
    {
        RunFingerprint fingerprint = FingerprintOf(scenario, baseRun);
        RunRequest request = plan.Request(RunSettings.Read(fingerprint.Assumptions), FolderOf(scenario)) with
        {
            SameInputsAs = baseRun,

            // This is asked while the folder is locked, so of two workers that both found the scenario to do, one publishes.
            Veto = (staged, previous) => Objection(fingerprint, staged, previous),
        };
        RunOutcome outcome = RunCounted(scenario, request, cancellation);
        if (outcome.Published is { } run)
        {
            log.ScenarioPublished(scenario.Name, run.Id);
        }

        return Published(scenario, baseRun)
            ?? throw new InputException($"Scenario '{scenario.Name}' was not published. {outcome.Reason}");
    }
}
