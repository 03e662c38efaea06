using Dapper;
using Keepscore.EndToEnd.Tests.Commands;
using Keepscore.Report.Sql;

namespace Keepscore.EndToEnd.Tests.Bi;

/// <summary>Each view holds every dollar once: its sum is that of the input files, which DuckDB adds up here by itself.</summary>
[Collection(PublishedRuns.Collection)]
[Slow]
public sealed class ViewTests(PublishedRuns runs) : OutputTest
{
    private const string NetIee = "line <> '35' AND basis = 'net'";

    public static TheoryData<string> Scorecards => ["scorecard", "group_scorecard", "industry_by_line"];

    [Theory]
    [MemberData(nameof(Scorecards))]
    public void A_scorecard_adds_up_to_the_premium_that_was_filed(string view)
    {
        // The first year has no opening balances, and so no allocation.
        AssertSums(runs.Sample, view, "iee.csv", 1000, $"{NetIee} AND year > 2015");
        AssertSums(
            runs.Flawed,
            view,
            "iee.csv",
            1000,
            $"{NetIee} AND year > 2015 AND NOT (company_code = 900003 AND year = 2024)"
        );
    }

    [Theory]
    [InlineData("industry_by_state")]
    [InlineData("market_shares")]
    public void The_states_add_up_to_the_premium_that_was_filed(string view) =>
        AssertSums(runs.Sample, view, "state-pages.csv", 1, "line <> '35'");

    [Theory]
    [InlineData("accident_year_scorecard")]
    [InlineData("industry_by_accident_year")]
    public void An_accident_year_counts_once_however_many_statements_show_it(string view) =>
        AssertSums(
            runs.Sample,
            $"(SELECT accident_year AS year, premiums_earned FROM {view} WHERE year > 2015)",
            "iee.csv",
            1000,
            $"{NetIee} AND year > 2015",
            1e-4
        );

    [Fact]
    public void A_comparable_line_has_an_unbroken_history()
    {
        using var tables = PublishedRuns.Open(runs.Sample);
        Assert.Equal(
            Enumerable.Range(2016, 9),
            tables.Query<int>(
                "SELECT year FROM industry_by_line WHERE comparable_line = '21' GROUP BY year HAVING sum(economic_profit) IS NOT NULL ORDER BY year"
            )
        );
    }

    [Theory]
    [MemberData(nameof(Scorecards))]
    public void A_code_that_stands_for_a_group_is_not_added_to_its_members(string view)
    {
        // Made up: 70 files for a whole group. Its member 71 files workers' compensation too, but not commercial auto.
        (int Code, int Single, string Line, int Premium)[] filers =
        [
            (70, 0, "wkcomp", 900),
            (70, 0, "comauto", 50),
            (71, 1, "wkcomp", 400),
        ];
        IEnumerable<string> cells =
            from filer in filers
            from year in Enumerable.Range(1995, 3)
            from age in Enumerable.Range(1, 1998 - year)
            select $"{filer.Code},Made-up {filer.Code},{year},{year + age - 1},{age},{filer.Premium * 7 / 10},{filer.Premium * age / 5},0,{filer.Premium},0,{filer.Premium},{filer.Single},0,{filer.Line}\n";
        Scratch.Write(
            "in/cas.csv",
            $"GRCODE,GRNAME,AccidentYear,DevelopmentYear,DevelopmentLag,IncurLoss,CumPaidLoss,BulkLoss,EarnedPremDIR,EarnedPremCeded,EarnedPremNet,Single,PostedReserve97,LOB\n{string.Concat(cells)}"
        );
        Scratch.Write(
            "in/statement.csv",
            "company_code,group_code,year,surplus,net_investment_income\n71,70,1997,500000,20000\n"
        );
        Run(Scratch.PathTo("in")).Expect(0);

        using var tables = PublishedRuns.Open(Out);
        Assert.Equal(
            [("C", 50_000), ("D", 400_000)],
            tables.Query<(string, double)>($"SELECT line, sum(priced_premium) FROM {view} GROUP BY line ORDER BY line")
        );
    }

    private static void AssertSums(
        string output,
        string view,
        string input,
        int unit,
        string rows,
        double rounding = 1e-9
    )
    {
        using var tables = PublishedRuns.Open(output);
        (int Year, double Sum)[] Sums(string from, int times) =>
            [
                .. tables.Query<(int, double)>(
                    $"SELECT year::INT, sum(premiums_earned)::DOUBLE * {times} FROM {from} GROUP BY year ORDER BY year"
                ),
            ];
        var filed = Sums(
            $"read_csv({DuckDb.Literal(Path.Combine(Cli.Sample, input))}, types = {{'line': 'VARCHAR'}}) WHERE {rows}",
            unit
        );
        var shown = Sums($"{view} WHERE premiums_earned IS NOT NULL", 1);
        Assert.NotEmpty(filed);
        Assert.Equal(filed.Select(year => year.Year), shown.Select(year => year.Year));
        Assert.All(filed.Zip(shown), year => Near.WithinShare(year.First.Sum, year.Second.Sum, rounding));
    }
}
