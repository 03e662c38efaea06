using Keepscore.Compute.Iris;
using Keepscore.Compute.Reserves;
using Keepscore.Transform.Audit;
using static Keepscore.Compute.Watch.Phrases;

namespace Keepscore.Compute.Watch;

/// <summary>The rules of the watch list for one company and year. Each gives its signal, or null.</summary>
internal sealed class SignalRules(Stake stake, Assumptions assumptions)
{
    private const string OnAssumedExpenses = " Expenses are assumed.";

    public Signal? SurplusExhausted() =>
        stake.Surplus is { } surplus and <= 0
            ? new(
                SignalCode.SurplusExhausted,
                surplus,
                0,
                $"Surplus is {Money(surplus)}, so nothing is left to bear a loss.",
                stake
            )
            : null;

    public Signal? ReserveDeficiency(LossReserves? reserves)
    {
        // An estimate is unreliable if its quartiles are further apart than its own size.
        if (reserves is null || !(reserves.P75 - reserves.P25 <= reserves.Estimated).Holds)
        {
            return null;
        }

        double deficiency = reserves.Deficiency.Value;
        double probability = reserves.ProbabilityDeficient.Value;
        bool isProbable = probability >= 0.5;
        if (!isProbable && stake.Surplus is null)
        {
            // A small deficiency matters where capital is thin, which a stand-in cannot show.
            return null;
        }

        string verdict = isProbable ? "are probably short" : "may be short";
        return AgainstSurplus(SignalCode.ReserveDeficiency, deficiency, assumptions.WatchDeficiencyToSurplus, measure =>
            $"Reserves of {Money(reserves.Booked.Value)} {verdict}, by an estimated {Money(deficiency)}, {measure}. "
            + $"The probability that they are over 10% short is {Percent(probability)}."
        );
    }

    public Signal? DeficiencyLikely()
    {
        double threshold = assumptions.WatchLikelihood;
        if (stake.Outlook is not { } outlook || outlook.Likelihood < threshold)
        {
            return null;
        }

        string message =
            $"Of companies like it, {Percent(outlook.Likelihood)} proved over 10% short of reserves (threshold {Percent(threshold)}). "
            + $"Its estimated losses give a probability of {Percent(outlook.Probability)}, last year's development was "
            + $"{Percent(outlook.Development)} of reserves, and premium changed by {Percent(outlook.Growth)}.";
        return new(SignalCode.DeficiencyLikely, outlook.Likelihood, threshold, message, stake);
    }

    public Signal? UnusualRatios(IReadOnlyList<IrisResult> ratios)
    {
        int count = ratios.Count(ratio => ratio.Unusual == true);
        int threshold = assumptions.WatchUnusualRatios;
        if (count < threshold)
        {
            return null;
        }

        string listed = string.Join("; ", ratios.Where(ratio => ratio.Unusual == true).Select(Describe));
        return new(
            SignalCode.UnusualRatios,
            count,
            threshold,
            $"{count} of the IRIS ratios are unusual (threshold {threshold}): {listed}.",
            stake
        );
    }

    public Signal? HighLeverage(IReadOnlyList<IrisResult> ratios)
    {
        IrisResult[] high =
        [
            .. ratios.Where(ratio =>
                ratio
                    is {
                        Ratio.Number: IrisRatio.GrossPremiumsToSurplus or IrisRatio.NetPremiumsToSurplus,
                        Unusual: true,
                        Value.IsKnown: true
                    }
            ),
        ];
        if (high.Length == 0)
        {
            return null;
        }

        IrisResult worst = high.MaxBy(ratio => ratio.Value.Value / ratio.Range.High);
        string basis = worst.Ratio.Number == IrisRatio.NetPremiumsToSurplus ? "Net" : "Gross";
        string message =
            $"{basis} written premium is {Percent(worst.Value.Value)} of surplus (threshold {Percent(worst.Range.High)}).";
        return new(SignalCode.HighLeverage, worst.Value.Value, worst.Range.High, message, stake);
    }

