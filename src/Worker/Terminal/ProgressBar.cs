using Keepscore.Worker.Running;
using Microsoft.Extensions.Logging;
using Spectre.Console;

namespace Keepscore.Worker.Terminal;

/// <summary>Progress as a bar for each stage, on standard error.</summary>
internal sealed class ProgressBar(ProgressContext context) : IRunProgress
{
    private ProgressTask? _stage;

    /// <summary>Does the work under bars on a terminal, and with log lines elsewhere.</summary>
    public static T Around<T>(ILogger logger, Func<IRunProgress, T> work) =>
        Console.IsErrorRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb"
            ? work(new LoggedProgress(logger))
            : Draw(work);

    public void Begin(string stage, long steps)
    {
        _stage?.Value = _stage.MaxValue;
        _stage = context.AddTask(Markup.Escape(stage), maxValue: Math.Max(steps, 1));
    }

    public void Advance(long steps) => _stage?.Increment(steps);

    private static T Draw<T>(Func<IRunProgress, T> work) =>
        AnsiConsole
            .Create(new() { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes })
            .Progress()
            .AutoClear(true)
            .Columns(
                new TaskDescriptionColumn { Alignment = Justify.Left },
                new ProgressBarColumn(),
                new PercentageColumn(),
                new ElapsedTimeColumn()
            )
            .Start(context => work(new ProgressBar(context)));
}
