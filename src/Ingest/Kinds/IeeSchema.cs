using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Clues;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Rows;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Kinds;

/// <summary>The Insurance Expense Exhibit: one row for each company, year, line and basis.</summary>
internal sealed class IeeSchema : FilingSchema
{
    public IeeSchema()
        : base(InputKind.Iee, "IEE", Names.All<IeeColumn>())
    {
        RequiredKeys = [Key.CompanyCode, Key.Year, Key.Line];
        OptionalKeys = [Key.Basis];
        Required = Places(
            IeeColumn.PremiumsWritten,
            IeeColumn.PremiumsEarned,
            IeeColumn.LossesUnpaid,
            IeeColumn.UnearnedPremiums
        );
        Costs = Places(
            IeeColumn.PolicyholderDividends,
            IeeColumn.LossesIncurred,
            IeeColumn.DccIncurred,
            IeeColumn.AoIncurred,
            IeeColumn.Commissions,
            IeeColumn.TaxesLicensesFees,
            IeeColumn.OtherAcquisition,
            IeeColumn.GeneralExpenses
        );
        int[] optional = Places(
            IeeColumn.FiledPretaxProfit,
            IeeColumn.FiledGainOnInsuranceFunds,
            IeeColumn.FiledProfitOnInsurance,
            IeeColumn.FiledGainOnSurplus,
            IeeColumn.FiledTotalProfit,
            IeeColumn.ReserveDiscount
        );
        ZeroWhenEmpty = [.. Enumerable.Range(0, Amounts.Length).Except(optional)];
        Addends = [.. ZeroWhenEmpty.Except(Required)];
    }

    public override TableReader Open(TableContext table) => new IeeTable(table);

    public override Exhibit ExhibitOf(RowKey key) =>
        key.First == (int)Basis.Direct ? Exhibit.DirectIee : Exhibit.NetIee;

    public override string? Without(int amount)
    {
        if (amount == (int)IeeColumn.LossesIncurred)
        {
            return "profit is left empty";
        }

        return amount == (int)IeeColumn.AgentsBalances ? "the statement's total is spread over the lines" : null;
    }

    /// <summary>The blank, known by its percent columns, has no caption over its lines.</summary>
    public override (Key Key, int Column)? UncaptionedKey(Layout layout)
    {
        HeaderColumn[] header = layout.Header.Columns;
        if (layout.Columns.Count == 0 || !header.Any(column => column.Whole.IsPercent))
        {
            return null;
        }

        return (
            Key.Line,
            Array.FindIndex(header[..layout.Columns.Min(column => column.Index)], column => column.IsEmpty)
        );
    }

    public override bool Admits(TableContext table)
    {
        if (table.Rule.Kind is not null || !table.Titles.Any(BasisClues.IsStatePage))
        {
            return true;
        }

        table.Report(
            InputFindings.AmbiguousHeader,
            "its title is a state page's, but it has no state column. Add one, or supply the state with input.files."
        );
        return false;
    }
}
