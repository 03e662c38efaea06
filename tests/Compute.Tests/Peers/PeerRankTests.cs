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
