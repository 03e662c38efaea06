using Keepscore.Compute.Eva;
using Keepscore.Compute.Iee;
using Keepscore.Compute.Pricing;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Peers;

/// <summary>Picks from a line's results the measures that peers are compared on.</summary>
internal static class Measures
{
    /// <summary>The model whose premium deficiency is ranked.</summary>
    public const ProfitModel RankedModel = ProfitModel.Irr;

    public static PeerMeasures OfIee(
        LineAccounts line,
        IeeAllocation? iee,
        Figures<EvaItem>? eva,
        double? paymentDate,
        ProfitProvision? price
    )
    {
        var trade = TradeResult.Of(line);
        return new(
            line.PremiumsEarned,
            Figures<PeerMetric>.Of(
                (PeerMetric.CombinedRatio, trade.CombinedRatio),
                (PeerMetric.LossRatio, trade.LossRatio),
                (PeerMetric.ExpenseRatio, trade.ExpenseRatio),
                (PeerMetric.OperatingMargin, iee?.OperatingMargin),
                (PeerMetric.ReturnOnSurplus, iee?.ReturnOnSurplus),
                (PeerMetric.EvaProfitRatio, Ratio(eva?[EvaItem.InsuranceProfit], line.PremiumsEarned)),
                (PeerMetric.PaymentDate, paymentDate),
                (PeerMetric.Leverage, Ratio(line.PremiumsWritten, iee?.MeanAllocatedSurplus)),
                (PeerMetric.PremiumDeficiency, price?.PremiumDeficiencyRatio)
            )
        );
    }

    /// <summary>With Schedule P alone, the loss ratio is the latest accident year's, without A&amp;O.</summary>
    public static PeerMeasures OfScheduleP(LossExperience triangle, double paymentDate, ProfitProvision? price)
    {
        AccidentYear latest = triangle.AtAge(1);
        return new(
            latest.Premium,
            Figures<PeerMetric>.Of(
                (
                    PeerMetric.LossRatio,
                    latest.PaidOnPremium == 0 ? Ratio(latest.IncurredOnPremium, latest.Premium) : null
                ),
                (PeerMetric.PaymentDate, paymentDate),
                (PeerMetric.PremiumDeficiency, price?.PremiumDeficiencyRatio)
            )
        );
    }
}
