using System.Globalization;
using Keepscore.Worker;
using Keepscore.Worker.Nightly;

namespace Keepscore.EndToEnd.Tests.Nightly;

public class ScheduleTests
{
    private static readonly DateTimeOffset NewYear = At("2025-01-01 00:00Z");

    [Theory]
    [InlineData("30 2 * * *", "2025-01-01 07:30Z")]
    [InlineData("0 30 2 * * ?", "2025-01-01 07:30Z")]
    [InlineData("@daily", "2025-01-01 05:00Z")]
    [InlineData("0 2 * * 1", "2025-01-06 07:00Z")]
    [InlineData("0 0 2 ? * 1", "2025-01-05 07:00Z")]
    public void Five_fields_are_crontabs_where_1_is_Monday_and_six_are_Quartzs_where_it_is_Sunday(
        string cron,
        string next
    ) => Assert.Equal(At(next), InNewYork(cron).After(NewYear));

    [Fact]
    public void A_time_that_the_clocks_skip_comes_due_as_they_change() =>
        Assert.Equal(At("2025-03-09 03:00-04:00"), InNewYork("30 2 * * *").After(At("2025-03-08 12:00Z")));

    [Fact]
    public void A_time_that_the_clocks_repeat_comes_due_once()
    {
        Schedule schedule = InNewYork("30 1 * * *");

        Assert.Equal(At("2025-11-02 01:30-04:00"), schedule.After(At("2025-11-01 12:00Z")));
        Assert.Equal(At("2025-11-03 01:30-05:00"), schedule.After(At("2025-11-02 01:30-04:00")));
        Assert.Null(schedule.Missed(At("2025-11-02 01:30-04:00"), At("2025-11-02 01:45-05:00")));
    }

    [Fact]
    public void The_second_half_past_one_is_never_due_nor_missed_whenever_it_is_asked()
    {
        Schedule schedule = InNewYork("30 1 * * *");
        DateTimeOffset first = At("2025-11-02 01:30-04:00");
        DateTimeOffset second = At("2025-11-02 01:30-05:00");
        DateTimeOffset next = At("2025-11-03 01:30-05:00");

        for (DateTimeOffset now = first.AddMinutes(1); now < next; now = now.AddMinutes(7))
        {
            Assert.Equal(next, schedule.After(now));
            Assert.Null(schedule.Missed(first, now));
            Assert.Equal(first, schedule.Missed(first.AddDays(-1), now));
        }

        Assert.True(schedule.IsNewNight(first, first.AddDays(-1)));
        Assert.False(schedule.IsNewNight(second, first));
    }

    [Fact]
    public void A_night_that_has_passed_its_limit_makes_the_status_unhealthy()
    {
        var history = new NightHistory { RunningSince = At("2025-01-01 07:30Z") };
        Status StatusAt(string now) =>
            Status.Of(history, InNewYork("30 2 * * *"), NewYear, At(now), isStopped: false, TimeSpan.FromHours(1));

        Assert.True(StatusAt("2025-01-01 08:29Z").Healthy);
        Assert.Contains("max_night_seconds", StatusAt("2025-01-01 08:31Z").Problem, StringComparison.Ordinal);
    }

    [Fact]
    public void Only_the_latest_of_the_missed_nights_is_made_up()
    {
        Schedule schedule = InNewYork("30 2 * * *");

        Assert.Equal(At("2025-01-09 07:30Z"), schedule.Missed(NewYear, At("2025-01-09 12:00Z")));
        Assert.Null(schedule.Missed(At("2025-01-09 07:30Z"), At("2025-01-09 12:00Z")));
    }

    [Fact]
    public void A_night_that_never_began_makes_the_status_unhealthy()
    {
        var history = new NightHistory().After(
            new(NightOutcome.Published, ExitCode.Done, "Done.") { StartedAt = At("2025-01-01 07:30Z") }
        );

        Assert.True(StatusAt(history, "2025-01-02 07:31Z").Healthy);
        Assert.Equal(
            "The night due at 2025-01-02 07:30:00Z has not begun.",
            StatusAt(history, "2025-01-02 08:00Z").Problem
        );
        Assert.True(StatusAt(history with { RunningSince = At("2025-01-02 07:30Z") }, "2025-01-02 08:00Z").Healthy);
        Assert.False(StatusAt(history with { RunningSince = At("2025-01-02 07:30Z") }, "2025-01-03 08:00Z").Healthy);

        static Status StatusAt(NightHistory history, string now) =>
            Status.Of(history, InNewYork("30 2 * * *"), NewYear, At(now), isStopped: false);
    }

    private static Schedule InNewYork(string cron) => Schedule.Parse(cron, "America/New_York", NewYear);

    private static DateTimeOffset At(string time) => DateTimeOffset.Parse(time, CultureInfo.InvariantCulture);
}
