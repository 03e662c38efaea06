using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Pricing;

/// <summary>An IEE line's flows and mean balances, each added over the latest three years or as many as there are.</summary>
internal sealed class RecentSums
{
    public Term Written { get; private set; }

    public Term Earned { get; private set; }

    public Term Losses { get; private set; }

    public Term CommissionsAndTaxes { get; private set; }

    public Term Dividends { get; private set; }

    public Term OtherExpenses { get; private set; }

    public Term PrepaidExpenses { get; private set; }

    public Term MeanUnearned { get; private set; }

    /// <summary>Agents' balances less ceded premiums payable.</summary>
    public Term MeanReceivable { get; private set; }

    public Term MeanReserves { get; private set; }

    public static RecentSums Of(LineHistory history)
    {
        var sums = new RecentSums();
        for (int back = 0; back < Math.Min(LineExperience.Years, history.YearCount); back++)
        {
            // The first year's closing balances stand for its means.
            LineAccounts closing = history.YearsBack(back)!;
            using var place = Tracing.At(closing.Year, closing.Line);
            sums.Add(closing.Traced, new(history.YearsBack(back + 1) ?? closing, closing));
        }

        return sums;
    }

    private void Add(TracedLine line, LineBalances balances)
    {
        Written += line.PremiumsWritten;
        Earned += line.PremiumsEarned;
        Losses += line.LossAndLaeIncurred;
        CommissionsAndTaxes += line.Commissions + line.TaxesLicensesFees;
        Dividends += line.PolicyholderDividends;
        OtherExpenses += line.OtherAcquisition + line.GeneralExpenses;
        PrepaidExpenses += line.PrepaidExpenses;
        MeanUnearned += balances.MeanUnearnedPremiums;
        MeanReceivable += balances.MeanAgentsBalances - balances.MeanCededPremiumsPayable;
        MeanReserves += balances.MeanLossReserves;
    }
}
