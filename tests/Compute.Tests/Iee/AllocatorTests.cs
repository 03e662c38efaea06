using Keepscore.Compute.Iee;
using static Keepscore.Domain.IeeColumn;

namespace Keepscore.Compute.Tests.Iee;

public class AllocatorTests
{
    [Theory]
    [InlineData("16", 420, 1590, 164.48, 45.52)]
    [InlineData("17", 180, 665, 68.79, 21.21)]
    public void Gives_Feldblums_illustration(
        string code,
        double surplus,
        double funds,
        double gainOnFunds,
        double gainOnSurplus
    )
    {
        IeeAllocation line = Allocate(FeldblumsIllustration.Company, code);
        Near.Equal(300 / 2900.0, line.InvestmentGainRatio);
        Near.Equal(surplus, line.MeanAllocatedSurplus);
        Near.Equal(funds, line.InsuranceFunds);
        Near.Within(gainOnFunds, line.GainOnInsuranceFunds, 0.005);
        Near.Within(gainOnSurplus, line.GainOnSurplus, 0.005);
    }

    [Fact]
    public void The_gain_may_include_unrealized_gains_or_be_risk_free()
    {
        Near.Equal(
            450 / 2900.0,
            Allocate(FeldblumsIllustration.Company, "16", new() { Gain = GainBasis.WithUnrealized }).InvestmentGainRatio
        );
        Near.Equal(
            0.05845 * 1590,
            Allocate(FeldblumsIllustration.Company, "16", new() { Gain = GainBasis.RiskFree }).GainOnInsuranceFunds
        );
    }

    [Fact]
    public void Capital_gains_tax_is_added_back_and_ceded_premiums_payable_are_investable()
    {
        CompanyFilings company = FeldblumsIllustration.With((CededPremiumsWritten, 10));
        Statement last = company.Statements[1];
        Statement later = last with
        {
            Figures = last.Figures.With(
                (StatementColumn.CapitalGainsTax, 30),
                (StatementColumn.CededPremiumsPayable, 200)
            ),
        };
        IeeAllocation line = Allocate(company with { Statements = [company.Statements[0], later] }, "16");
        Near.Equal(330 / 3000.0, line.InvestmentGainRatio);
        Near.Equal(1690, line.InsuranceFunds);
    }

    [Fact]
    public void The_three_profit_columns_and_the_ratios_follow_the_blank()
    {
        IeeAllocation line = Allocate(
            FeldblumsIllustration.With(
                (LossesIncurred, 300),
                (DccIncurred, 40),
                (AoIncurred, 20),
                (PolicyholderDividends, 9),
                (OtherIncome, 4)
            ),
            "16"
        );
        Near.Equal(450 - 360 - 130 - 9 + 4, line.Trade.PretaxProfit);
        Near.Within(-45 + 164.48, line.ProfitOnInsurance, 0.005);
        Near.Equal(-45 + 210, line.TotalProfit);
        Near.Equal(165 / 420.0, line.ReturnOnSurplus);
        Near.Equal((369 / 450.0) + (130 / 500.0), line.Trade.CombinedRatio);
        Near.Within(119.48 / 450, line.OperatingMargin, 0.0001);
    }

    [Fact]
    public void Without_losses_the_profit_columns_are_null_with_a_note()
    {
        var run = new Scored(FeldblumsIllustration.Company);
        Assert.All(run.Rows<IeeAllocation>(), row =>
            Assert.Null(row.Value.Trade.PretaxProfit.Or(row.Value.TotalProfit).Or(row.Value.Trade.CombinedRatio).OrNull)
        );
        Assert.Contains(run.Findings, finding => finding.Code == IeeGaps.NoLosses.Code);
    }

    [Fact]
    public void Without_written_premium_nothing_is_prepaid() =>
        Near.Equal(1610, Allocate(FeldblumsIllustration.With((PremiumsWritten, 0)), "16").InsuranceFunds);

    [Fact]
    public void A_first_year_has_no_allocation_and_a_note()
    {
        var run = new Scored(FeldblumsIllustration.Company);
        Assert.Empty(run.At<IeeAllocation>("1", 1995, "16"));
        Assert.Contains(run.Findings, finding =>
            (finding.Code, finding.Entity, finding.Year) == (IeeGaps.NoPriorYear.Code, "1", 1995)
        );
    }

    [Fact]
    public void Reinsurance_is_the_difference_between_the_two_parts()
    {
        IeeLine direct = Filed.Iee(
            1996,
            "16",
            (PremiumsWritten, 625),
            (PremiumsEarned, 600),
            (LossesIncurred, 360),
            (Commissions, 125)
        );
        var run = new Scored(FeldblumsIllustration.With((LossesIncurred, 315)) with { Direct = [direct] });
        DirectResult line = Assert.Single(run.At<DirectResult>("1", 1996, "16"));
        Near.Equal(115, line.Result.PretaxProfit);
        Near.Equal(5 - 115, line.ReinsuranceEffect);
        Near.Equal(0.96 - 0.8, line.ReinsuranceEffectOnCombinedRatio);
        Near.Equal(0.8, line.NetToDirectPremiums);

        // Line 17 is all assumed, so all of its profit comes from reinsurance.
        Near.Equal(200 - 100 - 60, Assert.Single(run.At<DirectResult>("1", 1996, "17")).ReinsuranceEffect);
    }

    private static IeeAllocation Allocate(CompanyFilings company, string line, Assumptions? assumptions = null) =>
        Assert.Single(new Scored(company, assumptions).At<IeeAllocation>("1", 1996, line));
}
