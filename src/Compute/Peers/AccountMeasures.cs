using Keepscore.Compute.Eva;
using Keepscore.Compute.Iee;
using Keepscore.Compute.Pricing;
using Keepscore.Compute.Surplus;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Losses;

namespace Keepscore.Compute.Peers;

/// <summary>The peer measures that rest on booked figures.</summary>
internal sealed class AccountMeasures(
    EntityYear year,
    ByLine<IeeAllocation> allocated,
    ByLine<EvaSheet> accounted,
    ByLine<ModelPrice> prices
)
{
    /// <summary>The measures of one IEE line, or of several as one.</summary>
    public PeerMeasures OfIee(LineAccounts[] parts)
    {
        LineAccounts whole = parts.Length == 1 ? parts[0] : LineAccounts.Total(year.Year, parts);
        IeeAllocation?[] allocations = Array.ConvertAll(parts, part => allocated[part.Line]);
        EvaSheet?[] sheets = Array.ConvertAll(parts, part => accounted[part.Line]);
        double? EvaSum(EvaItem item) => sheets.SumIfKnown(eva => eva?[item].OrNull);
        var trade = TradeResult.Of(whole);
        double earned = whole.PremiumsEarned;
        double? surplus = allocations.SumIfKnown(iee => iee?.MeanAllocatedSurplus.OrNull);
        double? benchmark = allocations.SumIfKnown(iee => iee?.BenchmarkSurplus.OrNull);
        var values = Figures<PeerMetric>.Of(
            (PeerMetric.CombinedRatio, trade.CombinedRatio.OrNull),
            (PeerMetric.LossRatio, trade.LossRatio.OrNull),
            (PeerMetric.ExpenseRatio, trade.ExpenseRatio.OrNull),
            (PeerMetric.OperatingMargin, Ratio(allocations.SumIfKnown(iee => iee?.ProfitOnInsurance.OrNull), earned)),
            (
                PeerMetric.ReturnOnSurplus,
                ReliableReturn(allocations.SumIfKnown(iee => iee?.TotalProfit.OrNull), surplus)
            ),
            (
                PeerMetric.ReturnOnBenchmarkSurplus,
                ReliableReturn(allocations.SumIfKnown(iee => iee?.ProfitOnBenchmarkSurplus.OrNull), benchmark)
            ),
            (PeerMetric.EvaProfitRatio, Ratio(EvaSum(EvaItem.InsuranceProfit), earned)),
            (PeerMetric.EconomicProfitRatio, Ratio(EvaSum(EvaItem.EconomicProfit), EvaSum(EvaItem.EarnedPremium))),
            (PeerMetric.PaymentDate, MeanByPremium(parts, PaymentDate)),
            (PeerMetric.Leverage, Ratio(whole.PremiumsWritten, surplus)),
            (PeerMetric.PremiumDeficiency, MeanByPremium(parts, PremiumDeficiency))
        );
        bool expensesAssumed = Array.Exists(parts, part => Price(part.Line)?.ExpensesAssumed == true);
        return new(PeerSource.Accounts, earned, values, expensesAssumed);
    }

    public PeerMeasures HeadlineOf(LineAccounts[] parts) =>
        HeadlineMeasure.Of(Array.ConvertAll(parts, part => accounted[part.Line]));

    /// <summary>With Schedule P alone, the loss ratio is the latest accident year's, without A&amp;O.</summary>
    public PeerMeasures OfScheduleP(LossExperience triangle)
    {
        AccidentYear latest = triangle.AtAge(1);
        var values = Figures<PeerMetric>.Of(
            (PeerMetric.LossRatio, latest.PaidOnPremium == 0 ? Ratio(latest.IncurredOnPremium, latest.Premium) : null),
            (PeerMetric.PaymentDate, PaymentDate(triangle.Line)),
            (PeerMetric.PremiumDeficiency, PremiumDeficiency(triangle.Line))
        );
        return new(PeerSource.Accounts, latest.Premium, values, ExpensesAssumed: true);
    }

    private static double? ReliableReturn(double? profit, double? surplus) =>
        ReturnDoubts.IsUnreliable(Ratio(profit, surplus), surplus) ? null : Ratio(profit, surplus);

    private static double? MeanByPremium(LineAccounts[] parts, Func<LineCode, double?> measure)
    {
        if (parts.Length == 1)
        {
            return measure(parts[0].Line);
        }

        LineAccounts[] earning = Array.FindAll(parts, part => part.PremiumsEarned > 0);
        return Ratio(
            earning.SumIfKnown(part => part.PremiumsEarned * measure(part.Line)),
            earning.Sum(part => part.PremiumsEarned)
        );
    }

    private double? PaymentDate(LineCode line) => line.IsTotal ? null : year.PayoutOf(line).Pattern.AveragePaymentDate;

    private double? PremiumDeficiency(LineCode line) =>
        Price(line) is { Unreliable: false } price ? price.PremiumDeficiencyRatio.OrNull : null;

    private ModelPrice? Price(LineCode line) => PeerMeasuresModel.RankedPrice(prices, line);
}
