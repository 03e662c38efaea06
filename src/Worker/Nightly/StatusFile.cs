using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Nightly;

/// <summary>Rewrites the status file on a heartbeat, and whenever a night begins or ends.</summary>
internal sealed class StatusFile(WorkerPlan plan, TimeProvider time, ILogger log) : BackgroundService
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
                JsonFile.Write(
                    plan.StatusFile,
                    Status.Of(NightHistory.Read(plan.Output), plan.Schedule, _upSince, time.GetUtcNow(), _isStopped)
                );
            }
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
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
        } while (await timer.WaitForNextTickAsync(stoppingToken));
    }
}
