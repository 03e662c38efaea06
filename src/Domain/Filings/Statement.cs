namespace Keepscore.Domain;

/// <summary>One year's company-wide figures from the annual statement, in dollars.</summary>
internal sealed record Statement(int Year, Figures<StatementColumn> Figures)
{
    public SourceRow Source { get; init; }

    /// <summary>The group that the company belonged to in this year, if any.</summary>
    public string? GroupCode { get; init; }

    public string? GroupName { get; init; }

    public TracedStatement Traced => new(this);

    public double Surplus => Figures.OrZero(StatementColumn.Surplus);

    public double NetInvestmentIncome => Figures.OrZero(StatementColumn.NetInvestmentIncome);

    public double RealizedGains => Figures.OrZero(StatementColumn.RealizedGains);

    public double CapitalGainsTax => Figures.OrZero(StatementColumn.CapitalGainsTax);

    public double UnrealizedGains => Figures.OrZero(StatementColumn.UnrealizedGains);

    public double? AgentsBalances => Figures[StatementColumn.AgentsBalances];

    public double CededPremiumsPayable => Figures.OrZero(StatementColumn.CededPremiumsPayable);

    public double ContingentCommissionsPayable => Figures.OrZero(StatementColumn.ContingentCommissionsPayable);

    public double TaxesLicensesFeesPayable => Figures.OrZero(StatementColumn.TaxesLicensesFeesPayable);

    public double DividendsPayable => Figures.OrZero(StatementColumn.DividendsPayable);

    public double OtherExpensesPayable => Figures.OrZero(StatementColumn.OtherExpensesPayable);

    public double? InvestedAssets => Figures[StatementColumn.InvestedAssets];

    public bool HasBondValues =>
        (Figures[StatementColumn.BondsFairValue] - Figures[StatementColumn.BondsCarryingValue]) is not null;

    public double AffiliatedInsurerStock => Figures.OrZero(StatementColumn.AffiliatedInsurerStock);

    public double AffiliatedInsurerDividends => Figures.OrZero(StatementColumn.AffiliatedInsurerDividends);

    public double NonAdmittedAssets => Figures.OrZero(StatementColumn.NonAdmittedAssets);

    public double NonPremiumLiabilities => Figures.OrZero(StatementColumn.NonPremiumLiabilities);

    public double ReinsuranceFundsHeld => Figures.OrZero(StatementColumn.ReinsuranceFundsHeld);

    public double ReinsuranceFundsDeposited => Figures.OrZero(StatementColumn.ReinsuranceFundsDeposited);

    public double UninvestedAssets => Figures.OrZero(StatementColumn.UninvestedAssets);
}
