namespace Keepscore.Transform.Accounts;

/// <summary>The statement's company-wide liabilities, as spread to one line.</summary>
internal readonly record struct Payables(
    double CededPremiums,
    double ContingentCommissions,
    double TaxesLicensesFees,
    double Dividends,
    double OtherExpenses
)
{
    /// <summary>The three that Woll's expenses paid are measured by.</summary>
    public double Expenses => ContingentCommissions + TaxesLicensesFees + Dividends;

    public double Total => CededPremiums + Expenses + OtherExpenses;

    public Payables Plus(Payables other) =>
        new(
            CededPremiums + other.CededPremiums,
            ContingentCommissions + other.ContingentCommissions,
            TaxesLicensesFees + other.TaxesLicensesFees,
            Dividends + other.Dividends,
            OtherExpenses + other.OtherExpenses
        );
}

internal enum AgentsBalancesSource
{
    /// <summary>Neither the IEE nor the statement gives them, and they count as zero.</summary>
    None,
    Filed,
    Spread,

    /// <summary>The sources of a sum's parts differ.</summary>
    Mixed,
}

/// <summary>An IEE row together with its share of the statement's balances.</summary>
internal sealed record LineAccounts(int Year, LineCode Line, Figures<IeeColumn> Figures) : IeeLine(Year, Line, Figures)
{
    public Payables Payables { get; init; }

    /// <summary>Null in a line that had no row this year.</summary>
    public AgentsBalancesSource? AgentsBalancesSource { get; init; }

    public AccountsOrigin? Origin { get; init; }

    /// <summary>Agents' balances, filed or spread.</summary>
    public double UncollectedPremiums => AgentsBalances ?? 0;

    /// <summary>Commissions, taxes, other acquisition and half of general expense (Feldblum, component 2).</summary>
    public double PrepaidExpenses => Commissions + TaxesLicensesFees + OtherAcquisition + (GeneralExpenses / 2);

    /// <summary>Prepaid expenses to written premium; zero without written premium.</summary>
    public double PrepaidRatio => RatioOrZero(PrepaidExpenses, PremiumsWritten);

    public TracedLine Traced => new(this);

    public bool HasBalances =>
        LossAndLaeUnpaid != 0 || UnearnedPremiums != 0 || UncollectedPremiums != 0 || Payables.Total != 0;

    public static LineAccounts Zero(int year, LineCode line) => new(year, line, Figures<IeeColumn>.Zero);

    public static LineAccounts Total(int year, IEnumerable<LineAccounts> lines)
    {
        LineAccounts total = lines.Aggregate(Zero(year, LineCode.Total), (sum, line) => sum.Plus(line));
        return Tracing.IsOn ? total with { Origin = new([.. lines]) } : total;
    }

    public static AgentsBalancesSource? Combine(AgentsBalancesSource? one, AgentsBalancesSource? other) =>
        one is null || other is null || one == other ? one ?? other : Accounts.AgentsBalancesSource.Mixed;

    public LineAccounts Plus(LineAccounts other) =>
        new(Year, Line, Figures.Plus(other.Figures))
        {
            Payables = Payables.Plus(other.Payables),
            AgentsBalancesSource = Combine(AgentsBalancesSource, other.AgentsBalancesSource),
        };
}
