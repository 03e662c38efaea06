using Keepscore.Ingest.Cells;
using Keepscore.Ingest.Detecting.Headers;
using Keepscore.Ingest.Rows;

namespace Keepscore.Ingest.Kinds;

/// <summary>
/// A download of yields from the Federal Reserve's H.15, FRED or the Treasury: one row for each date, and one column for
/// each term. FRED gives each term a file of its own, so any one of them will do.
/// </summary>
internal sealed class YieldSchema : Schema
{
    private const string TwoYearYield = "two_year_yield";

    private static readonly Maturity[] Maturities =
    [
        new("three_month_yield", Months: 3),
        new("six_month_yield", Months: 6),
        new("one_year_yield", Months: 12),
        new(TwoYearYield, Months: 24),
        new("three_year_yield", Months: 36),
        new("five_year_yield", Months: 60),
        new("seven_year_yield", Months: 84),
        new("ten_year_yield", Months: 120),
        new("twenty_year_yield", Months: 240),
        new("thirty_year_yield", Months: 360),
    ];

    public YieldSchema()
        : base(InputKind.Rates, "Treasury download", Maturities.Select(maturity => maturity.Column))
    {
        RequiredKeys = [Key.Date];
        Required = [Ordinal(TwoYearYield)];
        KeyOfDate = Key.Date;
        OwnSynonyms = [.. Maturities.Select(maturity => (maturity.Column, maturity.Captions))];
    }

    /// <summary>The term of an amount column, in years.</summary>
    public static double YearsOf(int amount) => Maturities[amount].Months / 12.0;

    public override TableReader Open(TableContext table) => new YieldTable(table);

    public override IEnumerable<int> LackingAmounts(Layout layout) => layout.Columns.Count > 0 ? [] : Required;

    /// <summary>The H.15 describes its series in a sentence.</summary>
    public override string? NameIn(Caption caption)
    {
        if (!caption.Squashed.Contains("constantmaturity") || caption.Squashed.Contains("inflation"))
        {
            return null;
        }

        Maturity? named = Array.Find(Maturities, maturity => caption.Squashed.Contains(maturity.InSentence));
        return named is null ? null : CellText.Squash(named.Column);
    }

    private sealed record Maturity(string Column, int Months)
    {
        public string InSentence => Months < 12 ? $"at{Months}monthconstant" : $"at{Years}yearconstant";

        /// <summary>FRED's daily, monthly and weekly series, then the Treasury's captions, then the H.15's codes.</summary>
        public string Captions =>
            Months < 12
                ? $"DGS{Months}MO|GS{Months}M|WGS{Months}MO|{Months} Mo|{Months} month|BC_{Months}MONTH|{Codes($"M{Months:00}")}"
                : $"DGS{Years}|GS{Years}|WGS{Years}YR|{Years} Yr|{Years} year|BC_{Years}YEAR|{Codes($"Y{Years:00}")}";

        private int Years => Months / 12;

        private static string Codes(string term) => $"RIFLGFC{term}_N.B|RIFLGFC{term}_N.M|RIFLGFC{term}_N.WF";
    }
}
