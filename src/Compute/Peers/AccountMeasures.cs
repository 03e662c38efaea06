using Keepscore.Compute.Eva;
using Keepscore.Compute.Iee;
using Keepscore.Compute.Pricing;
using Keepscore.Compute.Surplus;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Losses;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Peers;

/// <summary>The peer measures that rest on booked figures.</summary>
internal static class AccountMeasures
{
    /// <summary>The measures of one IEE line, or of several as one.</summary>
    public static PeerMeasures OfIee(LineAccounts[] parts, EntityYear year)
    {
        LineAccounts whole = parts.Length == 1 ? parts[0] : LineAccounts.Total(year.Year, parts);
        IeeAllocation?[] allocations = Array.ConvertAll(parts, part => year.Find<IeeAllocation>(part.Line));
        EvaSheet?[] sheets = Array.ConvertAll(parts, part => year.Find<EvaSheet>(part.Line));
        double? EvaSum(EvaItem item) => sheets.SumIfKnown(eva => eva?[item].OrNull);
        var trade = TradeResult.Of(whole);
        double earned = whole.PremiumsEarned;
        double? surplus = allocations.SumIfKnown(iee => iee?.MeanAllocatedSurplus.OrNull);
        double? returnOnSurplus = Ratio(allocations.SumIfKnown(iee => iee?.TotalProfit.OrNull), surplus);
        var values = Figures<PeerMetric>.Of(
            (PeerMetric.CombinedRatio, trade.CombinedRatio.OrNull),
            (PeerMetric.LossRatio, trade.LossRatio.OrNull),
            (PeerMetric.ExpenseRatio, trade.ExpenseRatio.OrNull),
            (PeerMetric.OperatingMargin, Ratio(allocations.SumIfKnown(iee => iee?.ProfitOnInsurance.OrNull), earned)),
            (PeerMetric.ReturnOnSurplus, ReturnDoubts.IsUnreliable(returnOnSurplus, surplus) ? null : returnOnSurplus),
            (PeerMetric.EvaProfitRatio, Ratio(EvaSum(EvaItem.InsuranceProfit), earned)),
            (PeerMetric.EconomicProfitRatio, Ratio(EvaSum(EvaItem.EconomicProfit), EvaSum(EvaItem.EarnedPremium))),
            (PeerMetric.PaymentDate, MeanByPremium(parts, year, PaymentDate)),
            (PeerMetric.Leverage, Ratio(whole.PremiumsWritten, surplus)),
            (PeerMetric.PremiumDeficiency, MeanByPremium(parts, year, PremiumDeficiency))
        );
        bool expensesAssumed = Array.Exists(parts, part => Price(part.Line, year)?.ExpensesAssumed == true);
        return new(PeerSource.Accounts, earned, values, expensesAssumed);
    }

    /// <summary>With Schedule P alone, the loss ratio is the latest accident year's, without A&amp;O.</summary>
    public static PeerMeasures OfScheduleP(LossExperience triangle, EntityYear year)
    {
        AccidentYear latest = triangle.AtAge(1);
        var values = Figures<PeerMetric>.Of(
            (PeerMetric.LossRatio, latest.PaidOnPremium == 0 ? Ratio(latest.IncurredOnPremium, latest.Premium) : null),
            (PeerMetric.PaymentDate, PaymentDate(triangle.Line, year)),
            (PeerMetric.PremiumDeficiency, PremiumDeficiency(triangle.Line, year))
        );
        return new(PeerSource.Accounts, latest.Premium, values, ExpensesAssumed: true);
    }

    private static double? MeanByPremium(
        LineAccounts[] parts,
        EntityYear year,
        Func<LineCode, EntityYear, double?> measure
    )
    {
        if (parts.Length == 1)
        {
            return measure(parts[0].Line, year);
        }

        LineAccounts[] earning = Array.FindAll(parts, part => part.PremiumsEarned > 0);
        return Ratio(
            earning.SumIfKnown(part => part.PremiumsEarned * measure(part.Line, year)),
            earning.Sum(part => part.PremiumsEarned)
        );
    }

    private static double? PaymentDate(LineCode line, EntityYear year) =>
        (year.Find<SublinePaymentDates>(line)?.Apd ?? year.Find<PaymentDates>(line.ScheduleP)?.Apd)?.OrNull;

    private static double? PremiumDeficiency(LineCode line, EntityYear year) =>
        Price(line, year) is { Unreliable: false } price ? price.PremiumDeficiencyRatio.OrNull : null;

    private static ModelPrice? Price(LineCode line, EntityYear year) =>
        year.Find<ModelPrice>(line, price => price.Model == PeerMeasuresModel.RankedModel);
}
