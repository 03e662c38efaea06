using Keepscore.Transform.Accounts;
using Keepscore.Transform.Filers;
using static Keepscore.Domain.StatementColumn;

namespace Keepscore.Compute.Iris;

/// <summary>
/// A company's totals of one year. Each is the statement's, or else what the other exhibits give, or else unknown.
/// </summary>
internal sealed class CompanyYear(Filer company, int year)
{
    private readonly Statement? _statement = company.Statements.GetValueOrDefault(year);
    private readonly LineAccounts[]? _net = company.HistoryOf(year)?.Closing.Lines;

    public CompanyYear Prior => field ??= new(company, year - 1);

    public Term Surplus => this[StatementColumn.Surplus];

    public Term NetWritten => OrIee(PremiumsWritten, line => line.PremiumsWritten);

    public Term NetEarned => OrIee(PremiumsEarned, line => line.PremiumsEarned);

    public Term GrossWritten => (DirectWritten + this[AssumedPremiumsWritten]).Or(NetWritten + CededInIee);

    public Term CededWritten => (DirectWritten + this[AssumedPremiumsWritten] - NetWritten).Or(CededInIee);

    public Term LossesLaeAndDividends =>
        OrIee(LossesIncurred, line => line.LossesIncurred)
        + OrIee(LaeIncurred, line => line.DccIncurred + line.AoIncurred)
        + OrIee(PolicyholderDividends, line => line.PolicyholderDividends).Or(0);

    public Term ExpensesLessOtherIncome =>
        OrIee(UnderwritingExpenses, ExpensesIfGiven) - OrIee(OtherIncome, line => line.OtherIncome).Or(0);

    public Term UnpaidLosses => OrIee(LossesUnpaid, line => line.LossesUnpaid);

    public Term Reserves => UnpaidLosses + OrIee(LaeUnpaid, line => line.DccUnpaid + line.AoUnpaid);

    public Term InvestedFunds => this[InvestedAssets] + OrZero(AccruedInvestmentIncome) - OrZero(BorrowedMoney);

    public Term BalancesInCollection =>
        this[AgentsBalancesInCollection].Or(this[AgentsBalances] - this[DeferredAgentsBalances]);

    public Term DeferredBalances =>
        this[DeferredAgentsBalances].Or(this[AgentsBalances] - this[AgentsBalancesInCollection]);

    public Term OneYearDevelopment => OrTriangles(OneYearReserveDevelopment, 1);

    public Term TwoYearDevelopment => OrTriangles(TwoYearReserveDevelopment, 2);

    private Term CededInIee => OfIee("ceded_premiums_written", line => line.Figures[IeeColumn.CededPremiumsWritten]);

    private Term DirectWritten
    {
        get
        {
            Term filed = this[DirectPremiumsWritten];
            if (filed.IsKnown)
            {
                return filed;
            }

            double? sum = company
                .Direct.FirstOrDefault(direct => direct.Year == year)
                ?.Direct.Sum(line => line.PremiumsWritten);
            return filed.Or(Given.Filed("direct_premiums_written", sum, Exhibit.DirectIee, year, LineCode.Total));
        }
    }

    /// <summary>An amount of the statement, which is unknown where it is not given.</summary>
    public Term this[StatementColumn column] =>
        Given.Filed(Names.Of(column), _statement?.Figures[column], Exhibit.Statement, year, LineCode.Total);

    /// <summary>An adjustment that most companies have none of.</summary>
    public Term OrZero(StatementColumn column) => _statement?.Traced.OrZero(column) ?? this[column];

    private static double? ExpensesIfGiven(LineAccounts line) =>
        (line.Figures[IeeColumn.Commissions] ?? line.Figures[IeeColumn.GeneralExpenses]) is null
            ? null
            : line.UnderwritingExpenses;

    private Term OrIee(StatementColumn column, Func<LineAccounts, double?> amount)
    {
        Term filed = this[column];
        return filed.IsKnown ? filed : filed.Or(OfIee(Names.Of(column), amount));
    }

    private Term OfIee(string name, Func<LineAccounts, double?> amount) =>
        Given.Filed(name, _net?.SumIfKnown(amount), Exhibit.NetIee, year, LineCode.Total);

    private Term OrTriangles(StatementColumn column, int years)
    {
        Term filed = this[column];
        if (filed.IsKnown || company.HasSuspectTriangle(year, LineCode.Total))
        {
            return filed;
        }

        return filed.Or(ReserveDevelopment.Of(company, year, years, UnpaidLosses));
    }
}
