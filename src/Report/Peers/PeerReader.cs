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
        SELECT p.entity, p.line, p.metric, p.value, own.size_class
        FROM peer_ranks own JOIN peer_ranks p USING (year, line, metric) JOIN entities e ON e.entity = p.entity
        WHERE own.entity = $entity AND own.year = $year AND p.year = $year
          AND CASE WHEN $named = '' THEN p.size_class = own.size_class AND e.entity_type = $type ELSE p.entity = $entity OR list_contains(string_split($named, chr(10)), p.entity) END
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
        Standing[] standings =
        [
            .. from row in tables.Query<(string Entity, string Line, string Metric, double Value, int SizeClass)>(
                MeasuresOfPeers,
                parameters
            )
            where question.Line is null || row.Line == question.Line.Code
            group KeyValuePair.Create(directory[row.Entity], row.Value) by (
                Line: LineCode.Of(row.Line),
                Metric: Names.Find<PeerMetric>(row.Metric)!.Value,
                row.SizeClass
            ) into peers
            orderby peers.Key.Line.Index, peers.Key.Metric
            select Rank(subject, peers.Key.Line, peers.Key.Metric, peers.Key.SizeClass, new(peers)),
        ];
        string rule =
            named.Length > 0
                ? $"The peers are {string.Join(", ", named.Select(EntityDirectory.Describe))}."
                : $"The peers are the {(subject.Type == EntityType.Group ? "groups" : "companies")} of its size class in each line, with at least {least} of earned premium.";
        string[] gaps = [.. named.SelectMany(peer => Gap(peer, standings))];
        return new(run.Id, subject, year, named, rule, standings, gaps.Length > 0 ? [.. gaps, needs] : []);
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
        string none =
            $"{EntityDirectory.Describe(subject)} has no rank{(question.Line is null ? "" : $" in line {question.Line}")}";
        if (years.Length == 0)
        {
            IEnumerable<LineCode> lines = ranked
                .Select(rank => LineCode.Of(rank.Line))
                .Distinct()
                .OrderBy(line => line.Index);
            throw new QueryException(
                $"{none}. {(ranked.Count > 0 ? $"Its ranked lines are {string.Join(", ", lines)}. " : "")}{needs}"
            );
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

    private static string[] Gap(Entity peer, Standing[] standings) =>
        standings
            .GroupBy(standing => standing.Line)
            .Where(line => line.All(standing => standing.ValueOf(peer) is null))
            .Select(line => line.Key)
            .ToArray()
            is [_, ..] lines
            ?
            [
                $"{EntityDirectory.Describe(peer)} is left out where it has no rank: {(lines.Length == 1 ? "line" : "lines")} {string.Join(", ", lines)}.",
            ]
            : [];
}
