using static Keepscore.Compute.Eva.EvaItem;

namespace Keepscore.Compute.Eva;

/// <summary>Who supplied the invested assets at a year-end (Woll, Table I).</summary>
internal sealed record FundBalanceSheet(Figures<EvaItem> Funds, Statement Statement)
{
    /// <summary>Surplus, with the prepaid expenses that statutory accounting has charged to it.</summary>
    public double? EquityFunds => Statement.Surplus - Funds[NetUnearnedExpenses];

    public double? NetOtherLiabilities => Statement.InvestedAssets - Funds[NominalFunds] - EquityFunds;

    public double? InsuranceShare => Ratio(Funds[NominalFunds], Statement.InvestedAssets);
}
