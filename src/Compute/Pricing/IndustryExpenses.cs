using Keepscore.Transform.Accounts;
using Keepscore.Transform.Filers;

namespace Keepscore.Compute.Pricing;

/// <summary>A line's expense ratios over all the IEEs of a run.</summary>
internal static class IndustryExpenses
{
    // Beyond this share of premium the filers are starting up or running off, and say nothing of anyone else.
    private const double MostExpenses = 0.8;

    /// <summary>From Part II, or else Part III, of the nearest year that shows a going concern; null if none does.</summary>
    public static AssumedExpenses? Nearest(Filer industry, LineCode line, int year)
    {
        var net = industry.Years.Select(history => (history.Year, history.Closing.Lines, Exhibit: Exhibit.NetIee));
        var direct = industry.Direct.Select(filed => (filed.Year, Lines: filed.Direct, Exhibit: Exhibit.DirectIee));
        return net.Concat(direct)
            .OrderBy(filed => Math.Abs(filed.Year - year))
            .Select(filed => Of(filed.Lines, line, filed.Year, filed.Exhibit))
            .FirstOrDefault(expenses => expenses is not null);
    }

    private static AssumedExpenses? Of(LineAccounts[] rows, LineCode line, int year, Exhibit exhibit)
    {
        LineAccounts sum = LineAccounts.Total(year, rows.Where(row => row.Line.Overlaps(line))) with { Line = line };
        if (sum.PremiumsWritten <= 0 || sum.PremiumsEarned <= 0 || sum.LossesIncurred is not > 0)
        {
            return null;
        }

        Term Filed(string name, double? amount)
        {
            Term filed = Given.Filed($"industry_{name}", amount, exhibit, year, line);
            return new(filed.Value, filed.Trace?.OfIndustry());
        }

        Term written = Filed("premiums_written", sum.PremiumsWritten);
        Term earned = Filed("premiums_earned", sum.PremiumsEarned);
        Term losses = Filed("losses_incurred", sum.LossesIncurred);
        Term dcc = Filed("dcc_incurred", sum.DccIncurred);
        var expenses = new AssumedExpenses(AssumedSource.RunIee)
        {
            Commissions = Filed("commissions", sum.Commissions) / written,
            Taxes = Filed("taxes_licenses_fees", sum.TaxesLicensesFees) / written,
            OtherAcquisition = Filed("other_acquisition", sum.OtherAcquisition) / written,
            General = Filed("general_expenses", sum.GeneralExpenses) / written,
            Dividends = Filed("policyholder_dividends", sum.PolicyholderDividends) / earned,
            AoToLoss = Ratio(Filed("ao_incurred", sum.AoIncurred), losses + dcc),
            DccToLoss = dcc / losses,
            UnearnedToEarned = Max(0, Filed("unearned_premiums", sum.UnearnedPremiums) / earned),
            ReceivableToEarned = Max(0, Receivable(sum, exhibit) / earned),
        };
        bool isGoingConcern =
            expenses.Total.Value is > 0 and <= MostExpenses
            && expenses.AoToLoss.Value is >= 0 and <= 1
            && expenses.DccToLoss.Value is >= 0 and <= 2;
        return isGoingConcern ? expenses : null;
    }

    // Agents' balances and ceded premiums payable may have been spread from the statement over all lines.
    private static Term Receivable(LineAccounts sum, Exhibit exhibit)
    {
        Term receivable =
            exhibit == Exhibit.NetIee
                ? sum.Traced.AgentsBalances - sum.Traced.CededPremiumsPayable
                : Given.Filed("agents_balances", sum.UncollectedPremiums, exhibit, sum.Year, sum.Line);
        return new(receivable.Value, receivable.Trace?.OfIndustry());
    }
}
