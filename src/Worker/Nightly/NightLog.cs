using Keepscore.Domain;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Nightly;

/// <summary>The worker's log messages. Their event numbers are stable.</summary>
internal static partial class NightLog
{
    private static readonly Func<ILogger, string, IDisposable?> ScenarioScope = LoggerMessage.DefineScope<string>(
        "Scenario {Scenario}"
    );

    public static IDisposable? InScenario(this ILogger log, string scenario) => ScenarioScope(log, scenario);

    public static void NightEnded(this ILogger log, NightResult night)
    {
        string outcome = Names.Of(night.Outcome);
        LogLevel ifGood = night.ExitCode == ExitCode.Done ? LogLevel.Information : LogLevel.Warning;
        LogLevel level = night.IsGood() ? ifGood : LogLevel.Error;
        NightEnded(log, level, outcome, night.Message, night.CurrentRun);
    }

    [LoggerMessage(
        1,
        LogLevel.Information,
        "Worker {Worker} has started. Nights are due at '{Schedule}' in {TimeZone}"
    )]
    public static partial void WorkerStarted(this ILogger log, string worker, string schedule, string timeZone);

    [LoggerMessage(2, LogLevel.Information, "Worker {Worker} has stopped")]
    public static partial void WorkerStopped(this ILogger log, string worker);

    [LoggerMessage(3, LogLevel.Information, "The night has begun")]
    public static partial void NightBegan(this ILogger log);

    [LoggerMessage(5, LogLevel.Information, "Scenario {Scenario} is published as {Run}")]
    public static partial void ScenarioPublished(this ILogger log, string scenario, string run);

    [LoggerMessage(6, LogLevel.Warning, "Scenario {Scenario} is left for the night to try again. {Cause}")]
    public static partial void ScenarioLeft(this ILogger log, string scenario, string cause);

    [LoggerMessage(7, LogLevel.Information, "Waiting for another run in the output folder to end")]
    public static partial void WaitingForAnotherRun(this ILogger log);

    [LoggerMessage(8, LogLevel.Error, "The status file '{File}' could not be written. {Cause}")]
    public static partial void StatusNotWritten(this ILogger log, string file, string cause);

    [LoggerMessage(
        9,
        LogLevel.Error,
        "This is a fault in keepscore; please report it with this entry of the log and what keepscore --version prints"
    )]
    public static partial void Fault(this ILogger log, Exception fault);

    [LoggerMessage(10, LogLevel.Error, "The history of nights could not be written. {Cause}")]
    public static partial void HistoryNotWritten(this ILogger log, string cause);

    [LoggerMessage(11, LogLevel.Warning, "The webhook was not told of the night: {Cause}")]
    public static partial void WebhookFailed(this ILogger log, string cause);

    [LoggerMessage(12, LogLevel.Warning, "The watch list could not be read for the webhook. {Cause}")]
    public static partial void WatchListNotRead(this ILogger log, string cause);

    [LoggerMessage(
        13,
        LogLevel.Warning,
        "Only results can be compared with the current run's, and not filings. {Cause}"
    )]
    public static partial void FilingsNotCompared(this ILogger log, string cause);

    [LoggerMessage(14, LogLevel.Warning, "A night that is due could not be started, and will be tried again. {Cause}")]
    public static partial void NightNotStarted(this ILogger log, string cause);

    [LoggerMessage(15, LogLevel.Error, "PostgreSQL does not answer, and no night can begin until it does. {Cause}")]
    public static partial void DatabaseAway(this ILogger log, string cause);

    [LoggerMessage(16, LogLevel.Information, "PostgreSQL answers again")]
    public static partial void DatabaseBack(this ILogger log);

    [LoggerMessage(EventId = 4, Message = "The night has ended: {Outcome}. {Detail} Current run: {Run}")]
    private static partial void NightEnded(ILogger log, LogLevel level, string outcome, string detail, string? run);
}
