using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Pricing;

/// <summary>
/// What an entity's own portfolio yielded before tax over its latest three years, without capital gains (Robbin,
/// chapter III).
/// </summary>
internal static class PortfolioYield
{
    private const double MostPlausible = 0.25;

    /// <summary>Unknown without a statement, or where the yield is not one that a portfolio could have.</summary>
    public static Term Of(AccountsHistory? history)
    {
        AnnualAccounts[] years =
        [
            .. (history?.Years ?? []).Take(LineExperience.Years + 1).TakeWhile(year => year.Statement is not null),
        ];
        if (years.Length == 0)
        {
            return Term.Unknown;
        }

        Term[] assets = Array.ConvertAll(years, InvestedAssets);
        Term income = 0;
        Term meanAssets = 0;
        for (int back = 0; back < Math.Min(LineExperience.Years, years.Length); back++)
        {
            income += years[back].Statement!.Traced.NetInvestmentIncome;
            meanAssets += Mean(assets[back], assets[Math.Min(back + 1, years.Length - 1)]);
        }

        Term yield = Ratio(income, meanAssets).Named("own_yield", "Robbin, chapter III");
        Condition isPlausible = (yield >= 0).And(yield <= MostPlausible);
        return isPlausible.Holds ? yield : Term.Unknown.Since(isPlausible);
    }

    private static Term InvestedAssets(AnnualAccounts year)
    {
        TracedStatement statement = year.Statement!.Traced;
        if (statement.InvestedAssets.IsKnown)
        {
            return statement.InvestedAssets;
        }

        Term held = SumOf(year.Lines, line => HeldFunds(line.Traced));
        return statement.Surplus + held;
    }

    private static Term HeldFunds(TracedLine line) =>
        line.LossAndLaeUnpaid + line.UnearnedPremiums + line.CededPremiumsPayable - line.AgentsBalances;
}
