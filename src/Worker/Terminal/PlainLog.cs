using System.Globalization;
using Keepscore.Report.Text;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Terminal;

/// <summary>Log lines of a time and a message, written at once so that they keep their place among the results.</summary>
internal sealed class PlainLog(TextWriter writer, LogLevel least = LogLevel.Information) : ILoggerProvider, ILogger
{
    public const string Category = "keepscore";

    public ILogger CreateLogger(string categoryName) =>
        categoryName == Category ? this : new PlainLog(writer, LogLevel.Warning);

    public bool IsEnabled(LogLevel logLevel) => logLevel >= least;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter
    )
    {
        if (IsEnabled(logLevel))
        {
            string level = logLevel switch
            {
                >= LogLevel.Error => "error: ",
                LogLevel.Warning => "warning: ",
                _ => "",
            };
            string time = DateTime.UtcNow.ToString("s", CultureInfo.InvariantCulture);
            writer.WriteLine($"{time}Z {level}{Cells.OneLine(formatter(state, exception))}");
        }
    }

    public void Dispose() => writer.Flush();
}
