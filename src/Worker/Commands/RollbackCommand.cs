using System.CommandLine;
using Keepscore.Report;
using Keepscore.Report.Runs;
using Keepscore.Worker.Running;
using static Keepscore.Worker.Commands.CommonOptions;

namespace Keepscore.Worker.Commands;

internal static class RollbackCommand
{
    private static readonly Argument<string> Run = new("RUN")
    {
        Description = "An earlier run: its id or the start of it, or the name of its folder under runs.",
        DefaultValueFactory = _ => "previous",
    };

    public static Command Create() =>
        new Command("rollback", "Make an earlier run current again. A worker leaves it so until the inputs change.")
        {
            Run,
            Out,
            Postgres,
        }.Hosting(RollBack);

    private static ExitCode RollBack(Invocation call)
    {
        var output = new OutputFolder(call.Arguments.GetRequiredValue(Out));
        var database = Database.Named(call.Arguments.GetValue(Postgres), new(output.Root), call.Logger);
        var rollback = new Rollback(output, database, call.Logger, TimeProvider.System);
        try
        {
            rollback.To(call.Arguments.GetRequiredValue(Run), call.Cancellation).ForEach(call.Output.WriteLine);
        }
        catch (Exception problem) when (WriteFailures.Includes(problem))
        {
            throw new OutputException(
                $"Nothing was rolled back. {WriteFailures.Describe(problem, output.Root)}",
                problem
            );
        }

        call.Output.WriteLine(
            database is null
                ? "No database was named. If a worker publishes this folder to PostgreSQL, its next night loads the run."
                : $"PostgreSQL at {database.Publisher.Address} holds the same run."
        );
        return ExitCode.Done;
    }
}
