using Keepscore.Ingest;
using Keepscore.Report.Runs;
using Microsoft.Extensions.Logging;
using Quartz;

namespace Keepscore.Worker.Nightly;

/// <summary>One scenario as a Quartz job, which any worker may take. Its name is all that Quartz stores.</summary>
[DisallowConcurrentExecution]
internal sealed class ScenarioJob(WorkerPlan plan, ScenarioRuns runs, ILogger log) : IJob
{
    public const string Group = "scenarios";

    public static async Task ScheduleAsync(IScheduler scheduler, string scenario, CancellationToken cancellation)
    {
        // A night that was taken over finds some of its scenarios still waiting or under way.
        var key = new JobKey(scenario, Group);
        if (!await scheduler.Exists(key, cancellation))
        {
            await scheduler.ScheduleJob(
                JobBuilder.Create<ScenarioJob>().WithIdentity(key).RequestRecovery().Build(),
                Scheduling.AtOnce().WithIdentity(scenario, Group).WithExecutionGroup(Group).Build(),
                cancellationToken: cancellation
            );
        }
    }

    /// <summary>Quartz forgets a job once it has run to an end, good or bad.</summary>
    public static async Task<bool> AnyLeftAsync(IScheduler scheduler, CancellationToken cancellation) =>
        (await scheduler.GetJobKeys(GroupMatcher<JobKey>.GroupEquals(Group), cancellation)).Count > 0;

    public ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default) =>
        Scheduling.OnOwnThread(() =>
        {
            string name = context.JobDetail.Key.Name;
            try
            {
                Scenario scenario = plan.Scenarios.FirstOrDefault(scenario => scenario.Name == name)
                    ?? throw new InputException("This worker's configuration lacks it.");
                StoredRun baseRun = new OutputFolder(plan.Output).Current();
                TimeLimit.Run(
                    plan.NightLimit,
                    cancellation => runs.Ensure(scenario, baseRun, cancellation),
                    cancellationToken
                );
            }
            catch (Exception problem) when (problem is not OperationCanceledException)
            {
                log.ScenarioLeft(name, problem.Message);
            }
        });
}
