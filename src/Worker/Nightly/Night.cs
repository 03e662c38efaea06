using Keepscore.Report.Runs;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Nightly;

/// <summary>
/// One attempt at a night, from taking its turn to its outcome. Whatever goes wrong, short of the process being stopped
/// or killed, the outcome reaches the log, the history and the webhook.
/// </summary>
internal sealed class Night(
    WorkerPlan plan,
    NightWork work,
    HistoryFile history,
    ScenarioAttempts scenarioAttempts,
    OutputLockWaiter lockWaiter,
    ILogger log,
    TimeProvider time,
    Webhook? webhook = null
)
{
    private readonly OutputFolder _output = new(plan.Output);

    /// <exception cref="OperationCanceledException">The worker is stopping. Its next start finishes the night.</exception>
    public NightResult Run(NightRequest request, CancellationToken stopping)
    {
        var attempt = new Attempt(request) { StartedAt = time.GetUtcNow() };
        NightResult night;
        try
        {
            night = End(attempt, Work(attempt, stopping));
        }
        catch (OperationCanceledException) when (attempt.IsMarkedRunning)
        {
            var stopped = new NightResult(
                NightOutcome.Interrupted,
                ExitCode.NotWritten,
                "The worker was stopped during the night."
            );
            history.Record(before => before.Stopped(Stamped(stopped, attempt)));
            throw;
        }
        finally
        {
            attempt.Turn?.Dispose();
        }

        // That a reader still has not let go is no news.
        if (night is not { Retry: Retry.UntilPublished, Attempt: > 1 })
        {
            webhook?.Send(night, attempt.RetryAt, attempt.WatchedBefore, stopping);
        }

        return night;
    }

    private NightResult Work(Attempt attempt, CancellationToken stopping)
    {
        try
        {
            NightHistory before = history.Read();
            attempt.Number = attempt.Request.IsByHand ? 1 : before.NextAttempt(plan.Schedule, attempt.StartedAt);

            // The comparison's folder is held all night, so that a night by hand and one on schedule take turns too.
            Publication turn = lockWaiter.Run(
                () => Publication.Begin(_output.Scenarios, time.GetUtcNow().UtcDateTime),
                stopping
            );
            attempt.Turn = turn;
            attempt.StartedAt = time.GetUtcNow();
            Begin(attempt);
            return TimeLimit.Run(
                plan.NightLimit,
                cancellation => work.Run(attempt.Request, turn, cancellation),
                stopping
            );
        }
        catch (Exception problem)
        {
            stopping.ThrowIfCancellationRequested();
            return work.ResultOf(problem);
        }
    }

    private void Begin(Attempt attempt)
    {
        log.NightBegan();
        NightHistory before = history.Read().WithAnyDeath();
        attempt.WatchedBefore = webhook?.WatchedAfter(before.LastNight);
        if (attempt.Request.IsByHand)
        {
            scenarioAttempts.Clear();
            return;
        }

        // The schedule is in the database, so a night on schedule proves that it is back.
        attempt.MissedSince = before.MissedSince;
        if (before.Deaths >= plan.Settings.MaxAttempts)
        {
            string[] suspects = scenarioAttempts.Unfinished;
            string place = suspects.Length > 0 ? $", in scenario {string.Join(", ", suspects)}" : "";
            throw new GivenUpException(
                $"The night was given up, because its worker died {Words.Count(before.Deaths, "time")}{place}. {GivenUpException.Advice}"
            );
        }

        history.Write(before with { RunningSince = attempt.StartedAt, WasStopped = false });
        attempt.IsMarkedRunning = true;
        attempt.Request.Began?.Invoke();
    }

    private NightResult End(Attempt attempt, NightResult result)
    {
        string back = attempt.MissedSince is { } since
            ? $"PostgreSQL is back; no night could begin from {since:u}. "
            : "";
        NightResult night = Stamped(result, attempt) with { Message = back + result.Message };
        attempt.RetryAt = RetryTime(night, attempt.Request);
        log.NightEnded(night);
        history.Record(before => After(before, night, attempt));
        if (attempt.Turn is not null)
        {
            scenarioAttempts.Clear();
        }

        return night;
    }

    private static NightHistory After(NightHistory before, NightResult night, Attempt attempt)
    {
        if (attempt.Turn is null)
        {
            // Another night may have the turn, and be running still.
            return before.After(night, attempt.RetryAt) with
            {
                RunningSince = before.RunningSince,
                Deaths = before.Deaths,
            };
        }

        NightHistory known = attempt.IsMarkedRunning ? before : before.WithAnyDeath();

        // A night by hand that fails too does not call off a retry that is planned.
        bool keepsRetry = attempt.Request.IsByHand && !night.IsGood();
        return known.After(night, attempt.RetryAt ?? (keepsRetry ? before.RetryAt : null)) with
        {
            MissedSince = attempt.Request.IsByHand ? before.MissedSince : null,
        };
    }

    private DateTimeOffset? RetryTime(NightResult night, NightRequest request)
    {
        bool isWanted = night.Retry switch
        {
            Retry.Never => false,
            Retry.WhileAttemptsLast => !request.IsByHand && night.Attempt < plan.Settings.MaxAttempts,
            Retry.UntilPublished => true,
        };
        return isWanted ? night.FinishedAt + TimeSpan.FromSeconds(plan.Settings.RetrySeconds) : null;
    }

    private NightResult Stamped(NightResult night, Attempt attempt) =>
        night with
        {
            StartedAt = attempt.StartedAt,
            FinishedAt = time.GetUtcNow(),
            CurrentRun = CurrentRun(),
            Attempt = attempt.Number,
        };

    private string? CurrentRun()
    {
        try
        {
            return _output.FindCurrent()?.Id;
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            // The night has met the same fault, and reports it.
            return null;
        }
    }

    /// <summary>How far an attempt has come.</summary>
    private sealed class Attempt(NightRequest request)
    {
        public NightRequest Request => request;

        public int Number { get; set; } = 1;

        public DateTimeOffset StartedAt { get; set; }

        public Publication? Turn { get; set; }

        public bool IsMarkedRunning { get; set; }

        public IReadOnlySet<string>? WatchedBefore { get; set; }

        public DateTimeOffset? RetryAt { get; set; }

        public DateTimeOffset? MissedSince { get; set; }
    }
}
