namespace Keepscore.Worker.Nightly;

/// <summary>What an output folder remembers of its nights. Only a night writes it, and every worker of a cluster reads it.</summary>
internal sealed record NightHistory
{
    private const int Version = 1;

    public int FormatVersion { get; init; } = Version;

    /// <summary>The start of a night that has not ended.</summary>
    public DateTimeOffset? RunningSince { get; init; }

    public NightResult? LastNight { get; init; }

    public DateTimeOffset? LastGoodNightAt { get; init; }

    /// <exception cref="IOException">The file cannot be read, or a newer keepscore wrote it.</exception>
    public static NightHistory Read(string output)
    {
        NightHistory history = JsonFile.Read<NightHistory>(PathIn(output)) ?? new();
        return history.FormatVersion <= Version
            ? history
            : throw new IOException(
                $"'{PathIn(output)}' was written by a newer keepscore. Upgrade this one, or use another output folder."
            );
    }

    /// <summary>The start of the last night, unless one was begun since and not seen through.</summary>
    public DateTimeOffset? SeenThroughTo() => RunningSince is null ? LastNight?.StartedAt : null;

    public NightHistory After(NightResult night) =>
        new() { LastNight = night, LastGoodNightAt = night.IsGood() ? night.FinishedAt : LastGoodNightAt };

    public void Write(string output) => JsonFile.Write(PathIn(output), this);

    private static string PathIn(string output) => Path.Combine(output, ".nights.json");
}
