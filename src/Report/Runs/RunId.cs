using System.Globalization;

namespace Keepscore.Report.Runs;

/// <summary>The names of runs: their start in UTC, such as 20260131T020000.000Z.</summary>
internal static class RunId
{
    private const string Format = "yyyyMMdd'T'HHmmss.fff'Z'";

    /// <summary>A name that sorts after the latest, even if the clock has been set back.</summary>
    public static string Next(DateTime now, string? latest)
    {
        DateTime earliest = TimeOf(latest)?.AddMilliseconds(1) ?? DateTime.MinValue;
        DateTime time = earliest > now ? earliest : now;
        return time.ToString(Format, CultureInfo.InvariantCulture);
    }

    /// <summary>The time that a name stands for, or null if it is not a run's name.</summary>
    public static DateTime? TimeOf(string? name) =>
        DateTime.TryParseExact(name, Format, CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTime time)
            ? time
            : null;
}
