using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Rows;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Kinds;

/// <summary>The annual statement's company-wide amounts: one row for each company and year.</summary>
internal sealed class StatementSchema : FilingSchema
{
    public StatementSchema()
        : base(InputKind.Statement, "statement", Names.All<StatementColumn>())
    {
        RequiredKeys = [Key.CompanyCode, Key.Year];
        OptionalKeys = [Key.GroupCode, Key.GroupName];
        Required = Places(StatementColumn.Surplus, StatementColumn.NetInvestmentIncome);
        Costs = Places(
            StatementColumn.LossesIncurred,
            StatementColumn.LaeIncurred,
            StatementColumn.UnderwritingExpenses,
            StatementColumn.PolicyholderDividends
        );
        Addends = Places(
            StatementColumn.RealizedGains,
            StatementColumn.CapitalGainsTax,
            StatementColumn.UnrealizedGains,
            StatementColumn.AgentsBalances,
            StatementColumn.CededPremiumsPayable,
            StatementColumn.ContingentCommissionsPayable,
            StatementColumn.TaxesLicensesFeesPayable,
            StatementColumn.DividendsPayable,
            StatementColumn.OtherExpensesPayable,
            StatementColumn.AffiliatedInsurerStock,
            StatementColumn.AffiliatedInsurerDividends,
            StatementColumn.NonAdmittedAssets,
            StatementColumn.NonPremiumLiabilities,
            StatementColumn.ReinsuranceFundsHeld,
            StatementColumn.ReinsuranceFundsDeposited,
            StatementColumn.UninvestedAssets
        );
    }

    public override TableReader Open(TableContext table) => new StatementTable(table);

    public override Exhibit ExhibitOf(RowKey key) => Exhibit.Statement;

    public override string? Without(int amount) =>
        amount == (int)StatementColumn.AgentsBalances ? "only the IEE's are used" : null;
}
