namespace Keepscore.EndToEnd.Tests.Simulation;

/// <summary>Holds the program's profits to those of insurers that were simulated month by month.</summary>
public sealed class TrueProfitTests(SimulatedRuns runs) : IClassFixture<SimulatedRuns>
{
    // In points of earned premium.
    private const double Tolerance = 0.6;
    private const double ToleranceWhenYieldsJump = 0.75;
    private const double SteadyStateTolerance = 0.1;

    // Leaves out a scenario that has a known limit in every year.
    public static TheoryData<string> Held =>
        [.. Scenarios.All.Where(HasYearWithoutLimit).Select(scenario => scenario.Name)];

    public static TheoryData<string> Limited => [.. KnownLimit.All.Select(limit => limit.Scenario)];

    public static TheoryData<string> Steady => [.. Scenarios.Steady.Select(scenario => scenario.Name)];

    public static TheoryData<string> Struck => [.. OddEvents.Pairs.Select(pair => pair.Struck.Name)];

    public static TheoryData<string> Releases => [.. OddEvents.Releases.Select(scenario => scenario.Name)];

    [Theory]
    [MemberData(nameof(Releases))]
    public void A_release_leaves_the_years_own_losses_and_AO_alone_and_moves_the_discount_as_stated(string name)
    {
        const double MostByMisledPattern = 1.4;
        Outcome[] released = runs.Of(OddEvents.Releases.Single(scenario => scenario.Name == name));

        Assert.NotEmpty(released);
        Assert.All(released.Zip(runs.Of(OddEvents.NoRelease)), years =>
        {
            var (one, twin) = years;
            double point = one.Truth.Earned / 100;
            Near.Within(twin.UnderwritingProfit!.Value, one.UnderwritingProfit, SteadyStateTolerance * point);
            Near.Within(one.Truth.EconomicProfit, one.EconomicProfit, MostByMisledPattern * point);
        });
    }

    [Theory]
    [MemberData(nameof(Struck))]
    public void One_odd_year_is_estimated_as_well_as_if_it_were_ordinary_and_sets_no_other(string name)
    {
        var (struck, spared) = OddEvents.Pairs.Single(pair => pair.Struck.Name == name);
        Outcome[] Totals(Scenario scenario) => [.. runs.Of(scenario).Where(one => one.Truth.Line == Market.AllLines)];

        Assert.Equal(5, Totals(struck).Length);
        Assert.All(Totals(struck).Zip(Totals(spared)), years =>
        {
            var (one, twin) = years;
            double miss = Math.Abs(one.Estimate!.Profit!.Value - one.Truth.EconomicProfit);
            double twinsMiss = Math.Abs(twin.Estimate!.Profit!.Value - twin.Truth.EconomicProfit);
            Assert.InRange(100 * (miss - twinsMiss) / one.Truth.Earned, double.MinValue, 1);
            Assert.InRange(one.Truth.EconomicProfit, one.Estimate.Low!.Value, one.Estimate.High!.Value);
            Near.Within(0, one.Estimate.Deficiency, 0.05);
        });
    }

    [Theory]
    [MemberData(nameof(Held))]
    public void Economic_profit_is_near_the_truth(string name)
    {
        Scenario scenario = Named(name);
        Outcome[] outcomes = [.. runs.Of(scenario).Where(outcome => !IsLimited(scenario, outcome.Truth.Year))];
        Assert.NotEmpty(outcomes);
        Assert.All(outcomes, outcome =>
        {
            double points = scenario.Economy.YieldsJumpIn(outcome.Truth.Year) ? ToleranceWhenYieldsJump : Tolerance;
            Near.Within(outcome.Truth.EconomicProfit, outcome.EconomicProfit, outcome.Truth.Earned * points / 100);
        });
    }

    // This also fails when a miss comes within the tolerance, so that no limit outlives its cause.
    [Theory]
    [MemberData(nameof(Limited))]
    public void A_known_limit_is_warned_of_and_misses_the_tolerance_by_no_more_than_is_stated(string name)
    {
        KnownLimit limit = KnownLimit.All.Single(known => known.Scenario == name);
        Outcome[] outcomes = [.. runs.Of(Named(name)).Where(outcome => limit.Covers(name, outcome.Truth.Year))];
        Assert.NotEmpty(outcomes);
        Assert.All(outcomes, outcome =>
        {
            double miss = Math.Abs(Assert.NotNull(outcome.EconomicProfit) - outcome.Truth.EconomicProfit);
            Assert.InRange(100 * miss / outcome.Truth.Earned, Tolerance, limit.Points);
            Assert.True(outcome.IsWarned);
        });
    }

    [Theory]
    [MemberData(nameof(Steady))]
    public void In_a_steady_state_total_profit_is_the_net_income(string name)
    {
        Outcome[] totals = [.. runs.Of(Named(name)).Where(outcome => outcome.Truth.Line == Market.AllLines)];
        Assert.NotEmpty(totals);
        Assert.All(totals, total =>
            Near.Within(
                Assert.NotNull(total.Truth.NetIncome),
                total.TotalProfit,
                total.Truth.Earned * SteadyStateTolerance / 100
            )
        );
    }

    [Theory]
    [MemberData(nameof(Steady))]
    public void A_steady_insurer_gets_no_warning_of_an_unseen_payout(string name) =>
        Assert.DoesNotContain(runs.Of(Named(name)), outcome => outcome.IsWarned);

    private static bool IsLimited(Scenario scenario, int year) =>
        KnownLimit.All.Any(limit => limit.Covers(scenario.Name, year));

    private static bool HasYearWithoutLimit(Scenario scenario) =>
        scenario.Insurers.SelectMany(insurer => insurer.FiledYears.Skip(1)).Any(year => !IsLimited(scenario, year));

    private static Scenario Named(string name) => Scenarios.All.Single(scenario => scenario.Name == name);
}
