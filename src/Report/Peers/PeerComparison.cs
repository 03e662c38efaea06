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
    /// <summary>The state whose business alone is compared, if one is.</summary>
    public required string? State { get; init; }

    /// <summary>The entity's share and rank in that state's market of each line, in words.</summary>
    public required IReadOnlyDictionary<LineCode, string> MarketPlaces { get; init; }

    public string Title =>
        $"{EntityDirectory.Describe(Subject)} beside its peers in {Year}{(State is null ? "" : $", in {State}")}";

    /// <summary>Which measures rest on assumed expenses, in words; null if none does.</summary>
    public string? AssumedExpenses
    {
        get
        {
            string[] metrics =
            [
                .. Standings
                    .Where(standing => standing.ExpensesAssumed)
                    .Select(standing => Names.Of(standing.Peers.Metric))
                    .Distinct(),
            ];
            return metrics.Length == 0
                ? null
                : $"Expenses are assumed, for the entity or some of its peers, in: {string.Join(", ", metrics)}.";
        }
    }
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
    /// <summary>Whether the entity's value, or a peer's, rests on assumed expenses.</summary>
    public bool ExpensesAssumed { get; init; }

    /// <summary>What must be said beside the measure's name.</summary>
    public string Caveat => ExpensesAssumed ? " (assumed expenses)" : "";

    public MetricCaption Caption => MetricCaption.Of(Peers.Metric);

    public double? ValueOf(Entity peer) => Members.TryGetValue(peer, out double value) ? value : null;
}
