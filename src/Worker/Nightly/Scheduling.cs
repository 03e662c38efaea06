using Keepscore.Report.Postgres;
using Microsoft.Extensions.DependencyInjection;
using Quartz;

namespace Keepscore.Worker.Nightly;

/// <summary>Sets Quartz up: in memory for a lone worker, and in PostgreSQL for a cluster.</summary>
internal static class Scheduling
{
    public static void AddScheduler(this IServiceCollection services, PostgresAddress? cluster, TimeSpan takeover)
    {
        services.AddQuartz(quartz =>
        {
            quartz.ConfigureScheduler(options =>
            {
                options.InstanceName = "keepscore";
                options.InstanceId = $"{Status.WorkerName}:{Guid.NewGuid():N}";
                options.IdleWaitTime = TimeSpan.FromSeconds(1);
                options.MaxBatchSize = 1;
                options.ShutdownJobInterruption = ShutdownJobInterruption.Always;
            });

            // A run uses every core, so a worker takes one scenario at a time. Its other thread is for the night, which waits for them.
            quartz.UseDefaultThreadPool(2);
            quartz.UseExecutionLimits(limits => limits.ForGroup(ScenarioJob.Group, 1));
            if (cluster is not null)
            {
                quartz.UsePersistentStore(store => UseCluster(store, cluster, takeover));
            }
        });
        services.AddQuartzHostedService(options =>
        {
            options.WaitForJobsToComplete = true;
            options.AutoStart = false;
        });
    }

    /// <summary>Stores the nightly trigger, unless a cluster has it already.</summary>
    public static async Task ScheduleNightsAsync(
        this IScheduler scheduler,
        Schedule schedule,
        CancellationToken cancellation
    )
    {
        if (!await scheduler.Exists(NightJob.Key, cancellation))
        {
            IJobDetail job = JobBuilder
                .Create<NightJob>()
                .WithIdentity(NightJob.Key)
                .StoreDurably()
                .RequestRecovery()
                .Build();
            await scheduler.AddJob(job, new AddJobOptions { Replace = true }, cancellation);
        }

        ITrigger trigger = TriggerBuilder
            .Create()
            .WithIdentity(NightJob.Key.Name)
            .ForJob(NightJob.Key)
            .WithCronSchedule(schedule.Cron, cron =>
                cron.InTimeZone(schedule.Cron.TimeZone)
                    .WithMisfireInstruction(CronTriggerMisfireInstruction.FireAndProceed)
            )
            .Build();
        bool isChanged =
            await scheduler.GetTrigger(trigger.Key, cancellation) is ICronTrigger stored
            && (
                stored.CronExpressionString != schedule.Cron.CronExpressionString
                || stored.TimeZone.Id != schedule.Cron.TimeZone.Id
            );
        ScheduleTriggerResult result = await scheduler.ScheduleTrigger(
            trigger,
            isChanged ? TriggerConflict.Replace : TriggerConflict.Keep,
            cancellation
        );
        if (result.Outcome == ScheduleOutcome.Kept)
        {
            await scheduler.ResetTriggerFromErrorState(trigger.Key, cancellation);
        }
    }

    /// <summary>Asks for one night now, which runs only if it is still due when a worker is free.</summary>
    public static async Task CatchUpAsync(this IScheduler scheduler, CancellationToken cancellation) =>
        await scheduler.ScheduleTrigger(
            AtOnce().WithIdentity("missed").ForJob(NightJob.Key).Build(),
            TriggerConflict.Keep,
            cancellation
        );

    /// <summary>A trigger that fires once, as soon as a worker is free, however long that takes.</summary>
    public static TriggerBuilder<IJob> AtOnce() =>
        TriggerBuilder
            .Create()
            .StartNow()
            .WithSimpleSchedule(once => once.WithMisfireInstruction(SimpleTriggerMisfireInstruction.IgnoreMisfires));

    /// <summary>Keeps long work off the pool's threads, which the heartbeat and the cluster's check-ins need.</summary>
    public static ValueTask OnOwnThread(Action job) =>
        new(Task.Factory.StartNew(job, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default));

    private static void UseCluster(IPersistentStoreBuilder store, PostgresAddress database, TimeSpan takeover)
    {
        store.UsePostgres(source => source.DataSourceFactory = _ => database.GivingUpAfter(takeover));
        store.ProvisionSchema();
        store.UseClustering(cluster =>
        {
            cluster.CheckinInterval = takeover / 4;
            cluster.CheckinMisfireThreshold = takeover * 3 / 4;
        });
        store.ConfigureStore(options =>
        {
            options.TablePrefix = $"{PostgresSql.SchedulerSchema}.qrtz_";
            options.StoreJobDataAsStrings = true;
            options.MisfireThreshold = TimeSpan.FromSeconds(5);
            options.DbRetryInterval = TimeSpan.FromSeconds(5);
            options.RecoverFiringsCancelledByShutdown = true;
        });
    }
}
