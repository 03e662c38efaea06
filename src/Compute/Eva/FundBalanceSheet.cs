using static Keepscore.Compute.Eva.EvaItem;

namespace Keepscore.Compute.Eva;

/// <summary>Who supplied the invested assets at a year-end (Woll, Table I).</summary>
internal sealed record FundBalanceSheet(EvaSheet Funds, Statement Statement)
{
    public Term InvestedAssets => Statement.Traced.InvestedAssets;

    /// <summary>Surplus, with the prepaid expenses that statutory accounting has charged to it.</summary>
    public Term EquityFunds => Statement.Traced.Surplus - Funds[NetUnearnedExpenses];

    public Term NetOtherLiabilities => InvestedAssets - Funds[NominalFunds] - EquityFunds;

    public Term InsuranceShare => Ratio(Funds[NominalFunds], InvestedAssets);
}
