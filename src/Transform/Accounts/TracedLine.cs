namespace Keepscore.Transform.Accounts;

/// <summary>A line's amounts of one year, as terms for formulas that explain themselves.</summary>
internal readonly struct TracedLine(LineAccounts accounts)
{
    public int Year => accounts.Year;

    public LineCode Line => accounts.Line;

    public Term PremiumsWritten => this[IeeColumn.PremiumsWritten];

    public Term PremiumsEarned => this[IeeColumn.PremiumsEarned];

    public Term UnearnedPremiums => this[IeeColumn.UnearnedPremiums];

    public Term PolicyholderDividends => this[IeeColumn.PolicyholderDividends];

    public Term AoIncurred => this[IeeColumn.AoIncurred];

    public Term Commissions => this[IeeColumn.Commissions];

    public Term TaxesLicensesFees => this[IeeColumn.TaxesLicensesFees];

    public Term OtherAcquisition => this[IeeColumn.OtherAcquisition];

    public Term GeneralExpenses => this[IeeColumn.GeneralExpenses];

    public Term OtherIncome => this[IeeColumn.OtherIncome];

    public Term LossAndLaeIncurred =>
        Added("loss_and_lae_incurred", accounts.LossAndLaeIncurred ?? double.NaN, static line =>
            line[IeeColumn.LossesIncurred] + line[IeeColumn.DccIncurred] + line.AoIncurred
        );

    public Term LossAndLaeUnpaid =>
        Added("loss_and_lae_unpaid", accounts.LossAndLaeUnpaid, static line =>
            line[IeeColumn.LossesUnpaid] + line[IeeColumn.DccUnpaid] + line[IeeColumn.AoUnpaid]
        );

    public Term UndiscountedReserves =>
        Added("undiscounted_reserves", accounts.UndiscountedReserves, static line =>
            line.LossAndLaeUnpaid + line[IeeColumn.ReserveDiscount]
        );

    public Term UnderwritingExpenses =>
        Added("underwriting_expenses", accounts.UnderwritingExpenses, static line =>
            line.AcquisitionExpenses + line.GeneralExpenses
        );

    public Term PrepaidExpenses =>
        Added("prepaid_expenses", accounts.PrepaidExpenses, static line =>
            line.AcquisitionExpenses + (line.GeneralExpenses / 2)
        );

    public Term CededPremiumsPayable =>
        Shared(
            StatementColumn.CededPremiumsPayable,
            static payables => payables.CededPremiums,
            static line => line[IeeColumn.CededPremiumsWritten]
        );

    public Term ContingentCommissionsPayable =>
        Shared(
            StatementColumn.ContingentCommissionsPayable,
            static payables => payables.ContingentCommissions,
            static line => line.Commissions
        );

    public Term TaxesLicensesFeesPayable =>
        Shared(
            StatementColumn.TaxesLicensesFeesPayable,
            static payables => payables.TaxesLicensesFees,
            static line => line.TaxesLicensesFees
        );

    public Term DividendsPayable =>
        Shared(
            StatementColumn.DividendsPayable,
            static payables => payables.Dividends,
            static line => line.PolicyholderDividends
        );

    public Term OtherExpensesPayable =>
        Shared(
            StatementColumn.OtherExpensesPayable,
            static payables => payables.OtherExpenses,
            static line => line.OtherAcquisition + line.GeneralExpenses
        );

    /// <summary>Contingent commissions, taxes and dividends payable.</summary>
    public Term ExpensesPayable => Tracing.IsOn ? FiledAmounts.ExpensesPayable(accounts) : accounts.Payables.Expenses;

    public Term AgentsBalances => Tracing.IsOn ? FiledAmounts.AgentsBalances(accounts) : accounts.UncollectedPremiums;

    private Term AcquisitionExpenses => Commissions + TaxesLicensesFees + OtherAcquisition;

    private Term this[IeeColumn column] =>
        Tracing.IsOn ? FiledAmounts.Cell(accounts, column) : accounts.Figures.OrZero(column);

    private Term Added(string name, double amount, Func<TracedLine, Term> parts) =>
        Tracing.IsOn ? FiledAmounts.Added(accounts, name, amount, parts) : amount;

    private Term Shared(StatementColumn balance, Func<Payables, double> share, Func<TracedLine, Term> weight) =>
        Tracing.IsOn ? FiledAmounts.Shared(accounts, balance, share, weight) : share(accounts.Payables);
}
