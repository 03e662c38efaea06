using System.Diagnostics;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Running;

/// <summary>Progress as log lines: one as each stage begins, and one now and then in a long stage.</summary>
internal sealed partial class LoggedProgress(ILogger logger) : IRunProgress
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(10);

    private readonly Lock _lock = new();
    private readonly Stopwatch _quiet = new();
    private string _stage = "";
    private long _steps;
    private long _done;

    public void Begin(string stage, long steps)
    {
        _stage = stage;
        _steps = steps;
        _done = 0;
        _quiet.Restart();
        Began(stage);
    }

    public void Advance(long steps)
    {
        lock (_lock)
        {
            _done += steps;
            if (_quiet.Elapsed > Interval && _done < _steps)
            {
                _quiet.Restart();
                Reached(_stage, 100 * _done / _steps);
            }
        }
    }

    [LoggerMessage(LogLevel.Information, "{Stage}")]
    private partial void Began(string stage);

    [LoggerMessage(LogLevel.Information, "{Stage}: {Percent}%")]
    private partial void Reached(string stage, long percent);
}
