using System.Collections.Concurrent;
using Keepscore.Ingest.Settings;

namespace Keepscore.EndToEnd.Tests.Settings;

/// <summary>Each assumption moves what its meaning says that it does, and leaves alone what it should.</summary>
public sealed class AssumptionTests
{
    private static readonly Claim[] Claims =
    [
        .. AccountClaims.All,
        .. PayoutClaims.All,
        .. ReserveClaims.All,
        .. PricingClaims.All,
        .. ExpenseClaims.All,
        .. IrisClaims.All,
        .. WatchClaims.All,
    ];

    private static readonly ConcurrentDictionary<string, RunTables> Unchanged = [];

    public static TheoryData<string> Assignments => [.. Claims.Select(claim => claim.Assignment)];

    [Fact]
    public void Every_assumption_claims_to_move_a_figure() =>
        Assert.Empty(
            Setting
                .Of(typeof(Assumptions))
                .Select(setting => setting.Key)
                .Except(Claims.Where(claim => claim.Effects.Any(effect => effect.IsMove)).Select(claim => claim.Key))
        );

    [Theory]
    [MemberData(nameof(Assignments))]
    public void An_assumption_has_the_effects_that_it_claims(string assignment)
    {
        Claim claim = Claims.Single(claim => claim.Assignment == assignment);
        RunTables unchanged = Unchanged.GetOrAdd(string.Join(' ', claim.Under), _ => new(claim.Under));
        var changed = new RunTables([.. claim.Under, assignment]);

        Assert.All(claim.Effects, effect => effect.Check(unchanged, changed));
    }
}
