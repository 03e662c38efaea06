using System.CommandLine;
using System.Globalization;
using Keepscore.Domain;
using Keepscore.Report;
using Keepscore.Report.Text;
using Keepscore.Worker.Nightly;
using static Keepscore.Worker.Commands.CommonOptions;

namespace Keepscore.Worker.Commands;

internal static class NightsCommand
{
    public static Command Create() =>
        new Command("nights", "List a worker's nights and their outcomes, oldest first.") { Out, Format }.Hosting(List);

    private static ExitCode List(Invocation call)
    {
        string output = call.Arguments.GetRequiredValue(Out);
        if (!Directory.Exists(output))
        {
            throw new QueryException($"The output folder '{output}' does not exist.");
        }

        string[] columns = ["started_at", "seconds", "attempt", "outcome", "current_run", "message"];
        IEnumerable<object?[]> rows = HistoryFile.ReadFrom(output).Nights.Select(Row);
        RowPrinter.Print(call.Output, call.Arguments.GetValue(Format), new RowSet(columns, rows));
        return ExitCode.Done;
    }

    private static object?[] Row(NightResult night) =>
        [
            night.StartedAt.UtcDateTime.ToString("s", CultureInfo.InvariantCulture) + "Z",
            Figure.Decimals((night.FinishedAt - night.StartedAt)?.TotalSeconds, 1),
            night.Attempt,
            Names.Of(night.Outcome),
            night.CurrentRun,
            night.Message,
        ];
}
