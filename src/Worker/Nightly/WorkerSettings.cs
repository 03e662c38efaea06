using Keepscore.Domain;
using Keepscore.Worker.Running;

namespace Keepscore.Worker.Nightly;

/// <summary>The plain keys of a worker's configuration. <see cref="WorkerPlan"/> reads the others.</summary>
internal sealed record WorkerSettings
{
    private const int SecondsInWeek = 7 * 24 * 60 * 60;

    [Setting("The output folder.")]
    public required string Out { get; init; }

    [Setting("When a night is due, as a cron expression.")]
    public string Schedule { get; init; } = "0 2 * * *";

    [Setting("The time zone of the schedule.")]
    public string TimeZone { get; init; } = "UTC";

    [Setting("Whether any rejected input holds a night back.")]
    public bool Strict { get; init; }

    [Setting(
        "The share of the current run's companies that a night may lose without being held back.",
        Min = 0,
        Max = 1
    )]
    public double MaxLostShare { get; init; } = 0.1;

    [Setting(
        "The share of an exhibit's premium that 30 nights may lose without one being held back.",
        Min = 0,
        Max = 1
    )]
    public double MaxLostPremiumShare { get; init; } = 0.1;

    [Setting("The form of the notices that the webhook is sent.")]
    public WebhookFormat WebhookFormat { get; init; } = WebhookFormat.Json;

    [Setting("The file that a monitor reads. By default status.json in the output folder.")]
    public string? StatusFile { get; init; }

    [Setting("How many threads compute. By default one for each core.", Min = 1, Max = 1024)]
    public int? Threads { get; init; }

    [Setting("How long a worker of a cluster may be silent before the others take over its work.", Min = 2, Max = 3600)]
    public int TakeoverSeconds { get; init; } = 30;

    [Setting(
        "How long a night may wait for a lock, on an output folder or in PostgreSQL.",
        Min = 1,
        Max = SecondsInWeek
    )]
    public int MaxLockWaitSeconds { get; init; } = Database.DefaultLockWaitSeconds;

    [Setting("How long one attempt at a night may take.", Min = 1, Max = SecondsInWeek)]
    public int MaxNightSeconds { get; init; } = 12 * 60 * 60;

    [Setting("How many times a night or a scenario is tried before it is given up.", Min = 1, Max = 100)]
    public int MaxAttempts { get; init; } = 3;

    [Setting("How long after a failed attempt the night is tried again.", Min = 1, Max = SecondsInWeek)]
    public int RetrySeconds { get; init; } = 15 * 60;

    [Setting("How old the newest file of filings may be. By default any age will do.", Min = 0.001, Max = 36_500)]
    public double? MaxInputAgeDays { get; init; }
}
