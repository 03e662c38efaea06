using Keepscore.Compute.Eva;
using Keepscore.Compute.Iee;
using Keepscore.Compute.PremiumFunds;
using Keepscore.Compute.Pricing;
using Keepscore.Compute.States;
using Keepscore.Transform.Payout;
using static Keepscore.Domain.IeeColumn;

namespace Keepscore.Compute.Tests;

/// <summary>Lines that are new, in run-off or just acquired, where a ratio's divisor says little.</summary>
public class AwkwardLineTests
{
    [Fact]
    public void An_acquisition_leaves_a_steady_groups_profit_and_ratios_steady()
    {
        CompanyFilings Member(string code, double size, int joined) =>
            new(code)
            {
                Statements =
                [
                    .. Enumerable
                        .Range(2019, 5)
                        .Select(year =>
                            Filed.Statement(year, size, 0.04 * size) with
                            {
                                GroupCode = year >= joined ? "7" : null,
                            }
                        ),
                ],
                Net = [.. Enumerable.Range(2019, 5).Select(year => Steady(year, "16", size))],
            };
        var run = new Scored(FilingSet.Of(Member("1", 10, 2019), Member("2", 90, 2022)));
        Assert.All([2022, 2023], year =>
        {
            Near.Equal(100 - 70 - 10 - 5, run.At<EvaSheet>("G7", year, "16")[0][EvaItem.UnderwritingProfit]);
            Near.Equal(2, run.At<PricingInputs>("G7", year, "16")[0].Policy.ReservesToIncurred);
            Near.Equal(0, run.At<PaymentDates>("G7", year, "D")[0].LossGrowth);
        });
    }

    [Theory]
    [InlineData(1, 100)]
    [InlineData(0, 0)]
    public void A_line_in_run_off_is_not_priced(double written, double earned)
    {
        IeeLine Late(int year) => Steady(year, "16", 100, (PremiumsWritten, written), (PremiumsEarned, earned));
        var run = new Scored(Company(Steady(2022, "16", 100), Late(2023), Late(2024)));
        Assert.Empty(run.At<ModelPrice>("1", 2024, "16"));
        Assert.Contains(run.Findings, finding => finding.Code == PricingModel.NotPriced.Code);
    }

    [Fact]
    public void A_shrunken_lines_reserves_are_not_a_new_policys()
    {
        PricingInputs inputs = new Scored(Company(Steady(2024, "16", 100, (LossesUnpaid, 7 * 70)))).At<PricingInputs>(
            "1",
            2024,
            "16"
        )[0];
        Assert.Equal(InputSource.Assumed, inputs.ReservesSource);
        Assert.Equal(2.74, inputs.Policy.ReservesToIncurred, 0.01);
    }

    [Fact]
    public void A_new_lines_dividend_reserve_goes_by_this_years_premium()
    {
        var run = new Scored(Company(Steady(2023, "16", 4), Steady(2024, "16", 100)));
        Near.Equal((0.05 * 75) - (0.05 * 40), run.At<EvaSheet>("1", 2024, "16")[0][EvaItem.UnearnedExpenses]);
    }

    [Fact]
    public void A_change_in_the_tax_rate_is_no_gain_from_yields()
    {
        var run = new Scored(
            FilingSet.Of(Company(Steady(2017, "16", 100), Steady(2018, "16", 100))) with
            {
                Rates = [new(2017, 0.05, 0.05, null), new(2018, 0.05, 0.05, null)],
            }
        );
        Assert.Equal(0, run.At<EvaSheet>("1", 2018, "16")[0][EvaItem.RateChangeGain]);
    }

    [Fact]
    public void Expenses_far_beyond_written_premium_get_a_warning_and_cannot_swamp_the_premium_funds()
    {
        var run = new Scored(Company(Steady(2023, "16", 100), Steady(2024, "16", 100, (PremiumsWritten, 0.01))));
        Assert.Contains(run.Findings, finding => finding.Code == IeeGaps.PrepaidBeyondPremium.Code);
        Near.Equal(300 - 100 - 40, Funds(run, PremiumFundsMethod.Bailey));
    }

    [Fact]
    public void A_discontinued_lines_losses_stay_advanced()
    {
        IeeLine lost = Filed.Iee(2022, "1", (LossesIncurred, 100));
        var run = new Scored(Company(lost, Steady(2022, "16", 100), Steady(2023, "16", 100), Steady(2024, "16", 100)));

        // Line 16 earns 15 a year against the loss of 100, and holds 180 less an equity of 2.
        Near.Equal(178 - (((100 - 30) + (100 - 45)) / 2.0), Funds(run, PremiumFundsMethod.Salzmann));
    }

    [Fact]
    public void A_reserve_release_countrywide_does_not_multiply_a_states_LAE()
    {
        var state = new StateLine(
            2024,
            "NY",
            LineCode.Of("16"),
            Figures<StateColumn>.Of((StateColumn.PremiumsEarned, 50), (StateColumn.LossesIncurred, 30))
        );
        var run = new Scored(
            new CompanyFilings("1")
            {
                Direct = [Steady(2024, "16", 100, (LossesIncurred, 0.1), (AoIncurred, 6))],
                StatePages = [state],
            }
        );
        StateResult result = run.At<StateResult>("1", 2024, "16")[0];
        Assert.Equal(ExpenseSource.Assumed, result.ExpenseSource);
        Assert.Equal(30 * (4.4 + 7.4) / 57.2, result.LaeIncurred, 0.001);
    }

    private static double Funds(Scored run, PremiumFundsMethod method) =>
        run.At<FundsShare>("1", 2024, "TOTAL").Single(funds => funds.Method == method).InvestedPremiumFunds.Value;

    private static CompanyFilings Company(params IeeLine[] rows) =>
        new("1")
        {
            Net = rows,
            Statements =
            [
                .. rows.Select(row => row.Year)
                    .Distinct()
                    .Select(year => Filed.Statement(year, 100, 10, (StatementColumn.InvestedAssets, 300))),
            ],
        };

    private static IeeLine Steady(
        int year,
        string line,
        double size,
        params ReadOnlySpan<(IeeColumn, double?)> changes
    ) =>
        Filed.Iee(
            year,
            line,
            [
                (PremiumsWritten, size),
                (PremiumsEarned, size),
                (LossesIncurred, 0.7 * size),
                (LossesUnpaid, 1.4 * size),
                (UnearnedPremiums, 0.4 * size),
                (GeneralExpenses, 0.1 * size),
                (PolicyholderDividends, 0.05 * size),
                .. changes,
            ]
        );
}
