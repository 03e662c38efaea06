using System.Globalization;
using Keepscore.EndToEnd.Tests.Simulation.Model;

namespace Keepscore.EndToEnd.Tests.Simulation;

/// <summary>
/// The scenarios that file in the same years. They have one economy, and no two have a Schedule P line in common, so
/// that none learns its payout from another. Markets share a run of the program by being dated in different years.
/// </summary>
/// <param name="place">Its place among the markets of its run, from zero.</param>
internal sealed class Market(Economy economy, int place)
{
    public const string AllLines = "TOTAL";

    // The years that are filed, and an empty one that parts them from the next market's.
    private const int YearsApart = Months.LastYear - Months.FirstFiledYear + 2;

    private readonly List<Scenario> _scenarios = [];

    public IReadOnlyList<Scenario> Scenarios => _scenarios;

    /// <summary>How many years earlier than the simulation's its files are dated.</summary>
    public int YearsBack => place * YearsApart;

    private Dictionary<Scenario, CompanyHistory[]> Companies =>
        field ??= _scenarios.ToDictionary(scenario => scenario, Simulate);

    /// <summary>
    /// Puts each scenario into the first market that can take it. A sloping curve goes first and keeps its own dates,
    /// since a download of yields gives no tax rate and the program takes the real one.
    /// </summary>
    public static List<Market> Holding(IEnumerable<Scenario> scenarios)
    {
        List<Market> markets = [];
        foreach (Scenario scenario in scenarios.OrderBy(scenario => scenario.Economy.HasFlatCurves))
        {
            Market? market = markets.Find(candidate => candidate.CanTake(scenario));
            if (market is null)
            {
                market = new(scenario.Economy, markets.Count);
                markets.Add(market);
            }

            market._scenarios.Add(scenario);
        }

        return markets;
    }

    public void WriteInputs(string folder)
    {
        new CompanyFiles(YearsBack).Write(folder, [.. Companies.Values.SelectMany(companies => companies)]);
        new YieldFiles(economy, YearsBack).Write(folder);
    }

    /// <summary>Each company's and group's results, in the years with an opening balance sheet and premium.</summary>
    public IEnumerable<TrueResult> TruthOf(Scenario scenario)
    {
        List<TrueResult> results = [];
        foreach (int year in Months.FiledYears.Where(year => year != scenario.MisledYear))
        {
            CompanyHistory[] filers = [.. Companies[scenario].Where(company => company.Insurer.FirstFiledYear < year)];
            foreach (CompanyHistory company in filers)
            {
                results.AddRange(Results(company.Code.ToString(CultureInfo.InvariantCulture), year, [company]));
            }

            foreach (
                var group in filers
                    .GroupBy(company => company.Insurer.GroupIn(year))
                    .Where(group => group.Key is not null)
            )
            {
                results.AddRange(Results($"G{group.Key}", year, [.. group]));
            }
        }

        return results.Where(result => result.Earned > 0);
    }

    private bool CanTake(Scenario scenario) =>
        scenario.Economy == economy && !_scenarios.Any(other => other.Letters.Intersect(scenario.Letters).Any());

    private CompanyHistory[] Simulate(Scenario scenario)
    {
        int firstCode = 10_001 + 1000 * place + 10 * _scenarios.IndexOf(scenario);
        return
        [
            .. scenario.Insurers.Select((insurer, index) => new CompanyHistory(firstCode + index, insurer, economy)),
        ];
    }

    private IEnumerable<TrueResult> Results(string entity, int year, CompanyHistory[] members)
    {
        TrueResult[] lines =
        [
            .. from book in members.SelectMany(member => member.Books)
            group book by book.Book.Line into books
            let earned = books.Sum(book => book.Earned.In(year))
            let profit = books.Sum(book => Truth.EconomicProfit(book.Book, economy, year))
            select new TrueResult(entity, year, books.Key, earned, profit, NetIncome: null),
        ];
        var total = new TrueResult(
            entity,
            year,
            AllLines,
            lines.Sum(line => line.Earned),
            lines.Sum(line => line.EconomicProfit),
            members.Sum(member => member.NetIncomeIn(year))
        );
        return lines.Append(total);
    }
}
