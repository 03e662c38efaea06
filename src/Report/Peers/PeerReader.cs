using DuckDB.NET.Data;
using Keepscore.Compute.Peers;
using Keepscore.Domain;
using Keepscore.Report.Runs;
using Keepscore.Report.Sql;

namespace Keepscore.Report.Peers;

/// <summary>What a user asks of a run's peer ranks. Entities are codes or names, and a null year is the entity's latest.</summary>
/// <param name="State">A postal code, to compare the business of that state alone.</param>
internal sealed record PeerQuestion(
    string Entity,
    IReadOnlyList<string> With,
    int? Year,
    LineCode? Line,
    string? State
);

/// <summary>Takes the measures from a run, and has them ranked within the peer group that is asked for.</summary>
internal static class PeerReader
{
    /// <exception cref="QueryException">An entity is unknown or ambiguous, or has no rank in that year or line.</exception>
    public static PeerComparison Read(StoredRun run, PeerQuestion question)
    {
        using DuckDBConnection tables = RunDatabase.Open(run.OfFilings());
        var directory = new EntityDirectory(tables);
        Entity subject = directory.Find(question.Entity);
        Entity[] named = NamedPeers(question, directory, subject);
        var values = new PeerValues(tables, run.Manifest, question.State);
        string least = FormattableString.Invariant($"${values.LeastPremium:N0}");
        string needs = $"A rank needs earned premium in the line, at least the run's peer_minimum_premium of {least}.";
        List<(int Year, LineCode Line)> ranked = values.RankedIn(subject);
        int year = YearOf(ranked, subject, question, needs);
        LineCode[] lines = LinesOf(
            [.. ranked.Where(rank => rank.Year == year).Select(rank => rank.Line)],
            question.Line
        );
        Standing[] standings =
        [
            .. from row in values.Beside(subject, year, named)
            let line = LineCode.Of(row.Line)
            where lines.Contains(line)
            group row by (line, metric: Names.Find<PeerMetric>(row.Metric)!.Value) into peers
            orderby peers.Key.line.Index, peers.Key.metric
            select Rank(subject, peers.Key.line, peers.Key.metric, [.. peers], directory),
        ];
        string[] gaps = [.. named.Select(peer => Gap(peer, standings)).OfType<string>()];
        return new(
            run.Id,
            subject,
            year,
            named,
            Rule(subject, named, least),
            standings,
            gaps.Length > 0 ? [.. gaps, needs] : []
        )
        {
            State = question.State,
            MarketPlaces = values.MarketPlaces(subject, year),
        };
    }

    private static Entity[] NamedPeers(PeerQuestion question, EntityDirectory directory, Entity subject)
    {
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

        return named;
    }

    private static string Rule(Entity subject, Entity[] named, string leastPremium)
    {
        if (named.Length > 0)
        {
            return $"The peers are {string.Join(", ", named.Select(EntityDirectory.Describe))}.";
        }

        string type = subject.Type == EntityType.Group ? "groups" : "companies";
        return $"The peers are the {type} of its size class in each line, with at least {leastPremium} of earned premium.";
    }

    // An entity that did not file the very code is shown under those that hold the same business, such as 21 for 21.1.
    private static LineCode[] LinesOf(LineCode[] ranked, LineCode? asked) =>
        ranked.Contains(asked) ? [asked!] : Array.FindAll(ranked, line => Answers(line, asked));

    private static bool Answers(LineCode line, LineCode? asked) =>
        asked is null || (line.IsTotal == asked.IsTotal && line.Overlaps(asked));

    private static int YearOf(
        List<(int Year, LineCode Line)> ranked,
        Entity subject,
        PeerQuestion question,
        string needs
    )
    {
        int[] years =
        [
            .. ranked.Where(rank => Answers(rank.Line, question.Line)).Select(rank => rank.Year).Distinct().Order(),
        ];
        string inLine = question.Line is null ? "" : $" in line {question.Line}";
        string inState = question.State is null ? "" : $" in {question.State}";
        string none = $"{EntityDirectory.Describe(subject)} has no rank{inLine}{inState}";
        if (years.Length == 0)
        {
            IEnumerable<LineCode> lines = ranked.Select(rank => rank.Line).Distinct().OrderBy(line => line.Index);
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
        PeerValue[] values,
        EntityDirectory directory
    )
    {
        int own = Array.FindIndex(values, value => value.Entity == subject.Id);
        var (peers, percentiles) = PeerStatistics.Rank(
            metric,
            values[own].SizeClass,
            Array.ConvertAll(values, row => row.Value)
        );
        var members = new OrderedDictionary<Entity, double>(
            values.Select(row => KeyValuePair.Create(directory[row.Entity], row.Value))
        );
        return new(line, peers, values[own].Value, percentiles[own], members)
        {
            ExpensesAssumed = Array.Exists(values, value => value.ExpensesAssumed),
        };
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
}
