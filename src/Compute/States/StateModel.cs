using Keepscore.Compute.Iee;

namespace Keepscore.Compute.States;

/// <summary>Profit by line and state, from the state pages.</summary>
internal sealed class StateModel : Model
{
    public override void RunAfterYears(EntityContext entity)
    {
        List<Row<StateResult>> rows = entity.Results.Rows<StateResult>();
        StateProfits.Add(rows, entity.Filer, entity.Payouts, entity.Run);
        foreach (Row<StateResult> row in rows)
        {
            if (row.Value.PremiumsEarned <= 0)
            {
                entity.Log.AddRecurring(
                    IeeGaps.NoPremium,
                    row.Year,
                    null,
                    "Some state rows have no earned premium, so their ratios are null."
                );
            }
        }
    }
}
