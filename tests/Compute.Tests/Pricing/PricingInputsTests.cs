using Keepscore.Compute.Pricing;
using static Keepscore.Domain.IeeColumn;

namespace Keepscore.Compute.Tests.Pricing;

public class PricingInputsTests
{
    [Fact]
    public void Ratios_come_from_the_latest_three_years_of_the_IEE()
    {
        static IeeLine Year(int year, double losses) =>
            Filed.Iee(
                year,
                "16",
                (PremiumsWritten, 100),
                (PremiumsEarned, 100),
                (LossesIncurred, losses),
                (AoIncurred, 5),
                (LossesUnpaid, 150),
                (UnearnedPremiums, 40),
                (AgentsBalances, 20),
                (Commissions, 10),
                (TaxesLicensesFees, 3),
                (PolicyholderDividends, 2),
                (OtherAcquisition, 4),
                (GeneralExpenses, 6)
            );
        var company = new CompanyFilings("1")
        {
            Net = [Year(2021, 999), Year(2022, 60), Year(2023, 70), Year(2024, 80)],
            Statements =
            [
                .. Enumerable
                    .Range(2021, 4)
                    .Select(year => Filed.Statement(year, 100, 12, (StatementColumn.InvestedAssets, 300))),
            ],
        };
        PricingInputs inputs = Assert.Single(new Scored(company).At<PricingInputs>("1", 2024, "16"));
        Policy policy = inputs.Policy;
        double?[] expected = [100, 75, 10, 0.15, 0.2, 0.4, 0.2, 2, 0.04 * 0.79, 0.0425, 0.1125, 0.025, 2, 0.2];
        double?[] actual =
        [
            policy.Premium,
            policy.Loss,
            policy.FixedExpense,
            policy.VariableExpenseRatio,
            policy.PrepaidExpenseRatio,
            policy.UnearnedToEarned,
            policy.ReceivableToEarned,
            policy.ReservesToIncurred,
            policy.PortfolioYieldAfterTax,
            policy.NewMoneyYield,
            policy.TargetReturn,
            policy.TraditionalProvision,
            policy.PremiumToSurplus,
            inputs.CollectionLag.Value,
        ];
        Assert.All(expected.Zip(actual), pair => Near.Equal(pair.First, pair.Second));
        Assert.Equal(
            (InputSource.Filed, InputSource.Derived, InputSource.Derived),
            (inputs.PremiumSource, inputs.ExpenseSource, inputs.PayoutSource)
        );
    }

    [Fact]
    public void Schedule_P_alone_is_priced_on_assumed_expenses_and_says_so()
    {
        double[] incurred = [60, 64, 80, double.NaN];
        var company = new CompanyFilings("1")
        {
            Triangles = [new(LineCode.Of("B"), 2024, 2023, [30, 50, 40, double.NaN], incurred, incurred, [90, 110])],
        };
        var run = new Scored(company);
        PricingInputs inputs = Assert.Single(run.At<PricingInputs>("1", 2024, "B"));
        Assert.Equal(0.72 * (1 + (7.9 / (79.9 + 2.4))), inputs.Experience.LossRatio.Value, 0.00001);
        Near.Equal(0.082 + 0.021 + 0.004, inputs.Policy.VariableExpenseRatio);
        Assert.Equal(InputSource.Assumed, inputs.ExpenseSource);
        Assert.Contains(run.Findings, finding => finding.Code == PricingModel.ExpensesAssumed.Code);
    }

    [Fact]
    public void A_lines_own_assumptions_reach_only_that_line()
    {
        var assumptions = new Assumptions
        {
            Lines = new Dictionary<LineCode, Assumptions> { [LineCode.Of("16")] = new() { TargetReturn = 0.2 } },
        };
        var run = new Scored(Iee.FeldblumsIllustration.With(), assumptions);
        Near.Equal(0.2, run.At<PricingInputs>("1", 1996, "16")[0].Policy.TargetReturn);
        Near.Equal(0.0588 + 0.07, run.At<PricingInputs>("1", 1996, "17")[0].Policy.TargetReturn);
    }
}
