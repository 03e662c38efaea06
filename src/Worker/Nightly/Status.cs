namespace Keepscore.Worker.Nightly;

internal enum WorkerState
{
    Waiting,
    Running,
    Stopped,
}

/// <summary>The contents of the status file, whose keys monitors depend on.</summary>
internal sealed record Status(
    int FormatVersion,
    bool Healthy,
    string? Problem,
    WorkerState State,
    DateTimeOffset HeartbeatAt,
    string Worker,
    DateTimeOffset? RunningSince,
    DateTimeOffset? NextNightAt,
    DateTimeOffset? RetryAt,
    DateTimeOffset? LastGoodNightAt,
    NightResult? LastNight
)
{
    // Long enough for a cluster to ride out a database restart.
    private static readonly TimeSpan Grace = TimeSpan.FromMinutes(5);

    public static string WorkerName { get; } = $"{Environment.MachineName}:{Environment.ProcessId}";

    /// <param name="upSince">When the worker started.</param>
    /// <param name="nightLimit">How long a night may take.</param>
    public static Status Of(
        NightHistory history,
        Schedule schedule,
        DateTimeOffset upSince,
        DateTimeOffset now,
        bool isStopped,
        TimeSpan? nightLimit = null
    )
    {
        string? problem = isStopped
            ? "The worker has stopped."
            : ProblemOf(history, schedule, upSince, now, nightLimit);
        WorkerState whileUp = history.RunningSince is null ? WorkerState.Waiting : WorkerState.Running;
        return new(
            FormatVersion: 1,
            Healthy: problem is null,
            problem,
            isStopped ? WorkerState.Stopped : whileUp,
            HeartbeatAt: now,
            WorkerName,
            history.RunningSince,
            NextNightAt: schedule.After(now),
            history.RetryAt,
            history.LastGoodNightAt,
            history.LastNight
        );
    }

    private static string? ProblemOf(
        NightHistory history,
        Schedule schedule,
        DateTimeOffset upSince,
        DateTimeOffset now,
        TimeSpan? nightLimit
    )
    {
        if (history.Deaths > 0)
        {
            return $"A worker has died during the night {Words.Count(history.Deaths, "time")}, and the night is being tried again.";
        }

        if (now - history.RunningSince > nightLimit)
        {
            return $"The night that began at {history.RunningSince:u} has passed max_night_seconds.";
        }

        if (history.LastNight is { } last && !last.IsGood())
        {
            return last.Message;
        }

        DateTimeOffset lastStarted = history.RunningSince ?? history.LastNight?.StartedAt ?? upSince;
        return schedule.Missed(lastStarted, now - Grace) is { } due ? $"The night due at {due:u} has not begun." : null;
    }
}
