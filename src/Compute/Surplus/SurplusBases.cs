using Keepscore.Compute.Iee;
using Keepscore.Compute.Pricing;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Surplus;

/// <summary>What each method allocates a year-end's surplus in proportion to.</summary>
internal sealed class SurplusBases(
    AccountsHistory history,
    YearAllocation? allocation,
    PayoutSelector payouts,
    IReadOnlyList<QuarterLine> quarters,
    RunContext run,
    FindingLog log
)
{
    private readonly IReadOnlyList<LineAccounts> _lines = history.Closing.Lines;
    private readonly double _surplus = history.Closing.Statement!.Surplus;

    /// <summary>Each line's share of surplus (Kneuer 1 and 9); null unless the bases have a positive sum.</summary>
    public static double[]? InProportion(double[] bases) =>
        bases.Sum() is > 0 and var total ? Array.ConvertAll(bases, basis => basis / total) : null;

    /// <summary>Each line's share of surplus; null where the input cannot feed the method.</summary>
    public double[]? Shares(SurplusMethod method)
    {
        double[]? bases = method switch
        {
            SurplusMethod.Iee => Each(i => allocation?.Lines[i].SurplusShare),
            SurplusMethod.WrittenPremium => Each(i => _lines[i].PremiumsWritten),
            SurplusMethod.IncurredLoss => Each(AccidentYearLosses),
            SurplusMethod.MarginalProfit => Each(MarginalProfit),
            SurplusMethod.ImputedEquity => Each(i =>
                Ratio(_lines[i].PremiumsWritten / run.Assumptions(_lines[i].Line).PremiumToImputedEquity, _surplus)
            ),
            SurplusMethod.Unpredictability => Unpredictability.Weights(history.Closing, quarters, log),
            SurplusMethod.Reserves => Each(i => _lines[i].LossAndLaeUnpaid),
            SurplusMethod.Nycb => Nycb(),
            _ => Each(i => _lines[i].LossAndLaeUnpaid + _lines[i].UnearnedPremiums + _lines[i].Payables.Total),
        };

        // Butsic's imputed equity need not add up to the surplus.
        return bases is null || method == SurplusMethod.ImputedEquity ? bases : InProportion(bases);
    }

    private double[]? Each(Func<int, double?> basis)
    {
        double[] bases = new double[_lines.Count];
        for (int i = 0; i < bases.Length; i++)
        {
            if (basis(i) is not { } known)
            {
                return null;
            }

            bases[i] = known;
        }

        return bases;
    }

    private double? AccidentYearLosses(int i) =>
        AccidentYearShares
            .Of(_lines[i], history.Line(i, 1), payouts.For(_lines[i].Line, history.Year))
            .Incurred(_lines[i], history.Line(i, 1));

    // Kneuer 7, with the adjustment of the note to his Table II.
    private double? MarginalProfit(int i)
    {
        Assumptions assumptions = run.Assumptions(_lines[i].Line);
        return allocation?.Lines[i].ProfitOnInsurance
            + (assumptions.MarginalFixedExpenseRatio * _lines[i].PremiumsWritten)
            + (assumptions.MarginalProfitAdjustment * _lines[i].PremiumsEarned);
    }

    // Kneuer's footnote 10: surplus first funds the underwriting loss in the unearned premium, and the rest follows the losses still to be paid.
    private double[]? Nycb()
    {
        double[] unearnedLosses = new double[_lines.Count];
        double[] toBePaid = new double[_lines.Count];
        for (int i = 0; i < _lines.Count; i++)
        {
            var recent = RecentSums.Of(history, i);
            if (recent.Losses is not { } losses)
            {
                return null;
            }

            double lossRatio = Math.Max(0, RatioOrZero(losses, recent.Earned));
            double combinedRatio =
                lossRatio
                + RatioOrZero(recent.Dividends, recent.Earned)
                + RatioOrZero(recent.CommissionsAndTaxes + recent.OtherExpenses, recent.Written);
            unearnedLosses[i] = Math.Max(0, _lines[i].UnearnedPremiums) * Math.Max(0, combinedRatio - 1);
            toBePaid[i] = _lines[i].LossAndLaeUnpaid + (lossRatio * _lines[i].UnearnedPremiums);
        }

        double rest = _surplus - unearnedLosses.Sum();
        return rest <= 0
            ? unearnedLosses
            : InProportion(toBePaid)?.Select((share, i) => unearnedLosses[i] + (rest * share)).ToArray();
    }
}
