using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Pricing;

/// <summary>An IEE line's flows and mean balances, each added over the latest three years or as many as there are.</summary>
internal sealed class RecentSums
{
    public List<LineAccounts> Rows { get; } = new(LineExperience.Years + 1);

    public int Years { get; private set; }

    public double Written { get; private set; }

    public double Earned { get; private set; }

    public double? Losses { get; private set; } = 0;

    public double CommissionsAndTaxes { get; private set; }

    public double Dividends { get; private set; }

    public double OtherExpenses { get; private set; }

    public double PrepaidExpenses { get; private set; }

    public double MeanUnearned { get; private set; }

    /// <summary>Agents' balances less ceded premiums payable.</summary>
    public double MeanReceivable { get; private set; }

    public double MeanReserves { get; private set; }

    public static RecentSums Of(AccountsHistory history, int place)
    {
        var sums = new RecentSums { Years = Math.Min(LineExperience.Years, history.Years.Count) };
        for (int back = 0; back < sums.Years; back++)
        {
            // The first year's closing balances stand for its means.
            LineAccounts line = history.Line(place, back)!;
            var balances = LineBalances.Of(history.Line(place, back + 1) ?? line, line);
            sums.Rows.Add(line);
            sums.Written += line.PremiumsWritten;
            sums.Earned += line.PremiumsEarned;
            sums.Losses += line.LossAndLaeIncurred;
            sums.CommissionsAndTaxes += line.Commissions + line.TaxesLicensesFees;
            sums.Dividends += line.PolicyholderDividends;
            sums.OtherExpenses += line.OtherAcquisition + line.GeneralExpenses;
            sums.PrepaidExpenses += line.PrepaidExpenses;
            sums.MeanUnearned += balances.MeanUnearnedPremiums;
            sums.MeanReceivable += balances.MeanAgentsBalances - balances.MeanCededPremiumsPayable;
            sums.MeanReserves += balances.MeanLossReserves;
        }

        if (history.Line(place, sums.Years) is { } opening)
        {
            sums.Rows.Add(opening);
        }

        return sums;
    }
}
