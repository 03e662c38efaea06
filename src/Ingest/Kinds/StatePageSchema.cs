using Keepscore.Domain;
using Keepscore.Ingest.Headers;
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
}
