using Keepscore.Compute.Pricing;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Surplus;

/// <summary>What each method allocates a year-end's surplus in proportion to.</summary>
internal sealed class SurplusBases(EntityYear year, SurplusLine[] lines, double surplus)
{
    /// <summary>The share of surplus of each of the lines; null where the input cannot feed the method.</summary>
    public double[]? Shares(SurplusMethod method) =>
        method switch
        {
            SurplusMethod.Iee => InProportionTo(line => line.Iee?.SurplusShare.OrNull),
            SurplusMethod.WrittenPremium => InProportionTo(line => line.Accounts.PremiumsWritten),
            SurplusMethod.IncurredLoss => InProportionTo(AccidentYearLosses),
            SurplusMethod.MarginalProfit => InProportionTo(MarginalProfit),
            // Butsic's imputed equity need not add up to the surplus.
            SurplusMethod.ImputedEquity => Each(line => Ratio(ImputedEquity(line), surplus)),
            SurplusMethod.Unpredictability => InProportion(
                Unpredictability.Weights(
                    year.History!.Closing,
                    year.Entity.Filer.QuartersOfMembersIn(year.Year),
                    year.Log
                )
            ),
            SurplusMethod.Reserves => InProportionTo(line => line.Accounts.LossAndLaeUnpaid),
            SurplusMethod.Nycb => InProportion(Nycb()),
            SurplusMethod.TotalLiabilities => InProportionTo(line => TotalLiabilities(line.Accounts)),
        };

    // Kneuer 1 and 9. It is null unless the bases have a positive sum.
    private static double[]? InProportion(double[]? bases)
    {
        double total = bases?.Sum() ?? 0;
        return total > 0 ? Array.ConvertAll(bases!, basis => basis / total) : null;
    }

    private static double TotalLiabilities(LineAccounts line) =>
        line.LossAndLaeUnpaid + line.UnearnedPremiums + line.Payables.Total;

    private double[]? InProportionTo(Func<SurplusLine, double?> basis) => InProportion(Each(basis));

    private double[]? Each(Func<SurplusLine, double?> basis)
    {
        double[] bases = new double[lines.Length];
        for (int i = 0; i < bases.Length; i++)
        {
            if (basis(lines[i]) is not { } known)
            {
                return null;
            }

            bases[i] = known;
        }

        return bases;
    }

    private double ImputedEquity(SurplusLine line) =>
        line.Accounts.PremiumsWritten / year.Run.Assumptions(line.Line).PremiumToImputedEquity;

    private double? AccidentYearLosses(SurplusLine line)
    {
        LinePayout payout = year.MembersPayouts.For(line.Line, year.Year);
        var shares = AccidentYearShares.Of(line.Accounts, line.History.Opening, payout);
        return shares.Incurred(line.Accounts, line.History.Opening).OrNull;
    }

    // Kneuer 7, with the adjustment of the note to his Table II.
    private double? MarginalProfit(SurplusLine line)
    {
        Assumptions assumptions = year.Run.Assumptions(line.Line);
        return line.Iee?.ProfitOnInsurance.OrNull
            + (assumptions.MarginalFixedExpenseRatio * line.Accounts.PremiumsWritten)
            + (assumptions.MarginalProfitAdjustment * line.Accounts.PremiumsEarned);
    }

    // Kneuer's footnote 10: surplus first funds the underwriting loss in the unearned premium, and the rest follows the
    // losses still to be paid.
    private double[]? Nycb()
    {
        double[] unearnedLosses = new double[lines.Length];
        double[] toBePaid = new double[lines.Length];
        for (int i = 0; i < lines.Length; i++)
        {
            var recent = RecentSums.Of(lines[i].History);
            if (!recent.Losses.IsKnown)
            {
                return null;
            }

            LineAccounts line = lines[i].Accounts;
            double lossRatio = Math.Max(0, RatioOrZero(recent.Losses, recent.Earned).Value);
            double dividendRatio = RatioOrZero(recent.Dividends, recent.Earned).Value;
            double expenseRatio = RatioOrZero(recent.CommissionsAndTaxes + recent.OtherExpenses, recent.Written).Value;
            double combinedRatio = lossRatio + dividendRatio + expenseRatio;
            unearnedLosses[i] = Math.Max(0, line.UnearnedPremiums) * Math.Max(0, combinedRatio - 1);
            toBePaid[i] = line.LossAndLaeUnpaid + (lossRatio * line.UnearnedPremiums);
        }

        double rest = surplus - unearnedLosses.Sum();
        if (rest <= 0)
        {
            return unearnedLosses;
        }

        return InProportion(toBePaid)?.Select((share, i) => unearnedLosses[i] + (rest * share)).ToArray();
    }
}
