using Keepscore.Compute.Peers;
using Keepscore.Domain;

namespace Keepscore.Report.Peers;

/// <summary>One entity beside its peers in a year.</summary>
/// <param name="Named">The peers that the user named; none if the run's rule chose them.</param>
/// <param name="Rule">Who the peers are, in words.</param>
/// <param name="Gaps">Which named peers are missing from which lines, in words.</param>
internal sealed record PeerComparison(
    string RunId,
    Entity Subject,
    int Year,
    IReadOnlyList<Entity> Named,
    string Rule,
    IReadOnlyList<Standing> Standings,
    IReadOnlyList<string> Gaps
)
{
    public string Title => $"{EntityDirectory.Describe(Subject)} beside its peers in {Year}";
}

/// <summary>The entity's place on one measure in one line.</summary>
/// <param name="Members">Every peer's value, the entity's among them.</param>
internal sealed record Standing(
    LineCode Line,
    PeerGroup Peers,
    double Value,
    double? Percentile,
    IReadOnlyDictionary<Entity, double> Members
)
{
    public MetricCaption Caption => MetricCaption.Of(Peers.Metric);

    public double? ValueOf(Entity peer) => Members.TryGetValue(peer, out double value) ? value : null;
}
