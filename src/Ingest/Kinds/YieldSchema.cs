using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Headers;
using Keepscore.Ingest.Rows;

namespace Keepscore.Ingest.Kinds;

/// <summary>A download of yields from the Federal Reserve's H.15, FRED or the Treasury: one row for each date.</summary>
internal sealed class YieldSchema : Schema
{
    private const string TwoYearYield = "two_year_yield";

    public YieldSchema()
        : base(InputKind.Rates, "Treasury download", [TwoYearYield])
    {
        RequiredKeys = [Key.Date];
        Required = [Ordinal(TwoYearYield)];
        KeyOfDate = Key.Date;
    }

    public override TableReader Open(TableContext table) => new YieldTable(table);

    /// <summary>The H.15 describes its series in a sentence.</summary>
    public override string? NameIn(Caption caption) =>
        caption.Squashed.Contains("at2yearconstantmaturity") && !caption.Squashed.Contains("inflation")
            ? CellText.Squash(TwoYearYield)
            : null;
}
