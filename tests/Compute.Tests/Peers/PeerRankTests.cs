using Keepscore.Compute.Peers;
using static Keepscore.Domain.IeeColumn;

namespace Keepscore.Compute.Tests.Peers;

public class PeerRankTests
{
    private static readonly (string Code, double Premium, double LossRatio)[] Companies =
    [
        ("1", 2e6, 0.5),
        ("2", 3e6, 0.75),
        ("3", 4e6, 0.75),
        ("4", 5e6, 1),
        ("5", 9e8, 0.25),
        ("6", 1e5, 2),
    ];

    [Fact]
    public void Peers_are_of_like_size_and_ties_count_half()
    {
        PeerRank rank = Assert.Single(Ranks("2", new()));
        Assert.Equal((0.75, 0.5, 4), (rank.Value, rank.Percentile, rank.Peers.Count));
        Assert.Equal((0.6875, 0.75, 0.8125), (rank.Peers.FirstQuartile, rank.Peers.Median, rank.Peers.ThirdQuartile));
        Assert.Equal(0.875, Ranks("4", new())[0].Percentile);
    }

    [Fact]
    public void A_company_alone_in_its_class_has_no_percentile_and_a_tiny_one_has_no_rank()
    {
        Assert.Null(Assert.Single(Ranks("5", new())).Percentile);
        Assert.Empty(Ranks("6", new()));
    }

    [Fact]
    public void The_rule_is_a_setting() =>
        Assert.Equal(6, Ranks("6", new() { PeerMinimumPremium = 0, PeerSizeLimits = [] })[0].Peers.Count);

    [Fact]
    public void Groups_are_ranked_among_groups()
    {
        List<Row<PeerRank>> ranks = Scored.Sample.Rows<PeerRank>();
        Assert.Contains(ranks, row => row.Entity.StartsWith('G'));
        Assert.All(ranks.Where(row => row.Entity.StartsWith('G')), row => Assert.InRange(row.Value.Peers.Count, 1, 5));
        Assert.DoesNotContain(ranks, row => row.Entity == Entity.Industry.Id);
    }

    [Fact]
    public void Those_who_file_a_line_whole_and_in_parts_are_peers_on_the_whole()
    {
        var run = new Scored(
            FilingSet.Of(
                new CompanyFilings("1") { Net = [Line("21", 4e6, 2e6)] },
                new CompanyFilings("2")
                {
                    Net = [Line("17.1", 2e6, 1e6), Line("21.1", 3e6, 3e6), Line("21.2", 2e6, 1e6)],
                }
            )
        );
        PeerRank whole = run.At<PeerRank>("2", 2024, "21").Single(rank => rank.Peers.Metric == PeerMetric.LossRatio);
        Assert.Equal((0.8, 0.75, 2), (whole.Value, whole.Percentile, whole.Peers.Count));
        Assert.Equal(
            ["17.1", "21", "21.1", "21.2", "TOTAL"],
            run.Rows<PeerRank>().Select(row => row.Line.Code).Distinct()
        );
    }

    [Fact]
    public void A_history_of_ranks_runs_through_a_recoding() =>
        Assert.Equal(
            Enumerable.Range(2015, 10),
            Scored
                .Sample.Rows<PeerRank>()
                .Where(row => row is { Entity: "900006", Line.Code: "21" })
                .Select(row => row.Year)
                .Distinct()
        );

    [Theory]
    [InlineData(0.7, true)]
    [InlineData(2.5, false)]
    public void An_unreliable_price_is_not_ranked(double lossRatio, bool isRanked)
    {
        var run = new Scored(new CompanyFilings("1") { Net = [Line("16", 5e6, lossRatio * 5e6)] });
        Assert.Equal(
            isRanked,
            run.At<PeerRank>("1", 2024, "16").Exists(rank => rank.Peers.Metric == PeerMetric.PremiumDeficiency)
        );
    }

    [Fact]
    public void The_companies_that_book_least_and_most_are_at_the_ends_of_their_peers()
    {
        double? Percentile(string company) =>
            Scored
                .Sample.At<PeerRank>(company, 2024, "TOTAL")
                .Single(rank => rank.Peers.Metric == PeerMetric.ReserveDeficiencyRatio)
                .Percentile;
        Assert.True(Percentile("900011") > 0.9);
        Assert.True(Percentile("900005") < 0.2);
    }

    private static IeeLine Line(string code, double premium, double losses) =>
        Filed.Iee(
            2024,
            code,
            (PremiumsWritten, premium),
            (PremiumsEarned, premium),
            (LossesIncurred, losses),
            (Commissions, premium / 4)
        );

    private static List<PeerRank> Ranks(string entity, Assumptions assumptions)
    {
        var filings = FilingSet.Of(
            Companies.Select(company => new CompanyFilings(company.Code)
            {
                Net =
                [
                    Filed.Iee(
                        2024,
                        "16",
                        (PremiumsEarned, company.Premium),
                        (LossesIncurred, company.Premium * company.LossRatio)
                    ),
                ],
            })
        );
        return new Scored(filings, assumptions)
            .At<PeerRank>(entity, 2024, "16")
            .FindAll(rank => rank.Peers.Metric == PeerMetric.LossRatio);
    }
}
