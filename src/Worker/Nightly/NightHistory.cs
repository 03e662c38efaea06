namespace Keepscore.Worker.Nightly;

/// <summary>What an output folder remembers of its nights. Only a night writes it, and every worker of a cluster reads it.</summary>
internal sealed record NightHistory
{
    public const int Version = 1;

    private const int NightsKept = 1000;

    public int FormatVersion { get; init; } = Version;

    /// <summary>The start of a night that has not ended.</summary>
    public DateTimeOffset? RunningSince { get; init; }

    /// <summary>Whether a worker was told to stop during a night that is still to be finished.</summary>
    public bool WasStopped { get; init; }

    /// <summary>How many workers have died during a night since one last had an outcome.</summary>
    public int Deaths { get; init; }

    /// <summary>When the last night is to be tried again.</summary>
    public DateTimeOffset? RetryAt { get; init; }

    /// <summary>Since when nights could not begin, because the cluster's database was away.</summary>
    public DateTimeOffset? MissedSince { get; init; }

    public NightResult? LastNight { get; init; }

    public DateTimeOffset? LastGoodNightAt { get; init; }

    /// <summary>The latest attempts, oldest first.</summary>
    public IReadOnlyList<NightResult> Nights { get; init; } = [];

    /// <summary>Whether a night is unfinished, is to be tried again by now, or came due and was not begun.</summary>
    public bool IsDue(Schedule schedule, DateTimeOffset now) =>
        RunningSince is not null
        || WasStopped
        || MissedSince is not null
        || RetryAt <= now
        || schedule.Missed(LastNight?.StartedAt, now) is not null;

    /// <summary>The number of the attempt that begins now. It is 1 again once another night has come due.</summary>
    public int NextAttempt(Schedule schedule, DateTimeOffset now) =>
        RetryAt is not null && LastNight is { } last && schedule.Missed(last.StartedAt, now) is null
            ? last.Attempt + 1
            : 1;

    /// <summary>When the earliest of the last so many nights began, or null if there have not been that many.</summary>
    public DateTimeOffset? StartOfLast(int nights) =>
        Nights
            .Where(night => night.Attempt == 1 && night.Outcome != NightOutcome.Interrupted)
            .ElementAtOrDefault(^nights)
            ?.StartedAt;

    /// <summary>For a night that has its turn: if another is still marked as running, its worker must have died.</summary>
    public NightHistory WithAnyDeath()
    {
        if (RunningSince is not { } since)
        {
            return this;
        }

        var lost = new NightResult(NightOutcome.Interrupted, ExitCode.NotWritten, "The worker died during the night.")
        {
            StartedAt = since,
        };
        return Stopped(lost) with { Deaths = Deaths + 1 };
    }

    public NightHistory Stopped(NightResult night) => Listing(night) with { RunningSince = null, WasStopped = true };

    public NightHistory After(NightResult night, DateTimeOffset? retryAt = null) =>
        new()
        {
            RetryAt = retryAt,
            MissedSince = MissedSince,
            LastNight = night,
            LastGoodNightAt = night.IsGood() ? night.FinishedAt : LastGoodNightAt,
            Nights = Listing(night).Nights,
        };

    public NightHistory Listing(NightResult night) =>
        this with
        {
            Nights = [.. Nights.TakeLast(NightsKept - 1), night],
        };
}
