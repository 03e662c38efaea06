using Keepscore.Compute.Pricing;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Filers;
using Keepscore.Transform.Payout;
using Keepscore.Transform.Rates;

namespace Keepscore.Compute.Explaining;

/// <summary>Traces the values that a figure was given back to the rows that the entity, or its members, filed.</summary>
internal sealed class SourceFinder(Industry industry, FilingSet filings, Filer filer, int figureYear)
{
    private readonly HashSet<(Exhibit Exhibit, int Year, LineCode Line)> _wanted = [];
    private readonly List<(string What, SourceRows? Rows)> _found = [];

    public void Add(object? value, string? member = null)
    {
        switch (value)
        {
            case LineAccounts line:
                // A balance that was spread rests on the statement and on every line.
                bool spread =
                    (member is nameof(LineAccounts.Payables) && line.Payables != default)
                    || (
                        member is nameof(LineAccounts.UncollectedPremiums) or nameof(LineAccounts.Payables)
                        && line.AgentsBalancesSource is AgentsBalancesSource.Spread or AgentsBalancesSource.Mixed
                    );
                _wanted.Add((Exhibit.NetIee, line.Year, spread ? LineCode.Total : line.Line));
                if (spread)
                {
                    _wanted.Add((Exhibit.Statement, line.Year, LineCode.Total));
                }

                break;
            case Statement statement:
                _wanted.Add((Exhibit.Statement, statement.Year, LineCode.Total));
                break;
            case AnnualAccounts book:
                _wanted.UnionWith([
                    (Exhibit.NetIee, book.Year, LineCode.Total),
                    (Exhibit.Statement, book.Year, LineCode.Total),
                ]);
                break;
            case LossExperience triangle:
                _wanted.Add((Exhibit.ScheduleP, triangle.Year, triangle.Line));
                break;
            case RecentSums sums:
                sums.Rows.ForEach(row =>
                    Add(row, member == nameof(RecentSums.MeanReceivable) ? nameof(LineAccounts.Payables) : member)
                );
                break;
            case PortfolioYield portfolio:
                portfolio
                    .Years.ToList()
                    .ForEach(book => Add(book.Statement!.InvestedAssets is null ? book : book.Statement));
                break;
            case PricingInputs inputs:
                Add(inputs.Payout);
                filer
                    .Years.Where(book => figureYear - book.Year is >= 0 and <= LineExperience.Years)
                    .ToList()
                    .ForEach(book => Add(book.Closing));
                break;
            case LinePayout payout:
                AddPattern(payout);
                break;
            case YearRates rates:
                AddRates(rates);
                break;
            case TaxTerms { DiscountRate: not null }:
                _found.Add(("tax discount factors, from the industry's payout pattern", null));
                break;
        }
    }

    public List<Source> Find()
    {
        foreach (var (company, years) in Members())
        {
            UsableFilings usable = industry.Usable(company);
            _found.AddRange(
                _wanted
                    .Where(wanted => Counts(company, years, wanted.Exhibit, wanted.Year))
                    .SelectMany(wanted => Rows(usable, wanted.Exhibit, wanted.Year, wanted.Line))
            );
        }

        return
        [
            .. from found in _found
            group found.Rows by (found.What, found.Rows?.File) into source
            orderby source.Key.File is null, source.Key.What, source.Key.File
            select new Source(source.Key.What, source.Key.File, Joined(source.OfType<SourceRows>())),
        ];
    }

    private static IEnumerable<(string, SourceRows?)> Rows(
        UsableFilings usable,
        Exhibit exhibit,
        int year,
        LineCode line
    ) =>
        exhibit switch
        {
            Exhibit.Statement => usable.Statements.TryGetValue(year, out Statement? statement)
                ? [($"statement {year}", One(statement.Source))]
                : [],
            Exhibit.NetIee => usable
                .Net.GetValueOrDefault(year, [])
                .Where(row => row.Line.Overlaps(line))
                .Select(row => ($"IEE {year}", One(row.Source))),
            _ => from triangle in usable.Triangles
            where triangle.ValuationYear == year && triangle.Line.Overlaps(line)
            from rows in triangle.Sources
            select ($"Schedule P {year}", (SourceRows?)rows),
        };

    private static SourceRows? One(SourceRow row) => row.File is null ? null : new(row.File, row.Row, row.Row);

    private static List<(int First, int Last)> Joined(IEnumerable<SourceRows> stretches)
    {
        var joined = new List<(int First, int Last)>();
        foreach (var (_, first, last) in stretches.OrderBy(rows => rows.First))
        {
            if (joined.Count > 0 && first <= joined[^1].Last + 1)
            {
                joined[^1] = (joined[^1].First, Math.Max(last, joined[^1].Last));
            }
            else
            {
                joined.Add((first, last));
            }
        }

        return joined;
    }

    private void AddRates(YearRates rates) =>
        _found.Add(
            rates.Source.File is null
                ? (
                    $"built-in two-year Treasury yields of {rates.YieldYear} (Federal Reserve, H.15) and tax rate of {rates.Year}",
                    null
                )
                : ($"rates {rates.YieldYear}", One(rates.Source))
        );

    private void AddPattern(LinePayout payout)
    {
        Add(payout.Experience);
        switch (payout.Source)
        {
            case PatternSource.Supplied:
                _found.AddRange(payout.Supplied!.Sources.Select(rows => ("supplied pattern", (SourceRows?)rows)));
                break;
            case PatternSource.Mcclenahan:
                ReserveHistories
                    .Rows(filer, payout.Line, payout.Year)
                    .ForEach(row => Add(row, nameof(LineAccounts.LossAndLaeUnpaid)));
                break;
            case PatternSource.Woll1985:
                _found.Add(("built-in industry pattern of 1985 (Woll, Exhibit VIII)", null));
                break;
            case PatternSource.Combined:
                _found.Add(
                    ($"the patterns of lines {string.Join(" and ", payout.Line.Letters)} for {payout.Year}", null)
                );
                break;
            default:
                if (payout.Source == PatternSource.Own)
                {
                    _wanted.Add((Exhibit.ScheduleP, payout.PatternYear!.Value, payout.Line));
                }

                if (filer.Entity.Type != EntityType.Industry)
                {
                    _found.Add(($"the industry's pattern of line {payout.Line}, from all companies' Schedule P", null));
                }

                break;
        }
    }

    // Each company that may have gone into the filer, with its years of membership where it belongs in some only.
    private IEnumerable<(string Company, int[]? Years)> Members() =>
        filer.Entity.Type switch
        {
            EntityType.Company => [(filer.Entity.Id, null)],
            EntityType.Group => industry
                .Groups.All.First(group => group.Entity.Id == filer.Entity.Id)
                .Members.Select(member => (member.Company, (int[]?)member.Years)),
            _ => filings.Companies.Select(company => (company, (int[]?)null)),
        };

    // All the years behind a figure are built from the members of its own year.
    private bool Counts(string company, int[]? years, Exhibit exhibit, int year) =>
        filer.Entity.Type == EntityType.Company
        || (
            exhibit == Exhibit.ScheduleP
                ? years?.Contains(year) ?? true
                : filer.Years.FirstOrDefault(book => book.Year == figureYear)?.Members.Contains(company) ?? false
        );
}
