using Keepscore.Transform.Accounts;

namespace Keepscore.Transform.Filers;

/// <summary>Adds companies' accounts of one year.</summary>
internal sealed class AnnualAccountsSum(int year)
{
    private readonly LineSum _lines = new(year);
    private readonly LineSum _discontinued = new(year);
    private readonly double[] _statement = new double[Figures<StatementColumn>.Count];
    private bool _statementsKnown = true;
    private bool _assetsKnown = true;
    private bool _bondsKnown = true;

    /// <summary>The size of the companies added, by whatever measure they were given.</summary>
    public double Weight { get; private set; }

    public void Add(AnnualAccounts accounts, double weight)
    {
        Weight += weight;
        _lines.Add(accounts.Lines);
        _discontinued.Add(accounts.Discontinued);
        _statementsKnown &= accounts.Statement is not null;
        _assetsKnown &= accounts.Statement?.InvestedAssets is not null;
        _bondsKnown &= accounts.Statement?.HasBondValues == true;
        accounts.Statement?.Figures.AddKnownTo(_statement);
    }

    // Stock in affiliated insurers is their surplus over again, and its dividends their income over again.
    public AnnualAccounts ToAccounts()
    {
        var sum = new Statement(year, Figures<StatementColumn>.Own(_statement));
        Figures<StatementColumn> consolidated = sum.Figures.With(
            (StatementColumn.Surplus, sum.Surplus - sum.AffiliatedInsurerStock),
            (StatementColumn.InvestedAssets, _assetsKnown ? sum.InvestedAssets - sum.AffiliatedInsurerStock : null),
            (StatementColumn.BondsFairValue, _bondsKnown ? sum.Figures[StatementColumn.BondsFairValue] : null),
            (StatementColumn.NetInvestmentIncome, sum.NetInvestmentIncome - sum.AffiliatedInsurerDividends)
        );
        return new(year, _lines.ToLines(), _statementsKnown ? new(year, consolidated) : null)
        {
            Discontinued = _discontinued.ToLines(),
        };
    }
}
