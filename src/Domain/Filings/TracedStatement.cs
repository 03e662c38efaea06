namespace Keepscore.Domain;

/// <summary>A statement's amounts, as terms for formulas that explain themselves.</summary>
internal readonly struct TracedStatement(Statement statement)
{
    public Term Surplus => OrZero(StatementColumn.Surplus);

    public Term NetInvestmentIncome => OrZero(StatementColumn.NetInvestmentIncome);

    public Term UnrealizedGains => OrZero(StatementColumn.UnrealizedGains);

    public Term InvestedAssets => this[StatementColumn.InvestedAssets];

    public Term RealizedGainsBeforeTax =>
        OrZero(StatementColumn.RealizedGains) + OrZero(StatementColumn.CapitalGainsTax);

    /// <summary>Investment income and realized gains, before the tax that page 4 nets out of those gains.</summary>
    public Term StatutoryGain =>
        (NetInvestmentIncome + OrZero(StatementColumn.RealizedGains) + OrZero(StatementColumn.CapitalGainsTax)).Named(
            "statutory_gain",
            "Feldblum, data item 9"
        );

    /// <summary>Any amount, which is unknown where the statement does not give it.</summary>
    public Term this[StatementColumn column] => Filed(column, statement.Figures[column]);

    public Term OrZero(StatementColumn column) => Filed(column, statement.Figures.OrZero(column));

    private Term Filed(StatementColumn column, double? amount) =>
        Given.Filed(Names.Of(column), amount, Exhibit.Statement, statement.Year, LineCode.Total);
}
