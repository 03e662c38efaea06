using CsCheck;
using Keepscore.Compute.Pricing;
using Keepscore.Transform.Payout;

namespace Keepscore.Compute.Tests.Pricing;

public class PricingPropertyTests
{
    private static readonly Gen<PayoutPattern> Patterns = Gen.Select(
        Gen.Double[0, 1].Array[10],
        Gen.Double[0.1, 0.6],
        (shares, tailRate) => new PayoutPattern([.. shares.Order()], tailRate)
    );

    private static readonly Gen<Policy> Policies =
        from pattern in Patterns
        from ratios in Gen.Int[0, 100].Select(percent => percent / 100.0).Array[6]
        from choices in Gen.Bool.Array[3]
        select new Policy
        {
            Loss = 50 + (40 * ratios[0]),
            FixedExpense = 20 * ratios[1],
            VariableExpenseRatio = 0.3 * ratios[2],
            LossPattern = QuarterlyPatterns.Losses(pattern),
            PremiumPattern = QuarterlyPatterns.Premiums(0.5 * ratios[3]),
            NewMoneyYield = 0.08 * ratios[4],
            TargetReturn = 0.1 + (0.1 * ratios[5]),
            TaxBasis = choices[0] ? TaxBasis.Code : TaxBasis.Book,
            SurplusBasis = choices[1] ? SurplusBasis.Reserves : SurplusBasis.Block,
            EquityBalance = choices[2] ? EquityBalance.Opening : EquityBalance.Average,
        };

    [Fact]
    public void Each_models_premium_fed_back_earns_its_target() =>
        Policies.ForAll(policy => Assert.All(ProfitModels.Price(policy), price =>
                {
                    ProfitProvision again = ProfitModels.Price(policy with { Premium = Assert.NotNull(price.Premium) })[
                        (int)price.Model
                    ];
                    Near.Equal(0, again.PremiumDeficiencyRatio);
                    if (
                        price.Model
                        is ProfitModel.CalendarYearRoe
                            or ProfitModel.PviPve
                            or ProfitModel.PvCashFlow
                            or ProfitModel.Irr
                    )
                    {
                        Near.Within(policy.TargetReturn!.Value, again.AchievedReturn, 1e-8);
                    }
                }), 300);

    [Fact]
    public void The_stockholders_get_all_the_income_and_nothing_is_left_on_the_books() =>
        Policies.ForAll(policy =>
        {
            IReadOnlyList<PolicyQuarter> quarters = ProfitModels.Statements(policy, 100);
            double cash = quarters.Sum(quarter =>
                quarter.PremiumPaid
                - quarter.LossPaid
                - quarter.ExpensePaid
                + quarter.InvestmentIncome
                - quarter.IncomeTax
            );
            Near.Equal(cash, quarters.Sum(quarter => quarter.EquityFlow), 100);
            Near.Equal(cash, quarters.Sum(quarter => quarter.GaapIncome), 100);
            Near.Equal(0, quarters[^1].InvestableAssets, 100);
        });

    [Fact]
    public void Losses_are_paid_half_a_year_after_their_date_and_a_little_more_in_the_first_year() =>
        Patterns.ForAll(pattern =>
            Near.Equal(
                pattern.AveragePaymentDate + 0.5 + (0.125 * pattern.PaidAt(1)),
                MeanYears(QuarterlyPatterns.Losses(pattern))
            )
        );

    [Fact]
    public void Premium_is_collected_at_the_lag_asked_for() =>
        Gen.Double[0, 2].ForAll(lag => Near.Equal(lag, MeanYears(QuarterlyPatterns.Premiums(lag))));

    private static double MeanYears(double[] quarters) =>
        quarters.Select((share, quarter) => share * quarter / 4).Sum();
}
