using System.CommandLine;
using Keepscore.Worker.Nightly;
using static Keepscore.Worker.Commands.CommonOptions;

namespace Keepscore.Worker.Commands;

internal static class WorkerCommand
{
    private static readonly Option<string> Config = new("--config")
    {
        Description = "A JSON file with the inputs, output folder, schedule and scenarios.",
        HelpName = "FILE",
        Required = true,
    };
    private static readonly Option<bool> Once = new("--once") { Description = "Run one night now, and exit." };
    private static readonly Option<bool> Force = new("--force")
    {
        Description =
            "Like --once, but publish even if the inputs are unchanged, old or rolled back, or many filings were lost.",
    };

    public static Command Create() =>
        new Command("worker", "Run the pipeline and its scenarios on a schedule, alone or in a cluster, until stopped.")
        {
            Config,
            Once,
            Force,
            Postgres,
            MoveDatabase,
        }.Hosting(Work);

    private static ExitCode Work(Invocation call)
    {
        ParseResult arguments = call.Arguments;
        var plan = WorkerPlan.Load(arguments.GetRequiredValue(Config), TimeProvider.System.GetUtcNow());
        bool moves = arguments.GetValue(MoveDatabase);
        using (var byHand = new WorkerHost(plan, arguments.GetValue(Postgres), moves))
        {
            if (arguments.GetValue(Once) || arguments.GetValue(Force))
            {
                return byHand.RunOnce(arguments.GetValue(Force), call.Cancellation);
            }

            // The schedule is in the database too, so the night that moves it must come first.
            if (moves && byHand.FailureToMove(call.Cancellation) is { } failure)
            {
                return failure;
            }
        }

        using var worker = new WorkerHost(plan, arguments.GetValue(Postgres), moves: false);
        worker.ServeAsync(call.Cancellation).GetAwaiter().GetResult();
        return ExitCode.Done;
    }
}