    public Signal? EconomicLosses(RecentProfits? profits)
    {
        if (profits is null || Array.Exists(profits.Years, profit => profit >= 0))
        {
            return null;
        }

        double loss = -profits.Years.Sum();
        string basis = profits.IsEstimated ? "estimated" : "booked";
        string caveat = profits.ExpensesAssumed ? OnAssumedExpenses : "";
        return AgainstSurplus(SignalCode.EconomicLosses, loss, assumptions.WatchLossesToSurplus, measure =>
            $"On {basis} losses, each of the last three years made an economic loss, {Money(loss)} in all, {measure}.{caveat}"
        );
    }

    public Signal? UnderpricedGrowth(IReadOnlyList<GrowingLine> lines)
    {
        if (lines.MaxBy(line => line.Shortfall) is not { } worst)
        {
            return null;
        }

        double shortfall = lines.Sum(line => line.Shortfall);
        string growth = worst.PriorPremium > 0 ? $"grew from {Money(worst.PriorPremium)} to" : "is a new line with";
        string lack = lines.Count == 1 ? "It lacks" : "With the other lines that grew as fast, it lacks";
        string caveat = lines.Any(line => line.ExpensesAssumed) ? OnAssumedExpenses : "";
        Signal? signal = AgainstSurplus(
            SignalCode.UnderpricedGrowth,
            shortfall,
            assumptions.WatchShortfallToSurplus,
            measure =>
                $"{worst.Line.Name} {growth} {Money(worst.Premium)} of premium, and needs "
                + $"{Percent(worst.Deficiency)} more to earn the target return. {lack} {Money(shortfall)}, {measure}.{caveat}"
        );
        return signal is null ? null : signal with { Line = worst.Line };
    }

    /// <param name="findings">The company's findings of the year.</param>
    public Signal? CrossCheckFailure(IEnumerable<Finding> findings)
    {
        if (findings.Where(IsFailedCheck).MaxBy(Gap) is not { } worst)
        {
            return null;
        }

        Signal? signal = AgainstSurplus(
            SignalCode.CrossCheckFailure,
            Gap(worst),
            assumptions.WatchMismatchToSurplus,
            measure => $"The exhibits disagree by {Money(Gap(worst))}, {measure}: {worst.Message}"
        );
        return signal is null ? null : signal with { Line = worst.Line ?? LineCode.Total };
    }

    /// <param name="doubt">The finding that surplus is out of all proportion to the business.</param>
    public Signal? SurplusOutOfScale(Finding doubt) =>
        AgainstSurplus(SignalCode.CrossCheckFailure, stake.Size, 1 / UnitSlips.LeastSurplusRatio, measure =>
            $"Reserves and premium are {Money(stake.Size)}, {measure}. Either surplus is nearly gone, or it is misstated. {doubt.Message}"
        );

    private static double Gap(Finding check) => Math.Abs(check.Difference ?? 0);

    // State pages that fall short of Part III are more likely an extract of some states than a fault of the filing.
    private static bool IsFailedCheck(Finding finding) =>
        finding is { Severity: Severity.Warning, Difference: not null }
        && !(
            finding.Code == AuditFindings.StatePages.Code
            && Math.Abs(finding.Filed ?? 0) > Math.Abs(finding.Expected ?? 0)
        );

    private static string Describe(IrisResult ratio)
    {
        string name = char.ToLowerInvariant(ratio.Ratio.Name[0]) + ratio.Ratio.Name[1..];
        return ratio.Value.IsKnown ? $"{name}, {Percent(ratio.Value.Value)}" : $"{name}, with no positive denominator";
    }

    private Signal? AgainstSurplus(SignalCode code, double amount, double threshold, Func<string, string> message)
    {
        double share = amount / stake.Cushion;
        return share >= threshold
            ? new(code, share, threshold, message($"or {stake.Share(amount, threshold)}"), stake)
            : null;
    }
}
