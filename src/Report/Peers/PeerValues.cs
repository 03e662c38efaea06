using Dapper;
using DuckDB.NET.Data;
using Keepscore.Compute.Peers;
using Keepscore.Domain;
using Keepscore.Report.Runs;
using Keepscore.Report.Sql;
using Keepscore.Report.Tables;
using static System.FormattableString;

namespace Keepscore.Report.Peers;

/// <summary>One entity's measure in one line.</summary>
/// <param name="SizeClass">That of the entity that is being compared.</param>
internal sealed record PeerValue(
    string Entity,
    string Line,
    string Metric,
    double Value,
    int SizeClass,
    bool ExpensesAssumed
);

/// <summary>The measures of a run that peers are compared on: those of peer_ranks, or those of one state's pages.</summary>
internal sealed class PeerValues
{
    private readonly DuckDBConnection _tables;
    private readonly string? _state;
    private readonly string _measures;

    /// <exception cref="QueryException">The run has nothing on the state.</exception>
    public PeerValues(DuckDBConnection tables, RunManifest run, string? state)
    {
        _tables = tables;
        _state = state;
        LeastPremium = run.Assumptions["peer_minimum_premium"]?.GetValue<double>() ?? 0;
        bool hasMarkets = run.RowCounts.ContainsKey(MarketTables.Markets.Name);
        if (state is null)
        {
            // A run without markets is of the first release, whose ranks do not say what they assume.
            _measures = hasMarkets ? "FROM peer_ranks" : "SELECT *, false AS expenses_assumed FROM peer_ranks";
            return;
        }

        if (!hasMarkets)
        {
            throw new QueryException(
                "The run was made by an earlier release, which had no markets. Run again to rank within a state."
            );
        }

        string[] states = [.. tables.Query<string>("SELECT DISTINCT state FROM markets ORDER BY state")];
        if (!states.Contains(state))
        {
            string known =
                states.Length == 0 ? "It has no state pages." : $"Its states are {string.Join(", ", states)}.";
            throw new QueryException($"The run has no state '{state}'. {known}");
        }

        double[] limits = [.. run.Assumptions["peer_size_limits"]!.AsArray().GetValues<double>()];
        tables.RegisterScalarFunction<double, int?>("size_class_of", premium =>
            PeerPool.SizeClassOf(premium, LeastPremium, limits)
        );
        _measures = MeasuresIn(state);
    }

    public double LeastPremium { get; }

    /// <summary>The years and lines in which an entity has a measure.</summary>
    public List<(int Year, LineCode Line)> RankedIn(Entity entity) =>
        [
            .. _tables
                .Query<(int Year, string Line)>(
                    $"SELECT DISTINCT year, line FROM ({_measures}) WHERE entity = $entity",
                    new { entity = entity.Id }
                )
                .Select(row => (row.Year, LineCode.Of(row.Line))),
        ];

    /// <summary>Each of the entity's measures, with those of its size class or else of the named peers.</summary>
    public IEnumerable<PeerValue> Beside(Entity subject, int year, IEnumerable<Entity> named) =>
        _tables.Query<PeerValue>(
            $"""
            WITH measures AS (FROM ({_measures}) WHERE year = $year)
            SELECT p.entity, p.line, p.metric, p.value, own.size_class AS sizeclass, p.expenses_assumed AS expensesassumed
            FROM measures own JOIN measures p USING (line, metric) JOIN entities e ON e.entity = p.entity
            WHERE own.entity = $entity
              AND CASE WHEN $named = '' THEN p.size_class = own.size_class AND e.entity_type = $type
                  ELSE p.entity = $entity OR list_contains(string_split($named, chr(10)), p.entity) END
            ORDER BY e.name, p.entity
            """,
            new
            {
                entity = subject.Id,
                year,
                type = Names.Of(subject.Type),
                named = string.Join('\n', named.Select(peer => peer.Id)),
            }
        );

    /// <summary>The entity's place in each of the state's markets, in words; none without a state.</summary>
    public Dictionary<LineCode, string> MarketPlaces(Entity subject, int year)
    {
        if (_state is null)
        {
            return [];
        }

        const string Sql = """
            SELECT line, premiums_written, market_share, market_rank FROM state_profitability
            WHERE entity = $entity AND year = $year AND state = $state AND market_rank IS NOT NULL AND market_share IS NOT NULL
            """;
        return _tables
            .Query<(string Line, double Written, double Share, int Rank)>(
                Sql,
                new
                {
                    entity = subject.Id,
                    year,
                    state = _state,
                }
            )
            .ToDictionary(
                row => LineCode.Of(row.Line),
                row =>
                    Invariant(
                        $"It wrote ${row.Written:N0} in {_state}, {100 * row.Share:0.00}% of the market, and is number {row.Rank}."
                    )
            );
    }

    private static string MeasuresIn(string state)
    {
        string Measure(PeerMetric metric, string column) =>
            $"""
                SELECT entity, year, line, '{Names.Of(metric)}' AS metric, {column} AS value,
                  size_class_of(premiums_earned) AS size_class, expenses_assumed AND {metric.MayAssumeExpenses()} AS expenses_assumed
                FROM state_profitability
                WHERE state = {DuckDb.Literal(state)} AND size_class IS NOT NULL AND {column} IS NOT NULL
                """;
        return $"{Measure(PeerMetric.DirectLossRatio, "loss_ratio")} UNION ALL {Measure(PeerMetric.DirectProfitRatio, "economic_profit_ratio")}";
    }
}
