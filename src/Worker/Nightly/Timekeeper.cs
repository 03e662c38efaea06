using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Quartz;

namespace Keepscore.Worker.Nightly;

/// <summary>
/// Starts the schedule, and asks for the nights that it does not cover: a first one, one that was missed or cut short,
/// and a retry. It goes by the output folder's history, so none is lost to a restart or to a database that was away.
/// </summary>
internal sealed class Timekeeper(
    WorkerPlan plan,
    ISchedulerFactory schedulers,
    HistoryFile history,
    Outage outage,
    MissedNights missed,
    ILogger log,
    TimeProvider time
) : BackgroundService
{
    private const int LongestPauseSeconds = 10;

    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        IScheduler scheduler = await schedulers.GetScheduler(cancellationToken);
        await scheduler.ScheduleNightsAsync(plan.Schedule, cancellationToken);
        if (history.Read().IsDue(plan.Schedule, time.GetUtcNow()))
        {
            await scheduler.CatchUpAsync(cancellationToken);
        }

        log.WorkerStarted(Status.WorkerName, plan.Settings.Schedule, plan.Settings.TimeZone);
        await scheduler.Start(cancellationToken);
        await base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        IScheduler scheduler = await schedulers.GetScheduler(stoppingToken);
        using var timer = new PeriodicTimer(
            TimeSpan.FromSeconds(Math.Min(plan.Settings.RetrySeconds, LongestPauseSeconds)),
            time
        );
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                // If the worker of a running night dies, Quartz hands the night to another.
                NightHistory nights = history.Read();
                if (nights.RunningSince is null && nights.IsDue(plan.Schedule, time.GetUtcNow()))
                {
                    await scheduler.CatchUpAsync(stoppingToken);
                }

                if (outage.IsOn)
                {
                    await scheduler.Exists(NightJob.Key, stoppingToken);
                    outage.End();
                }
            }
            catch (Exception problem) when (OutageFilter.IsOfDatabase(problem))
            {
                string cause = problem.GetBaseException().Message;
                outage.Begin(cause);
                missed.Report(cause, stoppingToken);
            }
            catch (Exception problem) when (problem is not OperationCanceledException)
            {
                log.NightNotStarted(problem.GetBaseException().Message);
            }
        }
    }
}
