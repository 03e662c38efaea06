using Keepscore.Domain;
using Keepscore.Report.Runs;
using Keepscore.Report.Text;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Hosting.Systemd;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Nightly;

/// <summary>Rewrites the status file on a heartbeat, and whenever a night begins or ends. It tells systemd too.</summary>
internal sealed class StatusFile(
    WorkerPlan plan,
    HistoryFile history,
    TimeProvider time,
    ILogger log,
    ISystemdNotifier? systemd = null
) : BackgroundService
{
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(10);

    private readonly Lock _writing = new();
    private readonly DateTimeOffset _upSince = time.GetUtcNow();
    private volatile bool _isStopped;

    public void WriteStopped()
    {
        _isStopped = true;
        Write();
    }

    public void Write()
    {
        try
        {
            lock (_writing)
            {
                var status = Status.Of(
                    history.Read(),
                    plan.Schedule,
                    _upSince,
                    time.GetUtcNow(),
                    _isStopped,
                    plan.NightLimit
                );
                systemd?.Notify(new($"STATUS={Cells.OneLine(status.Problem ?? Names.Of(status.State))}"));
                JsonFile.Write(plan.StatusFile, status);
            }
        }
        catch (Exception problem) when (WriteFailures.Includes(problem))
        {
            // The heartbeat grows old, which is what a monitor should see.
            log.StatusNotWritten(plan.StatusFile, problem.Message);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Heartbeat, time);
        do
        {
            Write();
            systemd?.Notify(new("WATCHDOG=1"));
        } while (await timer.WaitForNextTickAsync(stoppingToken));
    }
}
