using Keepscore.Compute.Eva;
using Keepscore.Compute.Iee;
using Keepscore.Compute.Pricing;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Peers;

/// <summary>Picks from each line's results the measures that peers are compared on.</summary>
internal sealed class PeerMeasuresModel : Model
{
    /// <summary>The model whose premium deficiency is ranked.</summary>
    public const ProfitModel RankedModel = ProfitModel.Irr;

    public override void RunYear(EntityYear year)
    {
        foreach (LossExperience triangle in year.TrianglesWithoutIee)
        {
            year.Add(triangle.Line, OfScheduleP(triangle, year));
        }

        foreach (LineHistory line in year.Lines)
        {
            year.Add(line.Line, OfIee(line.Closing, year));
        }

        if (year.History is not null)
        {
            year.Add(LineCode.Total, OfIee(LineAccounts.Total(year.Year, year.History.Closing.Lines), year));
        }
    }

    private static PeerMeasures OfIee(LineAccounts line, EntityYear year)
    {
        IeeAllocation? iee = year.Find<IeeAllocation>(line.Line);
        TradeResult trade = iee?.Trade ?? TradeResult.Of(line);
        double? insuranceProfit = year.Find<EvaSheet>(line.Line)?[EvaItem.InsuranceProfit].OrNull;
        var values = Figures<PeerMetric>.Of(
            (PeerMetric.CombinedRatio, trade.CombinedRatio.OrNull),
            (PeerMetric.LossRatio, trade.LossRatio.OrNull),
            (PeerMetric.ExpenseRatio, trade.ExpenseRatio.OrNull),
            (PeerMetric.OperatingMargin, iee?.OperatingMargin.OrNull),
            (PeerMetric.ReturnOnSurplus, iee?.ReturnOnSurplus.OrNull),
            (PeerMetric.EvaProfitRatio, Ratio(insuranceProfit, line.PremiumsEarned)),
            (PeerMetric.PaymentDate, PaymentDate(line.Line, year)),
            (PeerMetric.Leverage, Ratio(line.PremiumsWritten, iee?.MeanAllocatedSurplus.OrNull)),
            (PeerMetric.PremiumDeficiency, PremiumDeficiency(line.Line, year))
        );
        return new(line.PremiumsEarned, values);
    }

    // With Schedule P alone, the loss ratio is the latest accident year's, without A&O.
    private static PeerMeasures OfScheduleP(LossExperience triangle, EntityYear year)
    {
        AccidentYear latest = triangle.AtAge(1);
        var values = Figures<PeerMetric>.Of(
            (PeerMetric.LossRatio, latest.PaidOnPremium == 0 ? Ratio(latest.IncurredOnPremium, latest.Premium) : null),
            (PeerMetric.PaymentDate, PaymentDate(triangle.Line, year)),
            (PeerMetric.PremiumDeficiency, PremiumDeficiency(triangle.Line, year))
        );
        return new(latest.Premium, values);
    }

    private static double? PaymentDate(LineCode line, EntityYear year) =>
        (year.Find<SublinePaymentDates>(line)?.Apd ?? year.Find<PaymentDates>(line.ScheduleP)?.Apd)?.OrNull;

    private static double? PremiumDeficiency(LineCode line, EntityYear year) =>
        year.Find<ModelPrice>(line, price => price.Model == RankedModel)?.PremiumDeficiencyRatio.OrNull;
}
