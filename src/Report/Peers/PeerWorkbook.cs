using Keepscore.Compute.Peers;
using Keepscore.Domain;
using Keepscore.Report.Files;
using Keepscore.Report.Tables;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Keepscore.Report.Peers;

/// <summary>A comparison as an Excel workbook. Figures are numbers in full precision, and names are text cells, never formulas.</summary>
internal sealed class PeerWorkbook(Spreadsheet workbook, PeerComparison comparison)
{
    private const double FigureWidth = 14;

    private readonly StyleId _text = workbook.Formatted(Workbook.TextFormat);
    private readonly StyleId _whole = workbook.Formatted("#,##0");
    private readonly StyleId _decimal = workbook.Formatted("0.00");
    private readonly StyleId _percent = workbook.Formatted("0.0%");
    private readonly StyleId _head = workbook.Heading();

    public static Task SaveAsync(PeerComparison comparison, string path) => Workbook.SaveAsync(path, async workbook =>
        {
            var sheets = new PeerWorkbook(workbook, comparison);
            await sheets.AddRanksAsync();
            await sheets.AddPeersAsync();
            await sheets.AddNotesAsync();
        });

    private Task AddRanksAsync() =>
        AddSheetAsync(
            "Ranks",
            [("Line", 10), ("Line name", 44), ("Measure", 48)],
            ["Value", "Percentile", "Peer count", "First quartile", "Median", "Third quartile"],
            comparison.Standings.Select(standing =>
                (StyledCell[])
                    [
                        Text(standing.Line.Code),
                        Text(standing.Line.Name),
                        Text(standing.Caption.Text + standing.Caveat),
                        Figure(standing, standing.Value),
                        new(standing.Percentile, _percent),
                        new(standing.Peers.Count, _whole),
                        Figure(standing, standing.Peers.FirstQuartile),
                        Figure(standing, standing.Peers.Median),
                        Figure(standing, standing.Peers.ThirdQuartile),
                    ]
            )
        );

    private Task AddPeersAsync()
    {
        PeerMetric[] metrics = [.. comparison.Standings.Select(standing => standing.Peers.Metric).Distinct().Order()];
        StyledCell Measure(IEnumerable<Standing> line, Entity peer, PeerMetric metric) =>
            line.FirstOrDefault(standing => standing.Peers.Metric == metric) is { } standing
                ? Figure(standing, standing.ValueOf(peer))
                : default;

        return AddSheetAsync(
            "Peers",
            [("Line", 10), ("Code", 10), ("Name", 44)],
            [.. metrics.Select(metric => MetricCaption.Of(metric).Text)],
            from line in comparison.Standings.GroupBy(standing => standing.Line)
            from peer in line.SelectMany(standing => standing.Members.Keys).Prepend(comparison.Subject).Distinct()
            select (StyledCell[])
                [
                    Text(line.Key.Code),
                    Text(peer.Id),
                    Text(peer.Name),
                    .. metrics.Select(metric => Measure(line, peer, metric)),
                ]
        );
    }

    private Task AddNotesAsync()
    {
        string[] notes =
        [
            comparison.Title,
            comparison.Rule,
            .. comparison.Gaps,
            .. comparison.AssumedExpenses is { } assumed ? [assumed] : Array.Empty<string>(),
            "The percentile is the share of peers with a lower value, ties counting half. High is not always good.",
            "The entity counts among its peers, and stands first in each line of the Peers sheet. An empty cell could not be computed.",
            $"From keepscore run {comparison.RunId}.",
        ];
        return AddSheetAsync("Notes", [("Notes", 130)], [], notes.Select(note => (StyledCell[])[Text(note)]));
    }

    private async Task AddSheetAsync(
        string name,
        (string Head, double Width)[] labels,
        string[] figures,
        IEnumerable<StyledCell[]> rows
    )
    {
        (string Head, double Width)[] columns = [.. labels, .. figures.Select(head => (head, FigureWidth))];
        StyledCell[][] all =
        [
            [.. columns.Select(column => new StyledCell(column.Head, _head))],
            .. rows,
        ];
        var options = new WorksheetOptions
        {
            FrozenRows = 1,
            AutoFilter =
                figures.Length == 0 ? null : new($"A1:{SpreadsheetUtility.GetColumnName(columns.Length)}{all.Length}"),
        };
        foreach (var (place, column) in columns.Index())
        {
            options.Column(place + 1).Width = column.Width;
        }

        await workbook.StartWorksheetAsync(name, options);
        foreach (StyledCell[] row in all)
        {
            await workbook.AddRowAsync(row);
        }
    }

    private StyledCell Text(string? text) => new(Workbook.Clean(text), _text);

    private StyledCell Figure(Standing standing, double? value) =>
        new(value, standing.Caption.Unit == Unit.Fraction ? _percent : _decimal);
}
