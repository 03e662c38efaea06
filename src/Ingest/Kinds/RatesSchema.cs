using Keepscore.Domain;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Rows;

namespace Keepscore.Ingest.Kinds;

/// <summary>The rates of a year. In snake_case, each is an input column.</summary>
internal enum RateColumn
{
    AverageYield,
    YearEndYield,
    TaxRate,
}

/// <summary>A user's own yields and tax rates: one row for each year.</summary>
internal sealed class RatesSchema : Schema
{
    public RatesSchema()
        : base(InputKind.Rates, "rates", Names.All<RateColumn>())
    {
        RequiredKeys = [Key.Year];
        Required = Places(RateColumn.AverageYield, RateColumn.YearEndYield);
    }

    public override TableReader Open(TableContext table) => new RatesTable(table);
}
