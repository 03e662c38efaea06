using System.Text.Json;
using Keepscore.Compute.Peers;
using Keepscore.Domain;
using Keepscore.Report.Peers;
using Keepscore.Report.Tables;

namespace Keepscore.Report.Html;

/// <summary>The ranks of one peer group, with each measure's quartiles written once.</summary>
internal static class PeerSlice
{
    public static void Write(Utf8JsonWriter json, IEnumerable<Row<PeerRank>> ranks)
    {
        json.WriteStartArray("measures");
        foreach (IGrouping<PeerMetric, Row<PeerRank>> measure in ranks.GroupBy(rank => rank.Value.Peers.Metric))
        {
            PeerGroup peers = measure.First().Value.Peers;
            var (caption, unit) = MetricCaption.Of(measure.Key);
            void Column(string name, Action<Row<PeerRank>> write)
            {
                json.WriteStartArray(name);
                foreach (Row<PeerRank> rank in measure)
                {
                    write(rank);
                }

                json.WriteEndArray();
            }

            json.WriteStartObject();
            json.WriteString("caption", caption);
            json.WriteString("unit", Names.Of(unit));
            json.WriteNumber("count", peers.Count);
            json.WriteNumber("size_class", peers.SizeClass);
            json.WriteStartArray("quartiles");
            Array.ForEach([peers.FirstQuartile, peers.Median, peers.ThirdQuartile], quartile =>
                json.WriteFigure(quartile, unit)
            );
            json.WriteEndArray();
            Column("entity", rank => json.WriteStringValue(rank.Entity));
            Column("value", rank => json.WriteFigure(rank.Value.Value, unit));
            Column("percentile", rank => json.WriteFigure(rank.Value.Percentile, Unit.None));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
