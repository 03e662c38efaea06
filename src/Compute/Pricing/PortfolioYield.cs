using Keepscore.Transform.Accounts;

namespace Keepscore.Compute.Pricing;

/// <summary>What an entity's own portfolio yielded before tax over its latest three years, without capital gains (Robbin, chapter III).</summary>
internal sealed record PortfolioYield(double Yield, IReadOnlyList<AnnualAccounts> Years)
{
    private const double MostPlausible = 0.25;

    /// <summary>Null without a statement, or where the yield is not one that a portfolio could have.</summary>
    public static PortfolioYield? Of(AccountsHistory history)
    {
        AnnualAccounts[] books =
        [
            .. history.Years.Take(LineExperience.Years + 1).TakeWhile(book => book.Statement is not null),
        ];
        double[] assets = Array.ConvertAll(books, book =>
            book.Statement!.InvestedAssets
            ?? (
                book.Statement.Surplus
                + book.Lines.Sum(line =>
                    line.LossAndLaeUnpaid
                    + line.UnearnedPremiums
                    + line.Payables.CededPremiums
                    - line.UncollectedPremiums
                )
            )
        );
        (double income, double meanAssets) = (0, 0);
        for (int back = 0; back < Math.Min(LineExperience.Years, books.Length); back++)
        {
            income += books[back].Statement!.NetInvestmentIncome;
            meanAssets += Mean(assets[back], assets[Math.Min(back + 1, books.Length - 1)]);
        }

        return Ratio(income, meanAssets) is >= 0 and <= MostPlausible and var yield ? new(yield, books) : null;
    }
}
