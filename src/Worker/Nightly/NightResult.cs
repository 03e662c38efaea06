using System.Text.Json.Serialization;

namespace Keepscore.Worker.Nightly;

internal enum NightOutcome
{
    Published,
    Unchanged,
    HeldBack,
    Failed,
}

/// <summary>What came of a night.</summary>
/// <param name="ExitCode">What <c>worker --once</c> exits with.</param>
internal sealed record NightResult(NightOutcome Outcome, [property: JsonIgnore] ExitCode ExitCode, string Message)
{
    public DateTimeOffset StartedAt { get; init; }

    public DateTimeOffset FinishedAt { get; init; }

    /// <summary>The run that was current when the night ended.</summary>
    public string? CurrentRun { get; init; }

    public bool IsGood() => Outcome is NightOutcome.Published or NightOutcome.Unchanged;
}
