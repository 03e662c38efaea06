using Keepscore.Compute.PremiumFunds;
using static Keepscore.Domain.IeeColumn;

namespace Keepscore.Compute.Tests.PremiumFunds;

/// <summary>The Insurance Company of North America in 1965 and 1966, from Salzmann's exhibits, in thousands.</summary>
public class InaTests
{
    // Commissions and losses are those that give her equity in unearned premium and her accumulated operating losses.
    private static readonly CompanyFilings Ina = new("1")
    {
        Net =
        [
            Line(1965, 401_077, 417_616, 183_231, 106_075, 27_945),
            Line(1966, 449_947, 435_595, 198_315, 105_414, 37_886 - 27_945 - (106_075 - 105_414)),
        ],
        Statements =
        [
            Statement(1965, 1_504_751, 13_574, 250, 16_731, 15_301, 43_953),
            Statement(1966, 1_448_094, 14_603, 207, 16_591, 18_935, 41_797),
        ],
    };

    [Fact]
    public void Salzmann_finds_a_third_of_the_assets_supplied_by_premiums()
    {
        FundsShare funds = Funds(Ina, PremiumFundsMethod.Salzmann, "TOTAL");
        Near.Within(493_670, funds.InvestedPremiumFunds.Value, 1);
        Near.Within(0.334, funds.ShareOfInvestedAssets.Value, 0.0005);
    }

    [Theory]
    [InlineData("loss_reserves", 449_947, 401_077)]
    [InlineData("unpaid_expenses", 14_603, 13_574)]
    [InlineData("unearned_premiums", 435_595, 417_616)]
    [InlineData("dividends_payable", 207, 250)]
    [InlineData("reinsurance_funds_held", 16_591, 16_731)]
    [InlineData("reinsurance_funds_deposited", 18_935, 15_301)]
    [InlineData("uncollected_balances", 198_315, 183_231)]
    [InlineData("equity_in_unearned", 105_414, 106_075)]
    [InlineData("funds_advanced", 37_886, 27_945)]
    [InlineData("uninvested_assets", 41_797, 43_953)]
    public void Each_item_is_the_mean_of_her_Exhibit_3(string item, double closing, double opening) =>
        Near.Within(
            (closing + opening) / 2,
            Funds(Ina, PremiumFundsMethod.Salzmann, "TOTAL")[Names.Find<FundsItem>(item)!.Value].Value,
            1
        );

    [Fact]
    public void Baileys_items_are_those_of_her_Exhibit_1()
    {
        FundsShare funds = Funds(Ina, PremiumFundsMethod.Bailey, "TOTAL");
        Near.Within(877_784, funds[FundsItem.AdjustedSurplus].Value, 1);
        Near.Within(24_635, funds[FundsItem.NonPremiumLiabilities].Value, 1);
        Near.Within(435_595 + 49_168 - 389_035, funds[FundsItem.ExcessFunds].Value, 1);
    }

    [Fact]
    public void Her_uniform_variant_leaves_a_twentieth_of_the_liabilities_uninvested()
    {
        FundsShare funds = Funds(Ina, PremiumFundsMethod.SalzmannUniform, "TOTAL");
        Near.Within(536_545 - (0.05 * 865_977), funds.InvestedPremiumFunds.Value, 1);
        Near.Within(0.035 * (536_545 - (0.05 * 865_977)), funds.InvestmentIncome.Value, 1);
    }

    [Fact]
    public void Bailey_finds_more()
    {
        FundsShare funds = Funds(Ina, PremiumFundsMethod.Bailey, "TOTAL");
        Near.Within(545_675, funds.InvestedPremiumFunds.Value, 1);
        Near.Within(0.377, funds.ShareOfInvestedAssets.Value, 0.0005);
    }

    [Fact]
    public void Bailey_gives_each_line_its_reserves_and_spreads_the_rest_by_unearned_premium()
    {
        // Feldblum's company has 2,300 of reserves, and equity of 25 in each line's unearned premium.
        CompanyFilings company = Iee.FeldblumsIllustration.Company;
        company = company with
        {
            Statements = [Filed.Statement(1966, 700, 0, (StatementColumn.InvestedAssets, 3_140))],
            Net = [.. company.Net.Skip(2).Select(row => row with { Year = 1966 })],
        };
        Near.Equal(
            1_700 + (90 * 125 / 225.0),
            Funds(company, PremiumFundsMethod.Bailey, "16").InvestedPremiumFunds.Value
        );
    }

    private static FundsShare Funds(CompanyFilings company, PremiumFundsMethod method, string line) =>
        new Scored(company).At<FundsShare>("1", 1966, line).Single(funds => funds.Method == method);

    private static IeeLine Line(
        int year,
        double reserves,
        double unearned,
        double uncollected,
        double equity,
        double underwritingLoss
    ) =>
        Filed.Iee(
            year,
            "1",
            (PremiumsWritten, unearned),
            (PremiumsEarned, unearned),
            (Commissions, equity),
            (LossesIncurred, unearned - equity + underwritingLoss),
            (LossesUnpaid, reserves),
            (UnearnedPremiums, unearned),
            (AgentsBalances, uncollected)
        );

    private static Statement Statement(
        int year,
        double assets,
        double expenses,
        double dividends,
        double held,
        double deposited,
        double uninvested
    ) =>
        Filed.Statement(
            year,
            755_357,
            0,
            (StatementColumn.InvestedAssets, assets),
            (StatementColumn.NonAdmittedAssets, 17_013),
            (StatementColumn.NonPremiumLiabilities, 24_635),
            (StatementColumn.OtherExpensesPayable, expenses),
            (StatementColumn.DividendsPayable, dividends),
            (StatementColumn.ReinsuranceFundsHeld, held),
            (StatementColumn.ReinsuranceFundsDeposited, deposited),
            (StatementColumn.UninvestedAssets, uninvested)
        );
}
