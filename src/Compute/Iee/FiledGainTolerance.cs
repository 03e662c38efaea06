using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Iee;

/// <summary>
/// A company works out its gains from unrounded amounts, and we from cells rounded to thousands. This is the most that
/// the rounding can move each of our figures, counted in rounded cells.
/// </summary>
/// <param name="Funds">For the gain on insurance funds.</param>
/// <param name="WholeGain">For the line's whole gain, on funds and surplus together.</param>
internal readonly record struct FiledGainTolerance(double Funds, double WholeGain)
{
    // Losses, DCC and A&O unpaid, unearned premium, and agents' balances.
    private const double BalanceCells = 5;

    // Commissions, taxes, other acquisition, half of general expense, and the written premium that divides them.
    private const double PrepaidCells = 4.5;

    // Investment income, realized gains, and the tax on those gains.
    private const double GainCells = 3;

    // Written premium that was filed as zero may have been up to this.
    private const double LeastPremium = 500;

    private const double TheFiledCell = 1;

    public static FiledGainTolerance Of(LineHistory filed, IeeAllocation line, IeeAllocation total, int lineCount)
    {
        double gainRatio = Math.Abs(line.InvestmentGainRatio.OrNull ?? 0);
        double meanSurplus = total.EntityMeanSurplus.Value;
        double investable = total.HeldFunds.Value + meanSurplus;

        // The gain ratio moves with the gain, with every line's balances and with surplus.
        double companyCells = (BalanceCells * lineCount) + 1;
        double ratioCells = RatioOrZero(GainCells + (gainRatio * companyCells), investable);

        // The prepaid ratio multiplies mean unearned premium.
        double meanUnearned = Mean(filed.Opening!.UnearnedPremiums, filed.Closing.UnearnedPremiums);
        double premium = Math.Max(LeastPremium, filed.Closing.PremiumsWritten);
        double prepaidCells = PrepaidCells * Math.Abs(meanUnearned) / premium;

        // The line's surplus moves with its own base and with the whole company's.
        double baseCells = BalanceCells + (companyCells * Math.Abs(line.SurplusShare.OrNull ?? 0));
        double surplusCells = baseCells * RatioOrZero(Math.Abs(meanSurplus), investable - meanSurplus);

        // A gain is the ratio times an amount, so it moves with the rounding of either.
        double Gain(double amountCells, Term amount) =>
            TheFiledCell + (gainRatio * amountCells) + (ratioCells * Math.Abs(amount.OrNull ?? 0));

        return new(
            Gain(BalanceCells + 1 + prepaidCells, line.InsuranceFunds),
            Gain(BalanceCells + surplusCells, line.HeldFunds + line.MeanAllocatedSurplus)
        );
    }
}
