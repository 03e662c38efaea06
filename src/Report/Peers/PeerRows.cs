using Keepscore.Domain;
using Keepscore.Report.Tables;
using Keepscore.Report.Text;

namespace Keepscore.Report.Peers;

/// <summary>A comparison as rows to print: the columns of peer_ranks, and one more for each named peer.</summary>
internal static class PeerRows
{
    public static void Print(TextWriter output, RowFormat format, PeerComparison comparison)
    {
        string[] columns =
        [
            "entity",
            "year",
            "line",
            "metric",
            "value",
            "percentile",
            "peer_count",
            "peer_q1",
            "peer_median",
            "peer_q3",
            .. comparison.Named.Select(peer => $"value_{peer.Id}"),
        ];
        if (format != RowFormat.Table)
        {
            IEnumerable<object?[]> rows = comparison.Standings.Select(standing => Row(comparison, standing, ""));
            RowPrinter.Print(output, format, new RowSet(columns, rows));
            return;
        }

        output.WriteLine(comparison.Title);
        output.WriteLine(comparison.Rule);
        // The headings give the entity, year and line.
        const int KeyColumns = 3;
        foreach (IGrouping<LineCode, Standing> line in comparison.Standings.GroupBy(standing => standing.Line))
        {
            IEnumerable<object?[]> measures = line.Select(standing =>
                Row(comparison, standing, standing.Caveat)[KeyColumns..]
            );
            output.WriteLine();
            output.WriteLine($"{line.Key.Name} ({line.Key})");
            if (comparison.MarketPlaces.TryGetValue(line.Key, out string? place))
            {
                output.WriteLine(place);
            }

            RowPrinter.Print(output, format, new RowSet(columns[KeyColumns..], measures));
        }
    }

    private static object?[] Row(PeerComparison comparison, Standing standing, string caveat)
    {
        Figure? Shown(double? value) =>
            standing.Caption.Unit == Unit.Fraction ? Figure.Percent(value) : Figure.Decimals(value, 2);
        return
        [
            comparison.Subject.Id,
            comparison.Year,
            standing.Line.Code,
            Names.Of(standing.Peers.Metric) + caveat,
            Shown(standing.Value),
            Figure.Percent(standing.Percentile),
            standing.Peers.Count,
            Shown(standing.Peers.FirstQuartile),
            Shown(standing.Peers.Median),
            Shown(standing.Peers.ThirdQuartile),
            .. comparison.Named.Select(peer => Shown(standing.ValueOf(peer))),
        ];
    }
}
