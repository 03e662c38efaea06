using System.Text.Json.Serialization;

namespace Keepscore.Worker.Nightly;

internal enum NightOutcome
{
    Published,
    Unchanged,
    HeldBack,
    Failed,

    /// <summary>The worker was stopped or died. This stands only in the list of nights, as the night is not over.</summary>
    Interrupted,
}

/// <summary>Whether a night that did not end well is tried again before the next is due.</summary>
internal enum Retry
{
    Never,
    WhileAttemptsLast,

    /// <summary>The run is finished, and only waits for a reader to let go of the current one.</summary>
    UntilPublished,
}

/// <summary>What came of an attempt at a night.</summary>
/// <param name="ExitCode">What <c>worker --once</c> exits with.</param>
internal sealed record NightResult(NightOutcome Outcome, [property: JsonIgnore] ExitCode ExitCode, string Message)
{
    public DateTimeOffset StartedAt { get; init; }

    /// <summary>Unknown if the worker died.</summary>
    public DateTimeOffset? FinishedAt { get; init; }

    /// <summary>The run that was current when the night ended.</summary>
    public string? CurrentRun { get; init; }

    /// <summary>1, unless this was a retry after a failure.</summary>
    public int Attempt { get; init; } = 1;

    [JsonIgnore]
    public Retry Retry { get; init; } = Retry.Never;

    public static NightResult Failure(ExitCode code, string message) =>
        new(NightOutcome.Failed, code, message) { Retry = Retry.WhileAttemptsLast };

    public bool IsGood() => Outcome is NightOutcome.Published or NightOutcome.Unchanged;
}
