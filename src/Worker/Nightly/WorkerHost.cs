using System.Text.Encodings.Web;
using Keepscore.Report;
using Keepscore.Worker.Running;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Quartz;

namespace Keepscore.Worker.Nightly;

/// <summary>Puts a worker together, and runs it once or until it is told to stop.</summary>
internal sealed class WorkerHost : IDisposable
{
    // Less than the systemd unit allows. A run that has not given way by then is left as a killed one would be.
    private static readonly TimeSpan StopLimit = TimeSpan.FromSeconds(45);

    private readonly ILoggerFactory _logs = LoggerFactory.Create(JsonLines);
    private readonly WorkerPlan _plan;
    private readonly ILogger _log;
    private readonly Database? _database;

    /// <param name="postgres">A connection that wins over the configuration's and the environment's.</param>
    public WorkerHost(WorkerPlan plan, string? postgres)
    {
        _plan = plan;
        _log = _logs.CreateLogger("keepscore");
        _database = Database.Named(postgres ?? plan.Postgres, _log);
    }

    public ExitCode RunOnce(bool force, CancellationToken cancellation)
    {
        using IHost host = Builder().Build();
        return host.Services.GetRequiredService<Night>().RunByHand(force, cancellation).ExitCode;
    }

    /// <exception cref="OutputException">The worker could not start. Once it has, nothing that fails in a night ends it.</exception>
    public async Task ServeAsync(CancellationToken stopping)
    {
        // A run keeps a pool thread busy on each core, and the pool is slow to add more.
        ThreadPool.SetMinThreads(Math.Max(Environment.ProcessorCount, _plan.Settings.Threads ?? 0) + 8, 8);
        HostApplicationBuilder builder = Builder();
        builder.Services.Configure<HostOptions>(options => options.ShutdownTimeout = StopLimit);
        builder
            .Services.AddSingleton<StatusFile>()
            .AddHostedService(services => services.GetRequiredService<StatusFile>());
        builder.Services.AddScheduler(
            _database?.Publisher.Address,
            TimeSpan.FromSeconds(_plan.Settings.TakeoverSeconds)
        );
        using IHost host = builder.Build();
        StatusFile status = host.Services.GetRequiredService<StatusFile>();
        try
        {
            await StartAsync(host, stopping);
        }
        catch (Exception) when (stopping.IsCancellationRequested)
        {
            // Told to stop while starting, which is no failure.
        }
        catch (SchedulerException problem)
        {
            throw new OutputException($"The scheduler could not start: {problem.GetBaseException().Message}");
        }

        await host.WaitForShutdownAsync(stopping);
        status.WriteStopped();
        _log.WorkerStopped(Status.WorkerName);
    }

    public void Dispose() => _logs.Dispose();

    private static void JsonLines(ILoggingBuilder logging) =>
        logging
            .SetMinimumLevel(LogLevel.Warning)
            .AddFilter("keepscore", LogLevel.Information)
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace)
            .AddJsonConsole(json =>
            {
                json.IncludeScopes = true;
                json.UseUtcTimestamp = true;
                json.TimestampFormat = "O";
                json.JsonWriterOptions = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
            });

    private async Task StartAsync(IHost host, CancellationToken stopping)
    {
        Directory.CreateDirectory(_plan.ScenariosOutput);
        if (_database is not null)
        {
            _database.Try(stopping);
            await _database.Publisher.EnsureSchemaAsync(Scheduling.Schema, stopping);
        }

        await host.StartAsync(stopping);
        IScheduler scheduler = await host.Services.GetRequiredService<ISchedulerFactory>().GetScheduler(stopping);
        await scheduler.ScheduleNightsAsync(_plan.Schedule, NightHistory.Read(_plan.Output).SeenThroughTo(), stopping);
        _log.WorkerStarted(Status.WorkerName, _plan.Settings.Schedule, _plan.Settings.TimeZone);
        await scheduler.Start(stopping);
    }

    private HostApplicationBuilder Builder()
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(
            new() { ContentRootPath = AppContext.BaseDirectory }
        );
        builder
            .Services.AddSingleton(_logs)
            .AddSingleton(_log)
            .AddSingleton(_plan)
            .AddSingleton(TimeProvider.System)
            .AddSingleton<Pipeline>()
            .AddSingleton<OutputLockWaiter>()
            .AddSingleton<BaseRun>()
            .AddSingleton<ScenarioRuns>()
            .AddSingleton<ComparisonRun>()
            .AddSingleton<Night>();
        if (_database is not null)
        {
            builder.Services.AddSingleton(_database);
        }

        return builder;
    }
}
