using System.Diagnostics;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker.Running;

/// <summary>Progress as log lines: one as each stage begins, and one now and then in a long stage.</summary>
internal sealed partial class LoggedProgress(ILogger logger) : IRunProgress
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(10);

    private readonly Lock _lock = new();
    private readonly Stopwatch _quiet = new();
    private (string Name, long Steps, long Done) _stage = ("", 0, 0);

    public void Begin(string stage, long steps)
    {
        _stage = (stage, steps, 0);
        _quiet.Restart();
        Began(stage);
    }

    public void Advance(long steps)
    {
        lock (_lock)
        {
            _stage.Done += steps;
            if (_quiet.Elapsed > Interval && _stage.Done < _stage.Steps)
            {
                _quiet.Restart();
                Reached(_stage.Name, 100 * _stage.Done / _stage.Steps);
            }
        }
    }

    [LoggerMessage(LogLevel.Information, "{Stage}")]
    private partial void Began(string stage);

    [LoggerMessage(LogLevel.Information, "{Stage}: {Percent}%")]
    private partial void Reached(string stage, long percent);
}
