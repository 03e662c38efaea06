using System.CommandLine;
using Keepscore.Domain;
using Keepscore.Report.Peers;
using Keepscore.Report.Runs;
using Keepscore.Report.Text;
using static Keepscore.Worker.Commands.CommonOptions;

namespace Keepscore.Worker.Commands;

internal static class PeersCommand
{
    private static readonly Argument<string> Subject = new("ENTITY")
    {
        Description = "A company's or group's code, or its name or some words of it.",
    };

    private static readonly Option<string[]> With = new("--with")
    {
        Description =
            "The peers to rank it among, by code or name. By default those of its type and size in each line.",
        HelpName = "CODE,...",
    };

    private static readonly Option<int?> Year = new("--year")
    {
        Description = "The statement year. By default its latest.",
        HelpName = "YEAR",
    };

    private static readonly Option<string?> Line = new("--line")
    {
        Description = "One line, by code or name, or TOTAL. By default all its lines.",
        HelpName = "LINE",
    };

    private static readonly Option<string?> State = new("--state")
    {
        Description = "Rank its direct business in one state, and give its market share there.",
        HelpName = "POSTAL_CODE",
    };

    private static readonly Option<string?> Workbook = Xlsx(
        "Also save the ranks and every peer's figures as a workbook."
    );

    public static Command Create() =>
        new Command("peers", "Show one company or group beside its peers.")
        {
            Subject,
            Out,
            With,
            Year,
            Line,
            State,
            Format,
            Workbook,
        }.Hosting(Compare);

    private static ExitCode Compare(Invocation call)
    {
        ParseResult given = call.Arguments;
        string? workbook = given.GetValue(Workbook);
        string[] with =
        [
            .. (given.GetValue(With) ?? []).SelectMany(list =>
                list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                    .DefaultIfEmpty("")
            ),
        ];
        LineCode? line = given.GetValue(Line) is { } text ? LineNamed(text) : null;
        string? state = given.GetValue(State)?.Trim().ToUpperInvariant();
        var question = new PeerQuestion(given.GetRequiredValue(Subject), with, given.GetValue(Year), line, state);
        PeerComparison comparison = new OutputFolder(given.GetRequiredValue(Out)).ReadCurrent(run =>
            PeerReader.Read(run, question)
        );
        if (workbook is not null)
        {
            PeerWorkbook.SaveAsync(comparison, workbook).GetAwaiter().GetResult();
        }

        PeerRows.Print(call.Output, given.GetValue(Format), comparison);
        call.Output.Flush();
        foreach (string gap in comparison.Gaps)
        {
            Console.Error.WriteLine(gap);
        }

        // A table says so beside each measure.
        if (given.GetValue(Format) != RowFormat.Table && comparison.AssumedExpenses is { } assumed)
        {
            Console.Error.WriteLine(assumed);
        }

        return ExitCode.Done;
    }
}
