using Keepscore.Report;
using Keepscore.Report.Runs;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Nightly;

/// <summary>
/// Fails a night that cannot begin because the database is away. The history remembers that, so it is said once for the
/// whole outage, however many workers there are and however often they restart.
/// </summary>
internal sealed class MissedNights(
    WorkerPlan plan,
    HistoryFile history,
    ILogger log,
    TimeProvider time,
    Webhook? webhook = null
)
{
    public void Report(string cause, CancellationToken stopping)
    {
        NightResult? night = null;
        try
        {
            night = Record(cause);
        }
        catch (OutputException problem) when (problem.IsBusy)
        {
            // A night is running after all, and reports for itself.
        }
        catch (Exception problem) when (WriteFailures.Includes(problem))
        {
            log.HistoryNotWritten(problem.Message);
        }

        if (night is not null)
        {
            log.NightEnded(night);
            webhook?.Send(night, retryAt: null, watchedBefore: null, stopping);
        }
    }

    private bool IsNews(NightHistory nights, DateTimeOffset now) =>
        nights.MissedSince is null && nights.IsDue(plan.Schedule, now);

    private NightResult? Record(string cause)
    {
        DateTimeOffset now = time.GetUtcNow();
        if (!IsNews(history.Read(), now))
        {
            return null;
        }

        var output = new OutputFolder(plan.Output);
        Directory.CreateDirectory(output.Scenarios.Root);
        using FileStream turn = FolderLock.Take(output.Scenarios);
        if (!IsNews(history.Read(), now))
        {
            return null;
        }

        string message = $"No night can begin until PostgreSQL answers, and one will run then. {cause.TrimEnd('.')}.";
        var night = new NightResult(NightOutcome.Failed, ExitCode.NotWritten, message)
        {
            StartedAt = now,
            FinishedAt = now,
            CurrentRun = output.FindCurrent()?.Id,
        };
        history.Record(before => before.WithAnyDeath().After(night) with { MissedSince = now });
        return night;
    }
}
