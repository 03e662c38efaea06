using System.CommandLine;
using System.CommandLine.Help;

namespace Keepscore.Worker;

/// <summary>Answers a command line that makes no sense.</summary>
internal static class Usage
{
    public static ExitCode Explain(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        if (parsed.Tokens.Count == 0)
        {
            command.Parse(new HelpOption().Name).Invoke(new() { Output = Console.Error });
            return ExitCode.Unusable;
        }

        foreach (string message in parsed.Errors.Select(error => error.Message).Distinct())
        {
            Console.Error.WriteLine($"keepscore: {Secrets.Hide(message, parsed)}");
        }

        Console.Error.WriteLine($"See: keepscore {(command is RootCommand ? "" : command.Name + " ")}--help");
        return ExitCode.Unusable;
    }
}
