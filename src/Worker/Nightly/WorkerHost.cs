using System.Text.Encodings.Web;
using Keepscore.Report;
using Keepscore.Report.Runs;
using Keepscore.Worker.Running;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Hosting.Systemd;
using Microsoft.Extensions.Hosting.WindowsServices;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.EventLog;
using Quartz;

namespace Keepscore.Worker.Nightly;

/// <summary>Puts a worker together, and runs it once or until it is told to stop.</summary>
internal sealed class WorkerHost : IDisposable
{
    private const string Name = "keepscore";

    // Less than the systemd unit allows. A run that has not given way by then is left as a killed one would be.
    private static readonly TimeSpan StopLimit = TimeSpan.FromSeconds(45);

    private readonly ILoggerFactory _logs = LoggerFactory.Create(ConfigureLogs);
    private readonly WorkerPlan _plan;
    private readonly ILogger _log;
    private readonly Database? _database;
    private readonly WebhookClient? _webhook;

    /// <param name="postgres">A connection that wins over the configuration's and the environment's.</param>
    /// <param name="moves">Whether a good night takes the database from the worker of another folder.</param>
    /// <exception cref="OutputException">This is root, and the output folder is another user's.</exception>
    public WorkerHost(WorkerPlan plan, string? postgres, bool moves)
    {
        _plan = plan;
        _log = _logs.CreateLogger(Name);
        _database = Database.Named(
            postgres ?? plan.Postgres,
            new(plan.Output, IsWorker: true, moves),
            _log,
            plan.Settings.MaxLockWaitSeconds
        );
        _webhook = WebhookClient.Named(plan.Webhook);

        // Even the record of a refused night would be a file of root's.
        Ownership.RefuseRootIn(new(plan.Output));
        Ownership.RefuseRootIn(new(plan.ScenariosOutput));
    }

    /// <summary>Runs a night if the database is another worker's, and gives its exit code if the database still is.</summary>
    public ExitCode? FailureToMove(CancellationToken cancellation)
    {
        if (_database?.IsAnotherWorkers(cancellation) != true)
        {
            return null;
        }

        ExitCode night = RunOnce(force: false, cancellation);
        return _database.IsAnotherWorkers(cancellation) ? night : null;
    }

    public ExitCode RunOnce(bool force, CancellationToken cancellation)
    {
        using IHost host = Builder().Build();
        var request = new NightRequest { IsByHand = true, Force = force };
        return host.Services.GetRequiredService<Night>().Run(request, cancellation).ExitCode;
    }

    /// <exception cref="OutputException">The worker could not start. Once it has, nothing that fails in a night ends it.</exception>
    public async Task ServeAsync(CancellationToken stopping)
    {
        // A run keeps a pool thread busy on each core, and the pool is slow to add more.
        ThreadPool.SetMinThreads(Math.Max(Environment.ProcessorCount, _plan.Settings.Threads ?? 0) + 8, 8);
        using IHost host = ServiceBuilder().Build();
        StatusFile status = host.Services.GetRequiredService<StatusFile>();
        try
        {
            await host.StartAsync(stopping);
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

    private static void ConfigureLogs(ILoggingBuilder logging)
    {
        logging
            .SetMinimumLevel(LogLevel.Warning)
            .AddFilter(Name, LogLevel.Information)
            // A failure to start is reported in plain words, and needs no stack trace from the host.
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical)
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace)
            .AddJsonConsole(json =>
            {
                json.IncludeScopes = true;
                json.UseUtcTimestamp = true;
                json.TimestampFormat = "O";
                json.JsonWriterOptions = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
            });

        // A Windows service has no standard error.
        if (OperatingSystem.IsWindows() && WindowsServiceHelpers.IsWindowsService())
        {
            logging.AddEventLog(new EventLogSettings { SourceName = Name });
        }
    }

    private HostApplicationBuilder ServiceBuilder()
    {
        HostApplicationBuilder builder = Builder();
        IServiceCollection services = builder.Services;
        services.Configure<HostOptions>(options => options.ShutdownTimeout = StopLimit);

        // AddSystemd would look for systemd in /proc, where hidepid hides it.
        if (Environment.GetEnvironmentVariable("NOTIFY_SOCKET") is { Length: > 0 })
        {
            services.AddSingleton<ISystemdNotifier, SystemdNotifier>().AddSingleton<IHostLifetime, SystemdLifetime>();
        }

        services.AddWindowsService(service => service.ServiceName = Name);

        // These start in order, so that a worker that cannot start never reports itself healthy.
        services.AddSingleton<MissedNights>();
        services.AddHostedService<Preparation>();
        services.AddScheduler(_database?.Publisher.Address, TimeSpan.FromSeconds(_plan.Settings.TakeoverSeconds));
        services.AddHostedService<Timekeeper>();
        services.AddSingleton<StatusFile>();
        services.AddHostedService(provider => provider.GetRequiredService<StatusFile>());
        return builder;
    }

    private HostApplicationBuilder Builder()
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(
            new() { ContentRootPath = AppContext.BaseDirectory }
        );
        builder
            .Services.AddSingleton<ILoggerFactory, OutageFilter>(provider =>
                new(_logs, provider.GetRequiredService<Outage>())
            )
            .AddSingleton<Outage>()
            .AddSingleton(_log)
            .AddSingleton(_plan)
            .AddSingleton(TimeProvider.System)
            .AddSingleton<Pipeline>()
            .AddSingleton<OutputLockWaiter>()
            .AddSingleton<HistoryFile>()
            .AddSingleton<LossGuard>()
            .AddSingleton<InputAge>()
            .AddSingleton<BaseRun>()
            .AddSingleton<ScenarioAttempts>()
            .AddSingleton<ScenarioRuns>()
            .AddSingleton<ComparisonRun>()
            .AddSingleton<NightWork>()
            .AddSingleton<Night>();
        if (_database is not null)
        {
            builder.Services.AddSingleton(_database);
        }

        if (_webhook is not null)
        {
            builder.Services.AddSingleton(_webhook).AddSingleton<Webhook>();
        }

        return builder;
    }
}
