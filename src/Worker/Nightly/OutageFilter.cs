using System.Data.Common;
using System.Net.Sockets;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Nightly;

/// <summary>Logs for libraries. Quartz gives a stack trace for every call that its database misses; this makes one outage of them.</summary>
internal sealed class OutageFilter(ILoggerFactory logs, Outage outage) : ILoggerFactory
{
    public static bool IsOfDatabase(Exception? problem) =>
        problem is not null && (problem is DbException or SocketException || IsOfDatabase(problem.InnerException));

    public ILogger CreateLogger(string categoryName) =>
        categoryName.StartsWith("Quartz", StringComparison.Ordinal)
            ? new Filtered(logs.CreateLogger(categoryName), outage)
            : logs.CreateLogger(categoryName);

    public void AddProvider(ILoggerProvider provider) => logs.AddProvider(provider);

    public void Dispose()
    {
        // The logs outlive the host.
    }

    private sealed class Filtered(ILogger log, Outage outage) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => log.BeginScope(state);

        public bool IsEnabled(LogLevel logLevel) => log.IsEnabled(logLevel);

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter
        )
        {
            if (IsOfDatabase(exception))
            {
                outage.Begin(exception!.GetBaseException().Message);
            }
            else if (!outage.IsOn)
            {
                log.Log(logLevel, eventId, state, exception, formatter);
            }
        }
    }
}
