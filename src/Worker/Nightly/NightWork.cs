using System.Data.Common;
using Keepscore.Ingest;
using Keepscore.Report;
using Keepscore.Report.Runs;
using Keepscore.Report.Scenarios;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Nightly;

/// <summary>How a night is to be run.</summary>
internal sealed record NightRequest
{
    /// <summary>A night by hand is not marked as running, and is not tried again if it fails.</summary>
    public bool IsByHand { get; init; }

    public bool Force { get; init; }

    /// <summary>Called once the history says that the night is under way.</summary>
    public Action? Began { get; init; }

    /// <summary>Offers scenarios to the workers, and returns when they have been tried.</summary>
    public Action<IEnumerable<Scenario>, CancellationToken>? Spread { get; init; }
}

/// <summary>
/// The work of a night: the base run, the scenarios, and their comparison. Each part is passed over if it is published
/// already, so a night that was cut short is finished by running it again.
/// </summary>
internal sealed class NightWork(
    WorkerPlan plan,
    BaseRun baseRun,
    ScenarioRuns scenarios,
    ComparisonRun comparison,
    OutputLockWaiter lockWaiter,
    ILogger log
)
{
    /// <param name="turn">The night's hold on the folder of the comparison.</param>
    public NightResult Run(NightRequest request, Publication turn, CancellationToken cancellation)
    {
        (NightResult night, bool isRolledBack) = lockWaiter.Run(
            () => baseRun.Run(request.Force, cancellation),
            cancellation
        );
        bool hasComparison = plan.Scenarios.Count > 0 || turn.Previous is not null;
        if (!night.IsGood() || !hasComparison)
        {
            return night;
        }

        try
        {
            if (isRolledBack)
            {
                comparison.LoadCurrent(turn, cancellation);
                return night;
            }

            string published = $"Published the comparison of {Words.Count(plan.Scenarios.Count, "scenario")}.";
            return Compare(request, turn, cancellation)
                ? night with
                {
                    Outcome = NightOutcome.Published,
                    Message = $"{night.Message} {published}",
                }
                : night;
        }
        catch (Exception problem) when (problem is not OperationCanceledException)
        {
            NightResult failure = ResultOf(problem);
            return failure with
            {
                Message = $"The base run is current, but the comparison of scenarios is not. {failure.Message}",
            };
        }
    }

    /// <summary>The outcome of a night that this ended.</summary>
    public NightResult ResultOf(Exception problem)
    {
        switch (problem)
        {
            case OutputException { IsHeldOpen: true }:
                string message = $"{problem.Message} The worker publishes it once that program lets go.";
                return new(NightOutcome.HeldBack, ExitCode.NotWritten, message) { Retry = Retry.UntilPublished };
            case GivenUpException:
                return new(NightOutcome.Failed, ExitCode.NotWritten, problem.Message);
            case InputException:
                return NightResult.Failure(ExitCode.Unusable, problem.Message);
            case QueryException or OutputException or DbException:
                return NightResult.Failure(ExitCode.NotWritten, problem.Message);
            case Exception when WriteFailures.Includes(problem):
                return NightResult.Failure(ExitCode.NotWritten, WriteFailures.Describe(problem, plan.Output));
            default:
                log.Fault(problem);
                return NightResult.Failure(ExitCode.NotWritten, problem.Message);
        }
    }

    /// <summary>Says whether there was anything new to publish.</summary>
    private bool Compare(NightRequest request, Publication turn, CancellationToken cancellation)
    {
        StoredRun current = new OutputFolder(plan.Output).Current();
        request.Spread?.Invoke(
            plan.Scenarios.Where(scenario => scenarios.Published(scenario, current) is null),
            cancellation
        );

        // What no worker managed is tried here, where a failure's cause reaches the status file.
        List<ScenarioRun> runs = [new(ComparisonTables.Base, [], current)];
        foreach (Scenario scenario in plan.Scenarios)
        {
            runs.Add(new(scenario.Name, scenario.Overrides, scenarios.Ensure(scenario, current, cancellation)));
        }

        return comparison.Run(turn, runs, cancellation);
    }
}
