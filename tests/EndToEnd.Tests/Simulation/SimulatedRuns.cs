using Dapper;

namespace Keepscore.EndToEnd.Tests.Simulation;

/// <summary>
/// The program's runs on the simulated insurers. Those without Schedule P have a run to themselves, so that they
/// find no triangle to borrow. So do the odd events, since the calendar has no room for more markets.
/// </summary>
public sealed class SimulatedRuns
{
    private readonly Dictionary<Scenario, Outcome[]> _outcomes = [];

    public SimulatedRuns()
    {
        foreach (
            IEnumerable<Scenario> scenarios in Scenarios
                .All.Concat(OddEvents.Releases)
                .GroupBy(scenario => (scenario.HasScheduleP, OddEvents.All.Contains(scenario)))
        )
        {
            Run(Market.Holding(scenarios));
        }
    }

    internal Outcome[] Of(Scenario scenario) => _outcomes[scenario];

    private void Run(List<Market> markets)
    {
        using var scratch = new ScratchFolder();
        foreach (Market market in markets)
        {
            market.WriteInputs(scratch.PathTo("in", $"{market.YearsBack}-years-back"));
        }

        Cli.Run("run", scratch.PathTo("in"), "--out", scratch.PathTo("out")).Expect(0);
        using var tables = PublishedRuns.Open(scratch.PathTo("out"));
        var rows = tables
            .Query<EvaRow>(
                """
                SELECT entity, year, line, economic_profit AS EconomicProfit, total_profit AS TotalProfit,
                  e.estimated_economic_profit AS Estimated, e.estimated_economic_profit_p05 AS Low,
                  e.estimated_economic_profit_p95 AS High, deficiency_to_reserves AS Deficiency,
                  economic_underwriting_profit AS Underwriting
                FROM eva e LEFT JOIN reserve_adequacy USING (entity, year, line)
                """
            )
            .ToDictionary(row => (row.Entity, row.Year, row.Line));
        ILookup<string, string> warnings = tables
            .Query<(string Entity, string Years)>(
                "SELECT entity, concat(year, message) FROM findings WHERE code = 'payout_unseen'"
            )
            .ToLookup(finding => finding.Entity, finding => finding.Years);
        foreach (Market market in markets)
        {
            Outcome OutcomeOf(TrueResult truth)
            {
                int year = truth.Year - market.YearsBack;
                EvaRow? row = rows.GetValueOrDefault((truth.Entity, year, truth.Line));
                bool isWarned = warnings[truth.Entity]
                    .Any(years => years.Contains($"{year}", StringComparison.Ordinal));
                return new(truth, row?.EconomicProfit, row?.TotalProfit, isWarned)
                {
                    Estimate = row is null ? null : new(row.Estimated, row.Low, row.High, row.Deficiency),
                    UnderwritingProfit = row?.Underwriting,
                };
            }

            foreach (Scenario scenario in market.Scenarios)
            {
                _outcomes[scenario] = [.. market.TruthOf(scenario).Select(OutcomeOf)];
            }
        }
    }

    private sealed record EvaRow(
        string Entity,
        int Year,
        string Line,
        double? EconomicProfit,
        double? TotalProfit,
        double? Estimated,
        double? Low,
        double? High,
        double? Deficiency,
        double? Underwriting
    );
}

/// <summary>A true result, and the program's figures for it.</summary>
/// <param name="IsWarned">Whether the program said that the year's payout is largely unseen.</param>
internal sealed record Outcome(TrueResult Truth, double? EconomicProfit, double? TotalProfit, bool IsWarned)
{
    public Estimate? Estimate { get; init; }

    /// <summary>That of the year's own business.</summary>
    public double? UnderwritingProfit { get; init; }
}

/// <summary>The profit on estimated losses with its 90% range, and in a total the deficiency as a share of reserves.</summary>
internal sealed record Estimate(double? Profit, double? Low, double? High, double? Deficiency);
