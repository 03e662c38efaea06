using Keepscore.Compute.Watch;
using Keepscore.Generator;

namespace Keepscore.Compute.Tests.Watch;

/// <summary>The made-up industry's troubled companies are known, so the list can be held against the truth.</summary>
public class PlantedTroubleTests
{
    [Theory]
    [InlineData("900011", "reserve_deficiency")]
    [InlineData("900012", "economic_losses")]
    [InlineData("900012", "high_leverage")]
    [InlineData("900023", "underpriced_growth")]
    public void Each_is_listed_for_what_was_planted(string company, string code) =>
        Assert.Contains(code, Assert.Single(Scored.Sample.At<WatchRank>(company, 2024, "TOTAL")).Codes);

    [Fact]
    public void They_head_the_list_and_the_company_that_books_too_much_is_never_on_it()
    {
        Assert.Equal(["900011", "900012", "900023"], ListOf(Scored.Sample).Take(3).Order());
        Assert.DoesNotContain(Scored.Sample.Rows<WatchRank>(), row => row.Entity == "900005");
    }

    [Fact]
    public void Only_the_company_that_books_too_little_is_ever_likely_to_be_short() =>
        Assert.Equal(
            ["900011"],
            Scored
                .Sample.Rows<Signal>()
                .Where(row => row.Value.Code == SignalCode.DeficiencyLikely)
                .Select(row => row.Entity)
                .Distinct()
        );

    [Fact]
    public void A_signal_on_solvency_comes_before_the_likeliest_deficiency() =>
        Assert.Equal(["900012", "900011"], ListOf(Scored.Sample).Take(2));

    [Fact]
    public void The_price_cut_raises_no_signal_before_it_is_made() =>
        Assert.Equal(
            Story.YearOfPriceCut,
            Scored
                .Sample.Rows<Signal>()
                .First(row => row is { Entity: "900023", Value.Code: SignalCode.UnderpricedGrowth })
                .Year
        );

    [Fact]
    public void Schedule_P_alone_finds_them_too()
    {
        var run = new Scored(
            FilingSet.Of(
                MadeUpIndustry.Sample.Companies.Select(company => new CompanyFilings(company.Code)
                {
                    Triangles = [.. company.Triangles.Where(triangle => triangle.ValuationYear == 2024)],
                })
            )
        );

        Assert.Equal(["900011", "900012", "900023"], ListOf(run).Take(3).Order());
        Assert.All(run.Rows<Signal>().Where(row => row.Value.Code != SignalCode.DeficiencyLikely), row =>
            Assert.Contains("a stand-in for surplus", row.Value.Message)
        );
        Assert.EndsWith(
            "Expenses are assumed.",
            run.Rows<Signal>().First(row => row.Value.Code == SignalCode.EconomicLosses).Value.Message
        );
    }

    [Fact]
    public void Only_companies_are_listed_and_each_year_is_ranked_from_one_by_priority() =>
        Assert.All(Scored.Sample.Rows<WatchRank>().GroupBy(row => row.Year), year =>
        {
            Assert.All(year, row => Assert.StartsWith("9000", row.Entity));
            Assert.Equal(
                Enumerable.Range(1, year.Count()),
                year.OrderByDescending(row => row.Value.Priority).Select(row => row.Value.Rank)
            );
        });

    private static IEnumerable<string> ListOf(Scored run) =>
        run.Rows<WatchRank>().Where(row => row.Year == 2024).Select(row => row.Entity);
}
