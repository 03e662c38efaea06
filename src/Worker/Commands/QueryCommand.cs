using System.CommandLine;
using Keepscore.Report.Runs;
using Keepscore.Report.Sql;
using Keepscore.Report.Text;
using static Keepscore.Worker.Commands.CommonOptions;

namespace Keepscore.Worker.Commands;

internal static class QueryCommand
{
    private static readonly Argument<string> Sql = new("SQL")
    {
        Description =
            "One query in DuckDB's SQL. \"show tables\" lists the tables, and \"describe eva\" the columns of one.",
    };

    public static Command Create() =>
        new Command("query", "Run SQL over the current run. It cannot change anything.") { Sql, Out, Format }.Hosting(
            Query
        );

    private static ExitCode Query(Invocation call)
    {
        using RunDatabase.Answer answer = new OutputFolder(call.Arguments.GetRequiredValue(Out)).ReadCurrent(run =>
            RunDatabase.Query(run, call.Arguments.GetRequiredValue(Sql), call.Cancellation)
        );
        RowSet rows = answer.Rows;
        RowPrinter.Print(
            call.Output,
            call.Arguments.GetValue(Format),
            rows with
            {
                Rows = rows.Rows.TakeWhile(_ => !call.Cancellation.IsCancellationRequested),
            }
        );
        call.Cancellation.ThrowIfCancellationRequested();
        return ExitCode.Done;
    }
}
