using System.CommandLine;
using System.Text;
using Keepscore.Ingest;
using Keepscore.Report;
using Keepscore.Report.Runs;
using Keepscore.Worker.Terminal;
using Microsoft.Extensions.Logging;

namespace Keepscore.Worker;

/// <summary>What a command works with.</summary>
/// <param name="Output">Standard output, for results alone.</param>
/// <param name="Cancellation">Set by Ctrl+C and SIGTERM.</param>
internal sealed record Invocation(
    ParseResult Arguments,
    TextWriter Output,
    ILogger Logger,
    CancellationToken Cancellation
);

/// <summary>Runs a command that ends by itself, and turns its failures into messages and exit codes.</summary>
internal static class CommandHost
{
    public static Command Hosting(this Command command, Func<Invocation, ExitCode> action)
    {
        command.SetAction(arguments => (int)Run(arguments, action));
        return command;
    }

    private static ExitCode Run(ParseResult arguments, Func<Invocation, ExitCode> action)
    {
        using var signals = new StopSignals();
        try
        {
            using var output = new StreamWriter(
                Console.OpenStandardOutput(),
                Console.IsOutputRedirected ? new UTF8Encoding(false) : Console.Out.Encoding,
                1 << 16
            );
            using var log = new PlainLog(Console.Error);
            return action(new(arguments, output, log, signals.Stopping));
        }
        catch (Exception problem)
        {
            var (code, message) = problem switch
            {
                InputException or QueryException => (ExitCode.Unusable, problem.Message),
                _ when problem is OutputException || WriteFailures.Includes(problem) => (
                    ExitCode.NotWritten,
                    problem.Message
                ),
                OperationCanceledException => (ExitCode.NotWritten, "Cancelled."),
                _ => (
                    ExitCode.NotWritten,
                    $"This is a fault in keepscore; please report it. Send the lines below, the command, and what keepscore --version prints; no filings are needed at first.{Environment.NewLine}{problem}"
                ),
            };
            Console.Error.WriteLine($"keepscore: {Secrets.Hide(message, arguments)}");
            return code;
        }
    }
}
