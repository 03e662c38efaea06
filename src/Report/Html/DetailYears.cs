using Keepscore.Compute;
using Keepscore.Compute.Eva;
using Keepscore.Compute.States;
using Keepscore.Domain;
using Keepscore.Transform.Payout;

namespace Keepscore.Report.Html;

/// <summary>How many of each entity's latest years the page holds in full. The more entities, the fewer years, so that the file can still be mailed.</summary>
internal sealed class DetailYears(int entityCount)
{
    private const int EntityYears = 2000;

    private readonly Dictionary<string, int> _firstYears = [];

    public int Count { get; } = Math.Max(1, EntityYears / Math.Max(1, entityCount));

    /// <summary>Settles an entity's first year. The industry keeps them all, and an exhibit that ends early keeps its own latest.</summary>
    public int Settle(Entity entity, Results results)
    {
        int? latest = (
            (int?[])
                [
                    Latest(results.Rows<EvaSheet>()),
                    Latest(results.Rows<PaymentDates>()),
                    Latest(results.Rows<StateResult>()),
                ]
        ).Min();
        return _firstYears[entity.Id] =
            entity.Type == EntityType.Industry || latest is null ? 0 : latest.Value - Count + 1;
    }

    public bool Keeps<T>(Row<T> row) => row.Year >= _firstYears.GetValueOrDefault(row.Entity);

    private static int? Latest<T>(List<Row<T>> rows) => rows.Count > 0 ? rows[^1].Year : null;
}
