namespace Keepscore.Transform.Accounts;

/// <summary>A line's amounts of one year, as terms for formulas that explain themselves.</summary>
internal readonly struct TracedLine(LineAccounts accounts)
{
    public int Year => accounts.Year;

    public LineCode Line => accounts.Line;

    public Term PremiumsWritten => Filed("premiums_written", accounts.PremiumsWritten);

    public Term PremiumsEarned => Filed("premiums_earned", accounts.PremiumsEarned);

    public Term UnearnedPremiums => Filed("unearned_premiums", accounts.UnearnedPremiums);

    public Term PolicyholderDividends => Filed("policyholder_dividends", accounts.PolicyholderDividends);

    public Term LossAndLaeIncurred => Filed("loss_and_lae_incurred", accounts.LossAndLaeIncurred);

    public Term AoIncurred => Filed("ao_incurred", accounts.AoIncurred);

    public Term LossAndLaeUnpaid => Filed("loss_and_lae_unpaid", accounts.LossAndLaeUnpaid);

    public Term UndiscountedReserves => Filed("undiscounted_reserves", accounts.UndiscountedReserves);

    public Term Commissions => Filed("commissions", accounts.Commissions);

    public Term TaxesLicensesFees => Filed("taxes_licenses_fees", accounts.TaxesLicensesFees);

    public Term OtherAcquisition => Filed("other_acquisition", accounts.OtherAcquisition);

    public Term GeneralExpenses => Filed("general_expenses", accounts.GeneralExpenses);

    public Term UnderwritingExpenses => Filed("underwriting_expenses", accounts.UnderwritingExpenses);

    public Term PrepaidExpenses => Filed("prepaid_expenses", accounts.PrepaidExpenses);

    public Term OtherIncome => Filed("other_income", accounts.OtherIncome);

    public Term CededPremiumsPayable => Spread("ceded_premiums_payable", accounts.Payables.CededPremiums);

    public Term ContingentCommissionsPayable =>
        Spread("contingent_commissions_payable", accounts.Payables.ContingentCommissions);

    public Term TaxesLicensesFeesPayable => Spread("taxes_licenses_fees_payable", accounts.Payables.TaxesLicensesFees);

    /// <summary>Contingent commissions, taxes and dividends payable.</summary>
    public Term ExpensesPayable => Spread("expenses_payable", accounts.Payables.Expenses);

    public Term AgentsBalances
    {
        get
        {
            if (!Tracing.IsOn || accounts.AgentsBalancesSource is null or AgentsBalancesSource.Filed)
            {
                return Filed("agents_balances", accounts.UncollectedPremiums);
            }

            Term share = Spread("agents_balances", accounts.UncollectedPremiums);
            return accounts.AgentsBalancesSource == AgentsBalancesSource.None
                ? share
                : new(share.Value, WithSpreadSetting((InputTrace)share.Trace!));
        }
    }

    // The accounts do not keep the basis that they were spread on, so the explanation looks it up by its key.
    private static InputTrace WithSpreadSetting(InputTrace share)
    {
        var setting = new RunSettingOrigin(nameof(Assumptions.AgentsBalancesSpread));
        return new(share.Name, share.Value, [.. share.Origins, setting]);
    }

    private Term Filed(string name, double? amount) => Given.Filed(name, amount, Exhibit.NetIee, Year, Line);

    // The line's share of a balance in the statement rests on every line's row, unless there is nothing to share.
    private Term Spread(string name, double share)
    {
        if (!Tracing.IsOn)
        {
            return share;
        }

        var own = (InputTrace)Filed(name, share).Trace!;
        var statement = new FilingOrigin(Exhibit.Statement, Year, LineCode.Total);
        var lines = new FilingOrigin(Exhibit.NetIee, Year, share == 0 ? Line : LineCode.Total);
        return new(share, new InputTrace(own.Name, share, statement, lines));
    }
}
