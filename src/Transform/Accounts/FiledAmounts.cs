namespace Keepscore.Transform.Accounts;

/// <summary>What a line's accounts were made from. It is kept only while tracing is on.</summary>
/// <param name="Lines">For a total, its lines. For a company's own row, all the rows of its year.</param>
/// <param name="Statement">That whose balances were spread over those rows.</param>
internal sealed record AccountsOrigin(
    LineAccounts[] Lines,
    Statement? Statement = null,
    SpreadBasis AgentsBasis = default
);

/// <summary>
/// The traces of a line's amounts. An explanation shows each as an input. Its derivation lets a workbook go on to the
/// filed cells, so that changing one of those moves all that rests on it.
/// </summary>
internal static class FiledAmounts
{
    public static Term Cell(LineAccounts accounts, IeeColumn column) =>
        Input(
            accounts,
            Names.Of(column),
            accounts.Figures.OrZero(column),
            OfLines(accounts, line => Cell(line, column))
        );

    public static Term Added(LineAccounts accounts, string name, double amount, Func<TracedLine, Term> parts) =>
        Input(accounts, name, amount, () => parts(accounts.Traced));

    /// <summary>The line's share of a balance in the statement.</summary>
    public static Term Shared(
        LineAccounts accounts,
        StatementColumn balance,
        Func<Payables, double> share,
        Func<TracedLine, Term> weight
    )
    {
        Func<Term>? derivation = accounts.Origin is { Statement: { } statement } year
            ? () => statement.Traced.OrZero(balance) * ShareOf(accounts, year.Lines, weight)
            : OfLines(accounts, line => Shared(line, balance, share, weight));
        double amount = share(accounts.Payables);
        return Input(accounts, Names.Of(balance), amount, derivation, SpreadRows(accounts, amount));
    }

    public static Term ExpensesPayable(LineAccounts accounts)
    {
        TracedLine line = accounts.Traced;
        double amount = accounts.Payables.Expenses;
        Term Parts() => line.ContingentCommissionsPayable + line.TaxesLicensesFeesPayable + line.DividendsPayable;
        return Input(accounts, "expenses_payable", amount, Parts, SpreadRows(accounts, amount));
    }

    public static Term AgentsBalances(LineAccounts accounts)
    {
        double amount = accounts.UncollectedPremiums;
        Func<Term>? derivation = accounts
            is { AgentsBalancesSource: AgentsBalancesSource.Spread, Origin: { Statement: not null } year }
            ? () => SpreadAgentsBalances(accounts, year)
            : OfLines(accounts, AgentsBalances);
        Origin[]? origins = (accounts.AgentsBalancesSource ?? AgentsBalancesSource.Filed) switch
        {
            AgentsBalancesSource.Filed => null,
            AgentsBalancesSource.None => SpreadRows(accounts, amount),
            AgentsBalancesSource.Spread or AgentsBalancesSource.Mixed =>
            [
                .. SpreadRows(accounts, amount),
                new RunSettingOrigin(nameof(Assumptions.AgentsBalancesSpread)),
            ],
        };
        return Input(accounts, "agents_balances", amount, derivation, origins);
    }

    private static Term Input(
        LineAccounts accounts,
        string name,
        double amount,
        Func<Term>? derivation,
        Origin[]? origins = null
    )
    {
        var own = (InputTrace)
            Given.Filed(name, Arithmetic.OrNull(amount), Exhibit.NetIee, accounts.Year, accounts.Line).Trace!;
        return new(
            amount,
            new InputTrace(own.Name, own.Value, origins ?? [.. own.Origins])
            {
                Line = accounts.Line,
                Derivation = derivation,
            }
        );
    }

    // A share rests on every line's row, unless there is nothing to share.
    private static Origin[] SpreadRows(LineAccounts accounts, double share) =>
        [
            new FilingOrigin(Exhibit.Statement, accounts.Year, LineCode.Total),
            new FilingOrigin(Exhibit.NetIee, accounts.Year, share == 0 ? accounts.Line : LineCode.Total),
        ];

    private static Func<Term>? OfLines(LineAccounts accounts, Func<LineAccounts, Term> amount) =>
        accounts is { Line.IsTotal: true, Origin.Lines: var lines } ? () => SumOf(lines, amount) : null;

    private static Term SpreadAgentsBalances(LineAccounts accounts, AccountsOrigin year)
    {
        LineAccounts[] filed = Array.FindAll(year.Lines, line =>
            line.AgentsBalancesSource == AgentsBalancesSource.Filed
        );
        Term rest = year.Statement!.Traced.OrZero(StatementColumn.AgentsBalances) - SumOf(filed, AgentsBalances);
        Func<TracedLine, Term> weight = year.AgentsBasis switch
        {
            SpreadBasis.UnearnedPremium => line => line.UnearnedPremiums,
            SpreadBasis.WrittenPremium => line => line.PremiumsWritten,
        };
        return rest * ShareOf(accounts, [.. year.Lines.Except(filed)], weight);
    }

    // As in Spread.Over, which goes by written premium where no line has a weight.
    private static Term ShareOf(LineAccounts accounts, LineAccounts[] lines, Func<TracedLine, Term> weight)
    {
        using var place = Tracing.At(accounts.Year, LineCode.Total);
        Func<TracedLine, Term> basis = lines.Any(line => weight(line.Traced).Value > 0)
            ? weight
            : line => line.PremiumsWritten;
        return Max(0, basis(accounts.Traced))
            / SumOf(lines, line => Max(0, basis(line.Traced))).Named("weights", "what a balance is spread by");
    }
}
