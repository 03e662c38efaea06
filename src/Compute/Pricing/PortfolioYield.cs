using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Pricing;

/// <summary>
/// What an entity's own portfolio yielded before tax over its latest three years, with a mean of its realized gains if a
/// setting asks for it (Robbin, chapter III).
/// </summary>
internal static class PortfolioYield
{
    private const double MostPlausible = 0.25;
    private const string Reference = "Robbin, chapter III";

    /// <summary>Unknown without a statement, or where the yield is not one that a portfolio could have.</summary>
    public static Term Of(AccountsHistory? history, Assumptions assumptions)
    {
        AnnualAccounts[] years = [.. (history?.Years ?? []).TakeWhile(year => year.Statement is not null)];
        if (years.Length == 0)
        {
            return Term.Unknown;
        }

        Term yield = OverAssets(years, LineExperience.Years, statement => statement.NetInvestmentIncome)
            .Named("own_yield", Reference);
        Condition isPlausible = (yield >= 0).And(yield <= MostPlausible);
        if (!isPlausible.Holds)
        {
            return Term.Unknown.Since(isPlausible);
        }

        int gainYears = assumptions.PortfolioGainYears;
        Term gains = gainYears == 0 ? 0 : OverAssets(years, gainYears, statement => statement.RealizedGainsBeforeTax);
        Traced<int> setting = Given.Choice(nameof(Assumptions.PortfolioGainYears), gainYears);
        return yield + gains.Since(Condition.Because(true, $"{setting} is {gainYears}")).Named("mean_gains", Reference);
    }

    /// <summary>The latest years' amounts over their mean invested assets. The first year's closing assets stand for its mean.</summary>
    private static Term OverAssets(AnnualAccounts[] years, int count, Func<TracedStatement, Term> amount)
    {
        Term[] assets = [.. years.Take(count + 1).Select(InvestedAssets)];
        Term sum = 0;
        Term meanAssets = 0;
        for (int back = 0; back < Math.Min(count, years.Length); back++)
        {
            sum += amount(years[back].Statement!.Traced);
            meanAssets += Mean(assets[back], assets[Math.Min(back + 1, years.Length - 1)]);
        }

        return Ratio(sum, meanAssets);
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
