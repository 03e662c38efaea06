using Keepscore.Compute.Eva;
using Keepscore.Transform.Accounts;
using static Keepscore.Compute.Eva.EvaItem;

namespace Keepscore.Compute.Tests.Eva;

/// <summary>
/// Woll's Exhibit IV for 1985, in millions. His opening balances, expenses paid, reserve credits and gain are
/// taken as given, since he does not show how he got them. The expenses are those that his reserves imply.
/// </summary>
public class ExhibitIvTests
{
    private static readonly EvaSheet Eva = Account1985();

    [Theory]
    [InlineData(nameof(PremiumInterestToDate), 613, 0.01)]
    [InlineData(nameof(PremiumInterestEarned), 1_386, 0.01)]
    [InlineData(nameof(InterestLostToDate), 164, 0.03)]
    [InlineData(nameof(PriorLossInterestEarned), 5_733, 0.01)]
    [InlineData(nameof(CurrentLossInterestEarned), 1_496, 0.01)]
    [InlineData(nameof(InvestmentCredit), 9_522, 0.01)]
    [InlineData(nameof(IncomeTax), -8_671, 0.01)]
    [InlineData(nameof(InsuranceProfit), -9_094, 0.01)]
    [InlineData(nameof(IncomeTaxOnPayments), 4_856, 0.01)]
    [InlineData(nameof(FundingRequired), 17_765, 0.01)]
    [InlineData(nameof(AssetChange), 31_750, 0.01)]
    public void Gives_the_printed_interest_and_profit(string item, double printed, double share) =>
        Near.WithinShare(printed, Eva[Enum.Parse<EvaItem>(item)], share);

    [Theory]
    [InlineData(nameof(EvaEarnedPremium), 134_727, 10)]
    [InlineData(nameof(UnearnedExpenses), -10_063, 3)]
    [InlineData(nameof(NetUnearnedExpenses), -5_716, 3)]
    [InlineData(nameof(UnderwritingProfit), -27_287, 20)]
    [InlineData(nameof(EvaFunds), 162_496, 10)]
    public void Gives_the_printed_amounts(string item, double printed, double within) =>
        Near.Within(printed, Eva[Enum.Parse<EvaItem>(item)], within);

    // The year's interest carries the rounding of the printed yield, and is checked above.
    [Fact]
    public void The_receivable_on_development_follows_from_the_gain() =>
        Near.Within(563 - 5_733, Eva[DevelopmentReceivable] - Eva[PriorLossInterestEarned], 3);

    private static EvaSheet Account1985()
    {
        var opening = new EvaSheet();
        (EvaItem, double)[] balances =
        [
            (UnearnedPremiums, 45_832),
            (UncollectedPremiums, 23_626),
            (PremiumInterestToDate, 612),
            (EvaUnearnedPremiums, 22_818),
            (NetUnearnedExpenses, -5_152),
            (InterestLostToDate, 173),
            (EvaUnearnedExpenses, -5_326),
            (LossReserves, 131_872),
            (LossReceivable, 18_619),
            (EvaLossReserves, 113_255),
            (EvaFunds, 130_746),
        ];
        Array.ForEach(balances, balance => opening.Put(balance.Item1, balance.Item2, "given"));

        IeeLine row = Filed.Iee(
            1985,
            "TOTAL",
            (IeeColumn.PremiumsWritten, 144_361),
            (IeeColumn.PremiumsEarned, 133_342),
            (IeeColumn.UnearnedPremiums, 56_850),
            (IeeColumn.AgentsBalances, 27_191),
            (IeeColumn.LossesUnpaid, 155_597),
            (IeeColumn.Commissions, 17_395),
            (IeeColumn.OtherAcquisition, 7_757),
            (IeeColumn.GeneralExpenses, 7_820),
            (IeeColumn.TaxesLicensesFees, 4_398),
            (IeeColumn.PolicyholderDividends, 2_225)
        );
        var line = new LineAccounts(row.Year, row.Line, row.Figures) { Payables = new(0, 844, 1_664, 0, 0) };
        var eva = new EvaSheet();
        var last = new LineAccounts(1984, row.Line, row.Figures.With((IeeColumn.PremiumsWritten, 118_535)));
        EvaLiabilities.Value(
            eva,
            line.Traced,
            last.Traced,
            new(65_388 / 155_597.0, 6_378 / 65_388.0, 11_115 / 90_208.0),
            0.047,
            new()
        );
        eva.Put(PaidExpenses, 39_519, "given");
        eva.Put(PaidLoss, 97_950, "given");
        eva.Put(CurrentPaidLoss, 47_434, "given");
        eva.Put(RateChangeGain, 2_333, "given");
        EvaIncome.Account(eva, opening, line.Traced, new(0.060, 0.051, 0.46));
        return eva;
    }
}
