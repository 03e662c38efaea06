using Quartz;

namespace Keepscore.Worker.Nightly;

/// <summary>
/// A night as a Quartz job. It lasts until its scenarios have ended, so that nights never overlap anywhere in a cluster.
/// If its worker dies, Quartz runs it again on another, which finds what is already published and does the rest.
/// </summary>
[DisallowConcurrentExecution]
internal sealed class NightJob(Night night, StatusFile status, TimeProvider time) : IJob
{
    public static readonly JobKey Key = new("night");

    private static readonly TimeSpan Poll = TimeSpan.FromSeconds(0.5);

    public ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default) =>
        Scheduling.OnOwnThread(() =>
        {
            night.RunOnSchedule(
                status.Write,
                scenarios => SpreadAsync(context.Scheduler, scenarios, cancellationToken).GetAwaiter().GetResult(),
                cancellationToken
            );
            status.Write();
        });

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
