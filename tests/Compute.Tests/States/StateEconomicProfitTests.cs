using Keepscore.Compute.Pricing;
using Keepscore.Compute.States;

namespace Keepscore.Compute.Tests.States;

public class StateEconomicProfitTests
{
    private static readonly Assumptions NoOtherExpenses = new()
    {
        AssumedCommissionRatio = 0.1,
        AssumedTaxesRatio = 0,
        AssumedOtherAcquisitionRatio = 0,
        AssumedGeneralExpenseRatio = 0,
        AssumedDividendRatio = 0,
        AssumedAoToLoss = 0,
        AssumedDccToLoss = 0,
        AssumedReceivableToEarned = 0,
    };

    [Fact]
    public void A_steady_book_earns_the_value_of_its_cash_flows_at_the_accident_date()
    {
        Scored run = Run(0.05, [.. Enumerable.Range(2020, 5).Select(year => Row(year, "16", written: 100))]);

        // Premium less commission comes in at inception, 0 to 12 months before it is earned. Reserves are twice a year's
        // losses, which are paid at the rate of a half a year.
        double premium = Enumerable.Range(0, 1200).Average(step => 90 * Math.Pow(1.05, (step + 0.5) / 1200));
        double losses = Enumerable
            .Range(0, 10_000)
            .Select(step => (step + 0.5) / 100)
            .Sum(t => 70 * 0.5 * Math.Exp(-0.5 * t) / Math.Pow(1.05, t) / 100);
        Assert.Equal(0.79 * (premium - losses), Result(run, "16").EconomicProfit, 0.05);
    }

    [Fact]
    public void Commissions_on_premium_that_is_not_yet_earned_do_not_count()
    {
        StateResult result = Result(Run(0, Row(2024, "16", written: 200)), "16");
        Near.Equal(0.79 * (100 - 70 - 20), result.InsuranceProfit);
        Near.Equal(0.79 * (100 - 70 - 10), result.EconomicProfit);
    }

    [Fact]
    public void A_states_total_adds_its_lines_and_says_that_expenses_are_assumed()
    {
        Scored run = Run(0, Row(2024, "4", written: 100), Row(2024, "16", written: 0));
        Near.Equal(0.79 * 0.2, Result(run, "TOTAL").EconomicProfitRatio);
        Assert.True(Result(run, "TOTAL").ExpensesAssumed);
        Assert.Equal(AssumedSource.Setting, Result(run, "4").AssumedFrom);
        Assert.Contains(run.Findings, finding => finding is { Code: "expenses_assumed", Entity: "1", Year: 2024 });
    }

    [Fact]
    public void Private_auto_without_an_IEE_takes_its_own_published_ratios()
    {
        StateResult result = Result(
            new(new CompanyFilings("1") { StatePages = [Row(2024, "19.2", written: 100)] }),
            "19.2"
        );
        Near.Equal(70 * (2.4 + 7.9) / 79.9, result.LaeIncurred);
        Near.Equal(10 + 2.1 + 6.8 + 4.63 + 0.4, result.Expenses);
    }

    private static StateResult Result(Scored run, string line) => Assert.Single(run.At<StateResult>("1", 2024, line));

    private static Scored Run(double yield, params StateLine[] rows)
    {
        SuppliedRates[] rates = [new(2023, yield, yield, null), new(2024, yield, yield, null)];
        return new(FilingSet.Of(new CompanyFilings("1") { StatePages = rows }) with { Rates = rates }, NoOtherExpenses);
    }

    private static StateLine Row(int year, string line, double written) =>
        new(
            year,
            "OH",
            LineCode.Of(line),
            Figures<StateColumn>.Of(
                (StateColumn.PremiumsWritten, written),
                (StateColumn.PremiumsEarned, 100),
                (StateColumn.UnearnedPremiums, written / 2),
                (StateColumn.LossesIncurred, 70),
                (StateColumn.LossesUnpaid, 140),
                (StateColumn.Commissions, written / 10)
            )
        );
}
