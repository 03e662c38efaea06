namespace Keepscore.Transform.Accounts;

/// <summary>Shares an amount out over lines, all of it, whatever the lines hold.</summary>
internal static class Spread
{
    /// <summary>
    /// Spreads in proportion to the positive weights. Where there are none it goes by written premium,
    /// then by reserves and unearned premium, and at last equally.
    /// </summary>
    public static double[] Over<TLine>(IReadOnlyList<TLine> lines, double? amount, Func<TLine, double> weight)
        where TLine : IeeLine
    {
        double[] shares = new double[lines.Count];
        if (amount is null or 0)
        {
            return shares;
        }

        ReadOnlySpan<Func<TLine, double>> bases =
        [
            weight,
            line => line.PremiumsWritten,
            line => line.LossAndLaeUnpaid + line.UnearnedPremiums,
            _ => 1,
        ];
        foreach (Func<TLine, double> basis in bases)
        {
            double total = 0;
            for (int i = 0; i < shares.Length; i++)
            {
                shares[i] = Math.Max(0, basis(lines[i]));
                total += shares[i];
            }

            if (total > 0)
            {
                return Array.ConvertAll(shares, share => amount.Value * share / total);
            }
        }

        return shares;
    }
}
