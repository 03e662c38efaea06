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
    DateTimeOffset? LastGoodNightAt,
    NightResult? LastNight
)
{
    // Long enough for a cluster to ride out a database restart.
    private static readonly TimeSpan Grace = TimeSpan.FromMinutes(5);

    public static string WorkerName { get; } = $"{Environment.MachineName}:{Environment.ProcessId}";

    /// <param name="upSince">When the worker started.</param>
    public static Status Of(
        NightHistory history,
        Schedule schedule,
        DateTimeOffset upSince,
        DateTimeOffset now,
        bool isStopped
    )
    {
        NightResult? last = history.LastNight;
        string? problem =
            isStopped ? "The worker has stopped."
            : last?.IsGood() == false ? last.Message
            : schedule.Missed(history.RunningSince ?? last?.StartedAt ?? upSince, now - Grace) is { } due
                ? $"The night due at {due:u} has not begun."
            : null;
        WorkerState state =
            isStopped ? WorkerState.Stopped
            : history.RunningSince is null ? WorkerState.Waiting
            : WorkerState.Running;
        return new(
            1,
            problem is null,
            problem,
            state,
            now,
            WorkerName,
            history.RunningSince,
            schedule.After(now),
            history.LastGoodNightAt,
            last
        );
    }
}
