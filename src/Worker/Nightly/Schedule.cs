using Keepscore.Ingest;
using Quartz;

namespace Keepscore.Worker.Nightly;

/// <summary>When nights are due: a cron expression in a named time zone.</summary>
internal sealed class Schedule
{
    private const int CrontabFields = 5;

    private Schedule(CronExpression cron) => Cron = cron;

    public CronExpression Cron { get; }

    /// <summary>Takes crontab's five fields, or Quartz's six or seven, which begin with seconds.</summary>
    /// <exception cref="InputException">The expression or the zone is wrong.</exception>
    public static Schedule Parse(string expression, string timeZone, DateTimeOffset now)
    {
        var schedule = new Schedule(CronOf(expression).WithTimeZone(ZoneOf(timeZone)));
        return schedule.After(now) is null
            ? throw new InputException($"schedule '{expression}' never comes due again.")
            : schedule;
    }

    public DateTimeOffset? After(DateTimeOffset time)
    {
        DateTimeOffset? due = Cron.GetNextValidTimeAfter(time);
        while (due is { } repeat && IsRepeat(repeat))
        {
            due = Cron.GetNextValidTimeAfter(repeat);
        }

        return due;
    }

    /// <summary>The latest time that came due, if no night has begun since.</summary>
    public DateTimeOffset? Missed(DateTimeOffset? lastStarted, DateTimeOffset now)
    {
        DateTimeOffset? due = Cron.GetPreviousValidTimeBefore(now);
        while (due is { } repeat && IsRepeat(repeat))
        {
            due = Cron.GetPreviousValidTimeBefore(repeat);
        }

        // Searching back across a change of the clocks can also pass over the first of the two times.
        while (due is { } earlier && After(earlier) is { } later && later < now)
        {
            due = later;
        }

        return lastStarted >= due ? null : due;
    }

    /// <summary>Whether a time at which Quartz fired stands for a night that has not been begun.</summary>
    public bool IsNewNight(DateTimeOffset fired, DateTimeOffset? lastStarted) =>
        !IsRepeat(fired) && (lastStarted is null || lastStarted < fired);

    private static CronExpression CronOf(string expression)
    {
        try
        {
            bool isCrontab =
                expression.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Length == CrontabFields;
            return CronExpression.Parse(expression, isCrontab ? CronFormat.Unix : CronFormat.Quartz);
        }
        catch (Exception problem) when (problem is FormatException or ArgumentException)
        {
            throw new InputException(
                $"schedule '{expression}' is not a cron expression such as '30 2 * * *': {problem.Message}"
            );
        }
    }

    private static TimeZoneInfo ZoneOf(string name) =>
        TimeZoneInfo.TryFindSystemTimeZoneById(name, out TimeZoneInfo? zone)
            ? zone
            : throw new InputException(
                $"time_zone '{name}' is not known on this machine. Use a name such as America/New_York or UTC."
            );

    // When the clocks go back, Quartz gives the second 01:30 to a search that starts after the first.
    private bool IsRepeat(DateTimeOffset time)
    {
        TimeZoneInfo zone = Cron.TimeZone;
        return zone.IsAmbiguousTime(time) && zone.GetUtcOffset(time) == zone.GetAmbiguousTimeOffsets(time).Min();
    }
}
