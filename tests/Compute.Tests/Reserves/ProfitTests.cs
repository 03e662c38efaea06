using Keepscore.Compute.Reserves;
using static Keepscore.Compute.Tests.Reserves.MadeUpBook;

namespace Keepscore.Compute.Tests.Reserves;

/// <summary>Books with no unearned premium, whose losses are all paid after two years, so that profit can be worked by hand.</summary>
public class ProfitTests
{
    private static readonly MadeUpBook Steady = new();

    private static readonly Assumptions Assumed = new()
    {
        AssumedCommissionRatio = 0.1,
        AssumedTaxesRatio = 0.02,
        AssumedOtherAcquisitionRatio = 0.03,
        AssumedGeneralExpenseRatio = 0.04,
        AssumedDividendRatio = 0.01,
        AssumedAoToLoss = 0.08,
        AssumedUnearnedToEarned = 0,
        AssumedReceivableToEarned = 0,
    };

    [Fact]
    public void With_Schedule_P_alone_each_year_earns_at_its_own_yield_and_tax_rate_on_marked_assumptions() =>
        Assert.All(Rows(Company("1", Steady)), row =>
        {
            AccidentYearEstimate losses = row.Losses;
            int year = losses.AccidentYear;
            Near.Equal(Profit(year, Steady.Ultimate(year), 0.2, 0.08), row.Profit.Estimate.OrNull);
            Near.Equal(Profit(year, losses.P95.Value, 0.2, 0.08), row.Profit.P05.OrNull);
            Near.Equal(Profit(year, losses.P05.Value, 0.2, 0.08), row.Profit.P95.OrNull);
            Assert.True(row.Profit.ExpensesAssumed);
            Assert.False(row.Unreliable);
        });

    [Fact]
    public void The_booked_profit_rests_on_the_booked_losses()
    {
        AccidentYearResult latest = Rows(Company("1", Steady with { BulkStrength = 0.5 }))[^1];

        Near.Equal(Profit(Year, 0.75 * Steady.Ultimate(Year), 0.2, 0.08), latest.Profit.Booked.OrNull);
        Assert.True(latest.Profit.Estimate.Value < latest.Profit.Booked.Value);
    }

    [Fact]
    public void A_year_takes_its_own_IEE_or_the_nearest_but_never_a_later_statements()
    {
        CompanyFilings company = Company("1", Steady) with
        {
            Net = [Iee(Year - 2, commissions: 30), Iee(Year - 1, commissions: 25), Iee(Year + 1, commissions: 5)],
        };
        (int Year, double ExpenseRatio, YearExpenseSource Source)[] expected =
        [
            (Year - 9, 0.32, YearExpenseSource.OwnOtherYear),
            (Year - 2, 0.32, YearExpenseSource.Own),
            (Year - 1, 0.27, YearExpenseSource.Own),
            (Year, 0.27, YearExpenseSource.OwnOtherYear),
        ];

        List<AccidentYearResult> rows = Rows(company);

        foreach (var (year, expenseRatio, source) in expected)
        {
            AccidentYearProfit profit = rows.Single(row => row.Losses.AccidentYear == year).Profit;
            Near.Equal(Profit(year, Steady.Ultimate(year), expenseRatio, 0.1), profit.Estimate.OrNull);
            Assert.Equal(source, profit.ExpenseSource);
        }
    }

    [Fact]
    public void A_year_whose_range_is_as_wide_as_its_premium_is_marked()
    {
        List<AccidentYearResult> rows = Rows(Company("1", Steady with { Noise = 0.6 }));

        Assert.True(rows[^1].Unreliable);
        Assert.False(rows[0].Unreliable);
    }

    [Fact]
    public void The_deficiency_is_set_against_surplus_only_where_a_statement_stands_behind_the_reserves()
    {
        CompanyFilings small = Company("1", Steady with { BulkStrength = 0.5 }) with
        {
            Statements = [Filed.Statement(Year, 2e8, 0)],
            Net = [Iee(Year, commissions: 25)],
        };

        var run = new Scored(FilingSet.Of(small, Company("2", Steady with { Scale = 10 })));

        ReserveAdequacy own = run.At<ReserveAdequacy>("1", Year, "TOTAL").Single();
        Near.Equal(own.Reserves.Deficiency.Value / 2e8, own.DeficiencyToSurplus.OrNull);
        Assert.False(run.At<ReserveAdequacy>("2", Year, "TOTAL").Single().DeficiencyToSurplus.IsKnown);
        Assert.False(run.At<ReserveAdequacy>("INDUSTRY", Year, "TOTAL").Single().DeficiencyToSurplus.IsKnown);
    }

    private static double Yield(int year) => 0.01 * (Year + 2 - year);

    private static double TaxRate(int year) => year < 2018 ? 0.35 : 0.21;

    private static double Profit(int year, double losses, double expenseRatio, double aoToLoss)
    {
        double presentCost = losses * (1 + aoToLoss) / Math.Pow(1 + Yield(year), 2);
        return (1 - TaxRate(year)) * ((Steady.Premium(year) * (1 - expenseRatio)) - presentCost);
    }

    // In millions: premium of 100, dividends of 2, and A&O of a tenth of the losses.
    private static IeeLine Iee(int year, double commissions) =>
        Filed.Iee(
            year,
            "16",
            (IeeColumn.PremiumsWritten, 100e6),
            (IeeColumn.PremiumsEarned, 100e6),
            (IeeColumn.LossesIncurred, 70e6),
            (IeeColumn.LossesUnpaid, 170e6),
            (IeeColumn.AoIncurred, 7e6),
            (IeeColumn.PolicyholderDividends, 2e6),
            (IeeColumn.Commissions, commissions * 1e6)
        );

    private static List<AccidentYearResult> Rows(CompanyFilings company)
    {
        FilingSet filings = FilingSet.Of(company) with
        {
            Patterns = [new(LineCode.Of("D"), [0, 0, 1], 0.5)],
            Rates =
            [
                .. Enumerable
                    .Range(Year - 10, 12)
                    .Select(year => new SuppliedRates(year, Yield(year), Yield(year), null)),
            ],
        };
        return new Scored(filings, Assumed).At<AccidentYearResult>("1", Year, "D");
    }
}
