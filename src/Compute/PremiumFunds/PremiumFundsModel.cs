namespace Keepscore.Compute.PremiumFunds;

/// <summary>The invested assets that each line's premiums supplied, by Bailey's method and by Salzmann's two.</summary>
internal static class PremiumFundsModel
{
    public static readonly FindingKind NoInvestedAssets = new(
        "no_invested_assets",
        Severity.Note,
        "The statement lacks invested_assets, so Bailey's premium funds, Salzmann's share and income, and the fund balance sheet's other liabilities are missing."
    );

    public static void Run(EntityYear year)
    {
        if (year.History is not { Closing.Statement: { } statement } history)
        {
            return;
        }

        if (statement.InvestedAssets is null)
        {
            year.Log.AddRecurring(
                NoInvestedAssets,
                year.Year,
                null,
                "The statement lacks invested_assets, which Bailey's funds and all shares of invested assets need."
            );
        }

        FundsShare[] shares =
        [
            .. FundsMethods.Bailey(history.Closing),
            .. FundsMethods.Salzmann(history, year.Run.Assumptions(LineCode.Total)),
        ];
        foreach (FundsShare share in shares)
        {
            year.Add(share.Line, share);
        }
    }
}
