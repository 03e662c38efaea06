using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Rows;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Kinds;

/// <summary>The amounts of a quarter. In snake_case, each is an input column.</summary>
internal enum QuarterColumn
{
    PremiumsEarned,
    LossesIncurred,
}

/// <summary>Quarterly results: one row for each company, line, year and quarter.</summary>
internal sealed class QuarterlySchema : FilingSchema
{
    public QuarterlySchema()
        : base(InputKind.Quarterly, "quarterly", Names.All<QuarterColumn>())
    {
        RequiredKeys = [Key.CompanyCode, Key.Line, Key.Year, Key.Quarter];
        Required = Places(QuarterColumn.PremiumsEarned, QuarterColumn.LossesIncurred);
        Costs = Places(QuarterColumn.LossesIncurred);
    }

    public override TableReader Open(TableContext table) => new QuarterlyTable(table);

    public override Exhibit ExhibitOf(RowKey key) => Exhibit.Quarterly;
}
