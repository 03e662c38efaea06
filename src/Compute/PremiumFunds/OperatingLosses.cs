using Keepscore.Compute.Iee;
using Keepscore.Transform.Accounts;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.PremiumFunds;

/// <summary>The funds that the owners have advanced to cover underwriting losses (Salzmann, Exhibit 3).</summary>
internal static class OperatingLosses
{
    private const int FewestYears = 5;
    private const int MostYears = 10;

    /// <summary>
    /// The company's largest accumulated operating loss over the latest five to ten years (or all that there are), or zero.
    /// The lines that lost over those years bear it in proportion, and all lines bear the part of those that are discontinued.
    /// </summary>
    public static Term[] FundsAdvanced(AccountsHistory history, int yearsBack)
    {
        int years = Math.Min(MostYears, history.Years.Length - yearsBack);
        double[] accumulated = new double[history.Closing.Lines.Length];
        double[] worst = new double[accumulated.Length];
        double largest = 0;
        double discontinued = 0;
        double worstDiscontinued = 0;
        for (int year = 1; year <= years; year++)
        {
            for (int i = 0; i < accumulated.Length; i++)
            {
                accumulated[i] -= OperatingGain(
                    history.Line(i, yearsBack + year - 1)!,
                    history.Line(i, yearsBack + year)
                );
            }

            discontinued -= history.Years[yearsBack + year - 1].Discontinued.Sum(line => OperatingGain(line, null));
            double total = accumulated.Sum() + discontinued;
            if (year >= Math.Min(FewestYears, years) && total > largest)
            {
                largest = total;
                worstDiscontinued = discontinued;
                accumulated.CopyTo(worst, 0);
            }
        }

        double[] inherited = Spread.Over(history.Years[yearsBack].Lines, Math.Max(0, worstDiscontinued), line =>
            line.LossAndLaeUnpaid + line.UnearnedPremiums
        );
        double[] borne = [.. worst.Select((loss, i) => Math.Max(0, loss) + inherited[i])];
        double losing = borne.Sum();
        int lastYear = history.Year - yearsBack;
        Trace? rows = ReserveHistories.TraceRows(
            LineCode.Total,
            lastYear,
            Math.Min(years + 1, history.Years.Length - yearsBack)
        );
        return Array.ConvertAll(borne, loss =>
            Term.Described(
                largest * RatioOrZero(loss, losing),
                $"the line's part of the largest accumulated operating loss in {rows}"
            )
        );
    }

    // The statutory gain after dividends, plus the rise in the equity in unearned premium. In the first year the rise is read off written less earned.
    private static double OperatingGain(LineAccounts line, LineAccounts? last)
    {
        double ratio = FundsMethods.EquityRatio(line.Traced).Value;
        double rise = last is null
            ? (line.PremiumsWritten - line.PremiumsEarned) * ratio
            : (line.UnearnedPremiums * ratio) - (last.UnearnedPremiums * FundsMethods.EquityRatio(last.Traced).Value);
        return (TradeResult.UnderwritingProfitOf(line.Traced) + rise).OrNull ?? 0;
    }
}
