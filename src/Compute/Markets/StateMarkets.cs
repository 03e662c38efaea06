using Keepscore.Transform.Filers;

namespace Keepscore.Compute.Markets;

/// <summary>Every market of a run. It is built before the entities are calculated, and only read after that.</summary>
internal sealed class StateMarkets
{
    private readonly Dictionary<StateKey, Market> _byFiledLine = [];
    private readonly List<Market> _all = [];

    /// <summary>By year, state and line.</summary>
    public IReadOnlyList<Market> All => _all;

    /// <param name="totals">The whole of some markets, of which the input may hold only the leaders.</param>
    public static StateMarkets Of(Industry industry, IReadOnlyList<StateLine> totals)
    {
        var written = totals.ToLookup(row => (row.Year, row.State));
        var markets = new StateMarkets();
        var owners = new Owners(industry.StateWriters.Companies, industry.Groups);
        foreach (var (year, state, lines) in industry.StateWriters.TakeAll())
        {
            foreach (
                var sameMarket in lines
                    .GroupBy(writers => WidestAround(writers.Line, lines))
                    .OrderBy(line => line.Key.Index)
            )
            {
                Market market = Build(year, sameMarket.Key, state, [.. sameMarket], owners, written[(year, state)]);
                markets.Add(market, market.Codes);
            }

            markets.Add(Build(year, LineCode.Total, state, lines, owners, written[(year, state)]), [LineCode.Total]);
        }

        return markets;
    }

    /// <summary>The market that holds business filed under a line, or null if the industry has none.</summary>
    public Market? Find(StateKey filed) => _byFiledLine.GetValueOrDefault(filed);

    // Where one company files 21 and another 21.1, they compete in 21.
    private static LineCode WidestAround(LineCode line, LineWriters[] filed)
    {
        LineCode widest = line;
        foreach (LineWriters other in filed)
        {
            bool isTheSameBusiness = widest.Contains(other.Line);
            if (other.Line.Contains(widest) && (!isTheSameBusiness || other.Line.Index < widest.Index))
            {
                widest = other.Line;
            }
        }

        return widest;
    }

    private static Market Build(
        int year,
        LineCode line,
        string state,
        LineWriters[] parts,
        Owners owners,
        IEnumerable<StateLine> totals
    )
    {
        LineCode[] codes = Array.ConvertAll(parts, part => part.Line);
        if (Array.Exists(parts, part => part.Premiums.Contains(double.NaN)))
        {
            return new(year, line, state, codes, null, null);
        }

        double unlisted = totals
            .Where(total => !total.Line.IsTotal && (line.IsTotal || line.Contains(total.Line)))
            .Sum(total => Unlisted(total, parts));
        return new(
            year,
            line,
            state,
            codes,
            new League(owners.ByCompany(parts), unlisted),
            new League(owners.ByGroup(parts, year), unlisted)
        );
    }

    // What the companies that are not in the input wrote.
    private static double Unlisted(StateLine total, LineWriters[] parts)
    {
        double listed = parts.Where(part => part.Line.Overlaps(total.Line)).Sum(part => part.Premiums.Sum());
        return Math.Max(0, (total.PremiumsWritten ?? 0) - listed);
    }

    private void Add(Market market, IReadOnlyList<LineCode> filedAs)
    {
        _all.Add(market);
        foreach (LineCode code in filedAs)
        {
            _byFiledLine[new(market.Year, code, market.State)] = market;
        }
    }
}
