using System.Runtime.InteropServices;
using Keepscore.Compute.States;

namespace Keepscore.Compute.Markets;

/// <summary>Gives each state row its share and rank, and lists the markets themselves under the industry.</summary>
internal sealed class MarketModel : Model
{
    public static readonly FindingKind ShareUnknown = new(
        "market_share_unknown",
        Severity.Note,
        "A state's market has no shares, ranks or concentration, because a state page lacks written premium or the total is not positive."
    );

    public override void RunAfterYears(EntityContext entity)
    {
        EntityType type = entity.Filer.Entity.Type;
        Dictionary<MarketKey, double> written = WrittenPremiums(entity.Filer.StatePages);
        foreach (ref Row<StateResult> row in CollectionsMarshal.AsSpan(entity.Results.Rows<StateResult>()))
        {
            var key = new MarketKey(row.Year, row.Line, row.Value.State);
            MarketPlace place = PlaceIn(entity.Run.Markets.Find(key), OrNull(written[key]), type, written);
            row = row with { Value = row.Value with { Market = place } };
        }

        if (type == EntityType.Industry)
        {
            ListMarkets(entity);
        }
    }

    // Each row's, and each state's total. NaN is unknown.
    private static Dictionary<MarketKey, double> WrittenPremiums(IReadOnlyList<StateLine> rows)
    {
        var written = new Dictionary<MarketKey, double>(rows.Count * 5 / 4);
        foreach (StateLine row in rows)
        {
            double premium = row.PremiumsWritten ?? double.NaN;
            written[new(row.Year, row.Line, row.State)] = premium;
            CollectionsMarshal.GetValueRefOrAddDefault(written, new(row.Year, LineCode.Total, row.State), out _) +=
                premium;
        }

        return written;
    }

    private static MarketPlace PlaceIn(
        Market? market,
        double? premium,
        EntityType type,
        Dictionary<MarketKey, double> written
    )
    {
        if (market is not { Companies: { } companies, Groups: { } groups })
        {
            return new(premium, null, null);
        }

        double? inMarket = market.Codes.Count == 1 || market.Line.IsTotal ? premium : InAllCodes(market, written);
        int? rank = type switch
        {
            EntityType.Company => companies.RankOf(inMarket),
            EntityType.Group => groups.RankOf(inMarket),
            EntityType.Industry => null,
        };
        return new(premium, Ratio(premium, companies.Total), rank);
    }

    private static double InAllCodes(Market market, Dictionary<MarketKey, double> written) =>
        market.Codes.Sum(code => written.GetValueOrDefault(new(market.Year, code, market.State)));

    private static void ListMarkets(EntityContext industry)
    {
        foreach (Market market in industry.Run.Markets.All)
        {
            industry.Add(market.Year, market.Line, market);
            if (market.Companies?.Hhi is null)
            {
                string cause = market.Companies is null
                    ? "lack some company's written premium"
                    : "have no written premium";
                industry.Log.AddRecurring(
                    ShareUnknown,
                    market.Year,
                    null,
                    $"Some markets {cause}, so their shares are null."
                );
            }
        }
    }
}
