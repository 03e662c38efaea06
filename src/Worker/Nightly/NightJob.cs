using Keepscore.Report.Runs;
using Quartz;

namespace Keepscore.Worker.Nightly;

/// <summary>
/// A night as a Quartz job. It lasts until its scenarios have ended, so that nights never overlap anywhere in a cluster.
/// If its worker dies, Quartz runs it again on another, which finds what is already published and does the rest.
/// </summary>
[DisallowConcurrentExecution]
internal sealed class NightJob(WorkerPlan plan, Night night, HistoryFile history, StatusFile status, TimeProvider time)
    : IJob
{
    public static readonly JobKey Key = new("night");

    private static readonly TimeSpan Poll = TimeSpan.FromSeconds(0.5);

    public ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default) =>
        Scheduling.OnOwnThread(() =>
        {
            if (!IsWanted(context))
            {
                return;
            }

            var request = new NightRequest
            {
                Began = status.Write,
                Spread = (scenarios, cancellation) =>
                    SpreadAsync(context.Scheduler, scenarios, cancellation).GetAwaiter().GetResult(),
            };
            night.Run(request, cancellationToken);
            status.Write();
        });

    /// <summary>Several triggers may ask for one night, and only the first gets it.</summary>
    private bool IsWanted(IJobExecutionContext context)
    {
        NightHistory nights;
        try
        {
            nights = history.Read();
        }
        catch (Exception problem) when (WriteFailures.Includes(problem))
        {
            // The night will meet the same fault, and report it.
            return true;
        }

        bool isScheduled = context.Trigger is ICronTrigger && !context.Recovering;
        return nights.IsDue(plan.Schedule, time.GetUtcNow())
            || (
                isScheduled
                && plan.Schedule.IsNewNight(
                    context.ScheduledFireTimeUtc ?? context.FireTimeUtc,
                    nights.LastNight?.StartedAt
                )
            );
    }

    private async Task SpreadAsync(
        IScheduler scheduler,
        IEnumerable<Scenario> scenarios,
        CancellationToken cancellation
    )
    {
        try
        {
            foreach (Scenario scenario in scenarios)
            {
                await ScenarioJob.ScheduleAsync(scheduler, scenario.Name, cancellation);
            }

            while (await ScenarioJob.AnyLeftAsync(scheduler, cancellation))
            {
                await Task.Delay(Poll, time, cancellation);
            }
        }
        catch (SchedulerException)
        {
            // Either this worker is stopping, or the cluster's database is away and the night runs the rest itself.
            if (scheduler.Status is SchedulerStatus.ShuttingDown or SchedulerStatus.Shutdown)
            {
                await Task.Delay(Timeout.InfiniteTimeSpan, time, cancellation);
            }
        }
    }
}
