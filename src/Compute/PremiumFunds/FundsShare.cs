namespace Keepscore.Compute.PremiumFunds;

internal enum PremiumFundsMethod
{
    Bailey,
    Salzmann,
    SalzmannUniform,
}

/// <summary>The items of Salzmann's Exhibits 1 and 3. The table declaration gives each one's meaning.</summary>
internal enum FundsItem
{
    LossReserves,
    UnearnedPremiums,
    EquityInUnearned,
    InvestedPremiumFunds,

    // Exhibit 3, her own method
    UnpaidExpenses,
    DividendsPayable,
    CededPremiumsPayable,
    ReinsuranceFundsHeld,
    ReinsuranceFundsDeposited,
    UncollectedBalances,
    FundsAdvanced,
    UninvestedAssets,

    // Exhibit 1, Bailey's
    ExcessFunds,
    AdjustedSurplus,
    NonPremiumLiabilities,
}

/// <summary>The invested assets that a line's premiums supplied, with the items that lead to them.</summary>
/// <param name="investedAssets">Those of the whole entity.</param>
/// <param name="yield">What a dollar of them earned.</param>
internal sealed class FundsShare(LineCode line, PremiumFundsMethod method, Term investedAssets, Term yield)
    : ItemSheet<FundsItem>
{
    public LineCode Line => line;

    public PremiumFundsMethod Method => method;

    public Term InvestedPremiumFunds => this[FundsItem.InvestedPremiumFunds];

    public Term ShareOfInvestedAssets => Ratio(InvestedPremiumFunds, investedAssets);

    public Term InvestmentIncome => yield * InvestedPremiumFunds;
}
