using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Rows;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Kinds;

/// <summary>The state pages, which are direct business: one row for each company, year, state and line.</summary>
internal sealed class StatePageSchema : FilingSchema
{
    public StatePageSchema()
        : base(InputKind.StatePage, "state page", Names.All<StateColumn>())
    {
        RequiredKeys = [Key.CompanyCode, Key.Year, Key.State, Key.Line];
        Required = Places(StateColumn.PremiumsEarned, StateColumn.LossesIncurred);
        Costs = Places(
            StateColumn.PolicyholderDividends,
            StateColumn.LossesIncurred,
            StateColumn.DccIncurred,
            StateColumn.Commissions,
            StateColumn.TaxesLicensesFees
        );
        ZeroWhenEmpty = [.. Enumerable.Range(0, Amounts.Length)];
        Addends = [.. ZeroWhenEmpty.Except(Required)];
        Basis = Basis.Direct;
    }

    public override TableReader Open(TableContext table) => new StatePageTable(table);

    public override Exhibit ExhibitOf(RowKey key) => Exhibit.StatePage;

    public override string? Without(int amount) =>
        (StateColumn)amount switch
        {
            StateColumn.PremiumsEarned or StateColumn.LossesIncurred => null,
            StateColumn.PremiumsWritten => "earned premium stands in as the base of expenses",
            StateColumn.LossesUnpaid => "the payment date is not the state's own",
            StateColumn.DccUnpaid => "the payment date rests on losses alone",
            StateColumn.UnearnedPremiums
            or StateColumn.PolicyholderDividends
            or StateColumn.DccIncurred
            or StateColumn.Commissions
            or StateColumn.TaxesLicensesFees => "countrywide or assumed ratios stand in",
        };
}
