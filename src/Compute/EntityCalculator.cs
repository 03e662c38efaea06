using Keepscore.Compute.Eva;
using Keepscore.Compute.Iee;
using Keepscore.Compute.Iris;
using Keepscore.Compute.Markets;
using Keepscore.Compute.Payout;
using Keepscore.Compute.Peers;
using Keepscore.Compute.PremiumFunds;
using Keepscore.Compute.Pricing;
using Keepscore.Compute.Reserves;
using Keepscore.Compute.States;
using Keepscore.Compute.Surplus;
using Keepscore.Compute.Watch;
using Keepscore.Transform.Filers;

namespace Keepscore.Compute;

/// <summary>Runs every model on one filer, be it a company, a group or the industry.</summary>
internal static class EntityCalculator
{
    public static void Calculate(Filer filer, RunContext run, Results results)
    {
        var entity = new EntityContext(filer, run, results);
        Model[] models = Models();
        foreach (EntityYear year in EntityYear.AllOf(entity))
        {
            using var place = Tracing.At(year.Year, LineCode.Total);
            foreach (Model model in models)
            {
                model.RunYear(year);
            }
        }

        foreach (Model model in models)
        {
            model.RunAfterYears(entity);
        }

        entity.Log.Flush();
    }

    /// <summary>A new instance of each model. A model may read the rows of those above it.</summary>
    public static Model[] Models() =>
        [
            new PayoutModel(),
            new ReserveModel(),
            new PricingModel(),
            new IeeAllocationModel(),
            new EvaModel(),
            new IeeGaps(),
            new SurplusModel(),
            new PremiumFundsModel(),
            new DirectModel(),
            new StateModel(),
            new MarketModel(),
            new PeerMeasuresModel(),
            new IrisModel(),
            new SignalModel(),
        ];
}
