namespace Keepscore.EndToEnd.Tests.Settings;

/// <summary>What one value of a setting must do to the small industry's results.</summary>
/// <param name="Assignment">The setting and its value, as for <c>--set</c>.</param>
internal sealed record Claim(string Assignment, params Effect[] Effects)
{
    /// <summary>The settings of the run that it is compared with, which it is laid over.</summary>
    public string[] Under { get; init; } = [];

    public string Key => Assignment.Split('=')[0];
}
