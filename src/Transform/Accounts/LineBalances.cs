namespace Keepscore.Transform.Accounts;

/// <summary>A line's balances over a year: the mean of this year-end and the last.</summary>
internal readonly record struct LineBalances(LineAccounts Opening, LineAccounts Closing)
{
    public Term MeanLossReserves =>
        Mean(Opening.Traced.LossAndLaeUnpaid, Closing.Traced.LossAndLaeUnpaid)
            .Named("mean_loss_reserves", "Feldblum, data item 1");

    public Term MeanUnearnedPremiums =>
        Mean(Opening.Traced.UnearnedPremiums, Closing.Traced.UnearnedPremiums)
            .Named("mean_unearned_premiums", "Feldblum, data item 2");

    public Term MeanAgentsBalances =>
        Mean(Opening.Traced.AgentsBalances, Closing.Traced.AgentsBalances)
            .Named("mean_agents_balances", "Feldblum, data item 4");

    public Term MeanCededPremiumsPayable =>
        Mean(Opening.Traced.CededPremiumsPayable, Closing.Traced.CededPremiumsPayable)
            .Named("mean_ceded_premiums_payable", "added to the IEE after Feldblum wrote");

    public Term PrepaidExpenses => Closing.Traced.PrepaidExpenses;

    public AgentsBalancesSource AgentsBalancesSource =>
        LineAccounts.Combine(Opening.AgentsBalancesSource, Closing.AgentsBalancesSource) ?? AgentsBalancesSource.None;
}
