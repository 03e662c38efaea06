using static Keepscore.Domain.StatementColumn;

namespace Keepscore.Generator;

/// <summary>A company's unrounded IEE rows and annual statement for one year.</summary>
internal sealed record Accounts(List<IeeLine> Net, List<IeeLine> Direct, Statement Statement)
{
    private const double StocksToSurplus = .3;
    private const double SubsidiaryDividend = .04;

    /// <summary>Every year's accounts, from the year before the first statement.</summary>
    public static List<Accounts> Of(Insurer insurer, List<Accounts>? subsidiary)
    {
        var years = new List<Accounts>();
        foreach (int year in Economy.YearsWithOpening)
        {
            var (net, direct) = (
                ExpenseExhibit.Rows(insurer, year, net: true),
                ExpenseExhibit.Rows(insurer, year, net: false)
            );
            Statement? last = years.LastOrDefault()?.Statement;
            Statement statement = Close(insurer, ExpenseExhibit.Total(net), ExpenseExhibit.Total(direct), last);
            if (subsidiary is not null)
            {
                statement = Owning(statement, subsidiary[years.Count].Statement.Surplus, last);
            }

            years.Add(
                new(
                    last is null ? net : ExpenseExhibit.WithInvestmentGain(net, years[^1].Net, statement, last),
                    direct,
                    statement
                )
            );
        }

        return years;
    }

    private static Statement Close(Insurer insurer, IeeLine net, IeeLine direct, Statement? last)
    {
        int year = net.Year;
        double yield = Economy.PortfolioYield(year) * insurer.YieldLevel;

        // Surplus keeps the year's result, and dividends or new capital then take it part of the way to what the business needs.
        double needed = ((.6 * net.PremiumsEarned) + (.4 * net.LossAndLaeUnpaid)) / insurer.Leverage;
        double opening = (last?.Surplus - last?.AffiliatedInsurerStock) ?? needed;
        double? openingAssets = last?.InvestedAssets - last?.AffiliatedInsurerStock;
        double stockGains = StocksToSurplus * opening * Economy.StockReturn(year);
        double income = (net.FiledPretaxProfit + (yield * openingAssets)) ?? 0;
        double retained = opening + ((income + stockGains) * (1 - Economy.TaxRate(year)));
        double surplus = Math.Max(needed / 2, (.6 * retained) + (.4 * needed));

        (StatementColumn Column, double? Amount)[] payables =
        [
            (CededPremiumsPayable, .18 * net.CededPremiumsWritten),
            (ContingentCommissionsPayable, .07 * direct.Commissions),
            (TaxesLicensesFeesPayable, .3 * net.TaxesLicensesFees),
            (DividendsPayable, .25 * net.PolicyholderDividends),
            (OtherExpensesPayable, .15 * net.GeneralExpenses),
            (ReinsuranceFundsHeld, .04 * net.CededPremiumsWritten),
            (NonPremiumLiabilities, .01 * surplus),
        ];
        double liabilities = net.LossAndLaeUnpaid + net.UnearnedPremiums + payables.Sum(payable => payable.Amount ?? 0);
        (double uninvested, double deposited) = (.03 * liabilities, .002 * liabilities);
        double invested = liabilities + surplus - (net.AgentsBalances ?? 0) - uninvested - deposited;
        double meanInvested = Mean(openingAssets ?? invested, invested);
        double realized = (.002 * meanInvested) + (.15 * stockGains);
        var figures = Figures<StatementColumn>
            .Zero.With(payables)
            .With((BondsCarryingValue, null), (BondsFairValue, null))
            .With(
                (Surplus, surplus),
                (NetInvestmentIncome, yield * meanInvested),
                (RealizedGains, realized * (1 - Economy.TaxRate(year))),
                (CapitalGainsTax, realized * Economy.TaxRate(year)),
                (UnrealizedGains, stockGains - realized),
                (AgentsBalances, net.AgentsBalances),
                (InvestedAssets, invested),
                (NonAdmittedAssets, .03 * surplus),
                (ReinsuranceFundsDeposited, deposited),
                (UninvestedAssets, uninvested),
                (PremiumsWritten, net.PremiumsWritten),
                (PremiumsEarned, net.PremiumsEarned),
                (LossesIncurred, net.LossesIncurred),
                (LaeIncurred, net.DccIncurred + net.AoIncurred),
                (UnderwritingExpenses, net.UnderwritingExpenses),
                (PolicyholderDividends, net.PolicyholderDividends),
                (OtherIncome, net.OtherIncome),
                (LossesUnpaid, net.LossesUnpaid),
                (LaeUnpaid, net.DccUnpaid + net.AoUnpaid),
                (UnearnedPremiums, net.UnearnedPremiums),
                (DirectPremiumsWritten, direct.PremiumsWritten),
                (CedingCommissions, direct.Commissions - net.Commissions),
                (UnaffiliatedCededUnearned, direct.UnearnedPremiums - net.UnearnedPremiums),
                (AccruedInvestmentIncome, .25 * uninvested),
                (SurplusPaidIn, Math.Max(0, surplus - retained)),
                (TotalLiabilities, liabilities),
                (LiquidAssets, .96 * invested),
                (AgentsBalancesInCollection, .3 * net.AgentsBalances),
                (DeferredAgentsBalances, .7 * net.AgentsBalances),
                (OneYearReserveDevelopment, insurer.Portfolios.Sum(portfolio => portfolio.Development(year, 1))),
                (TwoYearReserveDevelopment, insurer.Portfolios.Sum(portfolio => portfolio.Development(year, 2)))
            );
        return new(year, figures) { GroupCode = insurer.Group(year)?.Code, GroupName = insurer.Group(year)?.Name };
    }

    // A parent carries its subsidiary at the subsidiary's surplus, which is how a group's plain sum comes to count it twice.
    private static Statement Owning(Statement own, double stock, Statement? last) =>
        own with
        {
            Figures = own.Figures.Plus(
                Figures<StatementColumn>.Zero.With(
                    (AffiliatedInsurerStock, stock),
                    (Surplus, stock),
                    (InvestedAssets, stock),
                    (LiquidAssets, stock),
                    (AffiliatedInvestments, stock),
                    (UnrealizedGains, (stock - last?.AffiliatedInsurerStock) ?? 0),
                    (AffiliatedInsurerDividends, SubsidiaryDividend * stock),
                    (NetInvestmentIncome, SubsidiaryDividend * stock)
                )
            ),
        };
}
