using System.Data.Common;
using Keepscore.Ingest;
using Keepscore.Report;
using Keepscore.Report.Runs;
using Keepscore.Report.Scenarios;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Nightly;

/// <summary>
/// One night: the base run, the scenarios, and their comparison. Each part is passed over if it is published already,
/// so a night that was cut short is finished by running it again.
/// </summary>
internal sealed class Night(
    WorkerPlan plan,
    BaseRun baseRun,
    ScenarioRuns scenarios,
    ComparisonRun comparison,
    OutputLockWaiter lockWaiter,
    ILogger log,
    TimeProvider time
)
{
    private readonly OutputFolder _output = new(plan.Output);

    /// <summary>Runs a night in this process alone.</summary>
    public NightResult RunByHand(bool force, CancellationToken cancellation) =>
        Run(force, _ => { }, _ => { }, cancellation);

    /// <param name="began">Called once the history says that the night is under way.</param>
    /// <param name="spread">Offers scenarios to the workers, and returns when they have been tried.</param>
    public void RunOnSchedule(Action began, Action<IEnumerable<Scenario>> spread, CancellationToken cancellation) =>
        Run(
            force: false,
            history =>
            {
                history.Write(plan.Output);
                began();
            },
            spread,
            cancellation
        );

    private NightResult Run(
        bool force,
        Action<NightHistory> begin,
        Action<IEnumerable<Scenario>> spread,
        CancellationToken cancellation
    )
    {
        // The comparison's folder is held all night, so that a night by hand and one on schedule take turns too.
        using Publication hold = lockWaiter.Run(
            () => Publication.Begin(new(plan.ScenariosOutput), time.GetUtcNow().UtcDateTime),
            cancellation
        );
        DateTimeOffset started = time.GetUtcNow();
        NightHistory history = NightHistory.Read(plan.Output);
        log.NightBegan();
        begin(history with { RunningSince = started });

        NightResult night = Attempt("", () => lockWaiter.Run(() => baseRun.Run(force, cancellation), cancellation));
        if (night.IsGood() && (plan.Scenarios.Count > 0 || hold.Previous is not null))
        {
            night = Attempt("The base run is current, but the comparison of scenarios is not. ", () =>
                Compare(night, hold, spread, cancellation)
            );
        }

        night = night with
        {
            StartedAt = started,
            FinishedAt = time.GetUtcNow(),
            CurrentRun = _output.FindCurrent()?.Id,
        };
        log.NightEnded(night);
        history.After(night).Write(plan.Output);
        return night;
    }

    private NightResult Compare(
        NightResult soFar,
        Publication hold,
        Action<IEnumerable<Scenario>> spread,
        CancellationToken cancellation
    )
    {
        StoredRun current = _output.Current();
        spread(plan.Scenarios.Where(scenario => scenarios.Published(scenario, current) is null));

        // What no worker managed is tried here, where a failure's cause reaches the status file.
        ScenarioRun[] runs =
        [
            new(ComparisonTables.Base, [], current),
            .. plan.Scenarios.Select(scenario => new ScenarioRun(
                scenario.Name,
                scenario.Overrides,
                scenarios.Ensure(scenario, current, cancellation)
            )),
        ];
        return comparison.Run(hold, runs, cancellation)
            ? soFar with
            {
                Outcome = NightOutcome.Published,
                Message =
                    $"{soFar.Message} Published the comparison of {Words.Count(plan.Scenarios.Count, "scenario")}.",
            }
            : soFar;
    }

    private NightResult Attempt(string consequence, Func<NightResult> part)
    {
        try
        {
            return part();
        }
        catch (Exception problem) when (problem is not OperationCanceledException)
        {
            if (
                problem
                is not (
                    InputException
                    or QueryException
                    or OutputException
                    or IOException
                    or UnauthorizedAccessException
                    or DbException
                )
            )
            {
                log.Fault(problem);
            }

            return new(
                NightOutcome.Failed,
                problem is InputException ? ExitCode.Unusable : ExitCode.NotWritten,
                consequence + problem.Message
            );
        }
    }
}
