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

    public DateTimeOffset? After(DateTimeOffset time) => Cron.GetNextValidTimeAfter(time);

    /// <summary>The latest time that came due, if no night that began since then has been seen through.</summary>
    public DateTimeOffset? Missed(DateTimeOffset? lastStarted, DateTimeOffset now) =>
        Cron.GetPreviousValidTimeBefore(now) is { } due && !(lastStarted >= due) ? due : null;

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
}
