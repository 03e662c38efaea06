namespace Keepscore.Transform.Accounts;

/// <summary>A line's balances over a year: the mean of this year-end and the last.</summary>
internal readonly record struct LineBalances(
    double MeanLossReserves,
    double MeanUnearnedPremiums,
    double MeanAgentsBalances,
    double MeanCededPremiumsPayable,
    double PrepaidExpenses,
    AgentsBalancesSource AgentsBalancesSource
)
{
    public static LineBalances Of(LineAccounts opening, LineAccounts closing, Workings? work = null)
    {
        work.Given(opening);
        work.Given(closing);
        work.Let(
            out double meanLossReserves,
            Mean(opening.LossAndLaeUnpaid, closing.LossAndLaeUnpaid),
            "Feldblum, data item 1"
        );
        work.Let(
            out double meanUnearnedPremiums,
            Mean(opening.UnearnedPremiums, closing.UnearnedPremiums),
            "Feldblum, data item 2"
        );
        work.Let(
            out double meanAgentsBalances,
            Mean(opening.UncollectedPremiums, closing.UncollectedPremiums),
            "Feldblum, data item 4"
        );
        work.Let(
            out double meanCededPremiumsPayable,
            Mean(opening.Payables.CededPremiums, closing.Payables.CededPremiums),
            "later than Feldblum"
        );
        return new(
            meanLossReserves,
            meanUnearnedPremiums,
            meanAgentsBalances,
            meanCededPremiumsPayable,
            closing.PrepaidExpenses,
            LineAccounts.Combine(opening.AgentsBalancesSource, closing.AgentsBalancesSource)
                ?? AgentsBalancesSource.None
        );
    }
}
