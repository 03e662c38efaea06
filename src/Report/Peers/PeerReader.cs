using System.Data;
using System.Globalization;
using Dapper;
using Keepscore.Compute.Peers;
using Keepscore.Domain;
using Keepscore.Report.Runs;
using Keepscore.Report.Sql;

namespace Keepscore.Report.Peers;

/// <summary>What a user asks of a run's peer ranks. Entities are codes or names, and a null year is the entity's latest.</summary>
internal sealed record PeerQuestion(string Entity, IReadOnlyList<string> With, int? Year, LineCode? Line);

/// <summary>Takes the measures from a run's peer_ranks, and has them ranked within the peer group that is asked for.</summary>
internal static class PeerReader
{
    // Each of the entity's measures, with those of its size class or else of the named peers.
    private const string MeasuresOfPeers = """
        SELECT p.entity, p.line, p.metric, p.value, own.size_class AS sizeclass
        FROM peer_ranks own JOIN peer_ranks p USING (year, line, metric) JOIN entities e ON e.entity = p.entity
        WHERE own.entity = $entity AND own.year = $year AND p.year = $year
          AND CASE WHEN $named = '' THEN p.size_class = own.size_class AND e.entity_type = $type
              ELSE p.entity = $entity OR list_contains(string_split($named, chr(10)), p.entity) END
        ORDER BY e.name, p.entity
        """;

    /// <exception cref="QueryException">An entity is unknown or ambiguous, or has no rank in that year or line.</exception>
    public static PeerComparison Read(StoredRun run, PeerQuestion question)
    {
        using IDbConnection tables = RunDatabase.Open(run.OfFilings());
        var directory = new EntityDirectory(tables);
        Entity subject = directory.Find(question.Entity);
        Entity[] named = [.. question.With.Select(directory.Find).Distinct().Where(peer => peer != subject)];
        if (named.Append(subject).Any(entity => entity.Type == EntityType.Industry))
        {
            throw new QueryException("The industry has no peers, and is no one's peer. Name a company or a group.");
        }

        if (question.With.Count > 0 && named.Length == 0)
        {
            throw new QueryException(
                $"The named peers must include someone other than {EntityDirectory.Describe(subject)}."
            );
        }

        string least = string.Create(
            CultureInfo.InvariantCulture,
            $"${run.Manifest.Assumptions["peer_minimum_premium"]?.GetValue<double>():N0}"
        );
        string needs = $"A rank needs earned premium in the line, at least the run's peer_minimum_premium of {least}.";
        int year = YearOf(tables, subject, question, needs);
        var parameters = new
        {
            entity = subject.Id,
            year,
            type = Names.Of(subject.Type),
            named = string.Join('\n', named.Select(peer => peer.Id)),
        };
        Standing[] standings = Standings(
            tables.Query<PeerValue>(MeasuresOfPeers, parameters),
            directory,
            subject,
            question.Line
        );
        string[] gaps = [.. named.Select(peer => Gap(peer, standings)).OfType<string>()];
        return new(
            run.Id,
            subject,
            year,
            named,
            Rule(subject, named, least),
            standings,
            gaps.Length > 0 ? [.. gaps, needs] : []
        );
    }

    private static Standing[] Standings(
        IEnumerable<PeerValue> values,
        EntityDirectory directory,
        Entity subject,
        LineCode? onlyLine
    ) =>
        [
            .. from row in values
            where onlyLine is null || row.Line == onlyLine.Code
            let line = LineCode.Of(row.Line)
            let metric = Names.Find<PeerMetric>(row.Metric)!.Value
            group KeyValuePair.Create(directory[row.Entity], row.Value) by (line, metric, row.SizeClass) into peers
            orderby peers.Key.line.Index, peers.Key.metric
            select Rank(subject, peers.Key.line, peers.Key.metric, peers.Key.SizeClass, new(peers)),
        ];

    private static string Rule(Entity subject, Entity[] named, string leastPremium)
    {
        if (named.Length > 0)
        {
            return $"The peers are {string.Join(", ", named.Select(EntityDirectory.Describe))}.";
        }

        string type = subject.Type == EntityType.Group ? "groups" : "companies";
        return $"The peers are the {type} of its size class in each line, with at least {leastPremium} of earned premium.";
    }

    private static int YearOf(IDbConnection tables, Entity subject, PeerQuestion question, string needs)
    {
        List<(int Year, string Line)> ranked =
        [
            .. tables.Query<(int, string)>(
                "SELECT DISTINCT year, line FROM peer_ranks WHERE entity = $entity",
                new { entity = subject.Id }
            ),
        ];
        int[] years =
        [
            .. ranked
                .Where(rank => question.Line is null || rank.Line == question.Line.Code)
                .Select(rank => rank.Year)
                .Distinct()
                .Order(),
        ];
        string inLine = question.Line is null ? "" : $" in line {question.Line}";
        string none = $"{EntityDirectory.Describe(subject)} has no rank{inLine}";
        if (years.Length == 0)
        {
            IEnumerable<LineCode> lines = ranked
                .Select(rank => LineCode.Of(rank.Line))
                .Distinct()
                .OrderBy(line => line.Index);
            string others = ranked.Count > 0 ? $"Its ranked lines are {string.Join(", ", lines)}. " : "";
            throw new QueryException($"{none}. {others}{needs}");
        }

        int year = question.Year ?? years[^1];
        return years.Contains(year)
            ? year
            : throw new QueryException($"{none} in {year}. Its ranked years are {string.Join(", ", years)}.");
    }

    private static Standing Rank(
        Entity subject,
        LineCode line,
        PeerMetric metric,
        int sizeClass,
        OrderedDictionary<Entity, double> members
    )
    {
        var (peers, percentiles) = PeerStatistics.Rank(metric, sizeClass, [.. members.Values]);
        return new(line, peers, members[subject], percentiles[members.IndexOf(subject)], members);
    }

    private static string? Gap(Entity peer, Standing[] standings)
    {
        LineCode[] lines =
        [
            .. standings
                .GroupBy(standing => standing.Line)
                .Where(line => line.All(standing => standing.ValueOf(peer) is null))
                .Select(line => line.Key),
        ];
        if (lines.Length == 0)
        {
            return null;
        }

        string noun = lines.Length == 1 ? "line" : "lines";
        return $"{EntityDirectory.Describe(peer)} is left out where it has no rank: {noun} {string.Join(", ", lines)}.";
    }

    private sealed record PeerValue(string Entity, string Line, string Metric, double Value, int SizeClass);
}
