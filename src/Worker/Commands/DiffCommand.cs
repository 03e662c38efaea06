using System.CommandLine;
using Keepscore.Report.Diff;
using Keepscore.Report.Runs;
using static Keepscore.Worker.Commands.CommonOptions;

namespace Keepscore.Worker.Commands;

internal static class DiffCommand
{
    private static readonly Argument<string> Before = new("BEFORE")
    {
        Description =
            "A run: its id or the start of it, current, previous, or the path of a run or of another output folder.",
        DefaultValueFactory = _ => "previous",
    };

    private static readonly Argument<string> After = new("AFTER")
    {
        Description = "The run to compare it with.",
        DefaultValueFactory = _ => "current",
    };

    private static readonly Option<int> Top = Number(
        "--top",
        "How many of the largest moves to show for each figure.",
        3,
        1_000_000
    );

    public static Command Create() =>
        new Command(
            "diff",
            "Show what changed between two runs: inputs, assumptions, companies, and the largest moves."
        )
        {
            Before,
            After,
            Out,
            Top,
            Format,
        }.Hosting(Diff);

    private static ExitCode Diff(Invocation call)
    {
        var output = new OutputFolder(call.Arguments.GetRequiredValue(Out));
        List<Change> changes = output.ReadCurrent<List<Change>>(_ =>
        {
            StoredRun before = output.Find(call.Arguments.GetRequiredValue(Before)).OfFilings();
            StoredRun after = output.Find(call.Arguments.GetRequiredValue(After)).OfFilings();
            return
            [
                .. ManifestChanges.Between(before.Manifest, after.Manifest),
                .. ResultChanges.Between(before, after, call.Arguments.GetValue(Top), call.Cancellation),
            ];
        });
        ChangePrinter.Print(call.Output, call.Arguments.GetValue(Format), changes);
        return ExitCode.Done;
    }
}
