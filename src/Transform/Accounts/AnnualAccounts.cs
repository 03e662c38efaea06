namespace Keepscore.Transform.Accounts;

/// <summary>One year's IEE by line, in the order of the blank, with that year's statement if there is one.</summary>
internal sealed record AnnualAccounts(int Year, LineAccounts[] Lines, Statement? Statement)
{
    /// <summary>In restated accounts, the rows of business that the later year no longer has.</summary>
    public LineAccounts[] Discontinued { get; init; } = [];

    /// <summary>
    /// Puts a company's IEE rows beside its statement, and spreads the statement's balances over them.
    /// </summary>
    public static AnnualAccounts Of(int year, IeeLine[] rows, Statement? statement, SpreadBasis agentsBalancesBasis)
    {
        double[] agentsBalances = SpreadAgentsBalances(rows, statement, agentsBalancesBasis);
        double[] ceded = Spread.Over(rows, statement?.CededPremiumsPayable, row => row.CededPremiumsWritten);
        double[] contingent = Spread.Over(rows, statement?.ContingentCommissionsPayable, row => row.Commissions);
        double[] taxes = Spread.Over(rows, statement?.TaxesLicensesFeesPayable, row => row.TaxesLicensesFees);
        double[] dividends = Spread.Over(rows, statement?.DividendsPayable, row => row.PolicyholderDividends);
        double[] other = Spread.Over(rows, statement?.OtherExpensesPayable, row =>
            row.OtherAcquisition + row.GeneralExpenses
        );

        AgentsBalancesSource sourceIfNotFiled = statement?.AgentsBalances is null
            ? AgentsBalancesSource.None
            : AgentsBalancesSource.Spread;

        var lines = new LineAccounts[rows.Length];
        AccountsOrigin? origin = Tracing.IsOn ? new(lines, statement, agentsBalancesBasis) : null;
        for (int i = 0; i < lines.Length; i++)
        {
            IeeLine row = rows[i];
            bool filed = row.AgentsBalances is not null;
            Figures<IeeColumn> figures = filed
                ? row.Figures
                : row.Figures.With((IeeColumn.AgentsBalances, agentsBalances[i]));
            lines[i] = new(year, row.Line, figures)
            {
                Source = row.Source,
                Origin = origin,
                Payables = new(ceded[i], contingent[i], taxes[i], dividends[i], other[i]),
                AgentsBalancesSource = filed ? AgentsBalancesSource.Filed : sourceIfNotFiled,
            };
        }

        return new(year, lines, statement);
    }

    /// <summary>These accounts under a later year's lines.</summary>
    public AnnualAccounts RestatedTo(LineAccounts[] later)
    {
        if (Recoding.SameCodes(Lines, later))
        {
            return this;
        }

        IEnumerable<LineAccounts> ended = Lines.Where(old => !later.Any(line => line.Line.Overlaps(old.Line)));
        return this with { Lines = Recoding.Align(Lines, Year, later), Discontinued = [.. Discontinued, .. ended] };
    }

    // What the IEE does not account for goes to the lines that lack the column.
    private static double[] SpreadAgentsBalances(IeeLine[] rows, Statement? statement, SpreadBasis basis)
    {
        IeeLine[] lacking = [.. rows.Where(row => row.AgentsBalances is null)];
        double? unaccounted = statement?.AgentsBalances - rows.Sum(row => row.AgentsBalances);
        Func<IeeLine, double> weight = basis switch
        {
            SpreadBasis.UnearnedPremium => row => row.UnearnedPremiums,
            SpreadBasis.WrittenPremium => row => row.PremiumsWritten,
        };
        var shares = new Queue<double>(Spread.Over(lacking, unaccounted, weight));
        return [.. rows.Select(row => row.AgentsBalances ?? shares.Dequeue())];
    }
}
