using Keepscore.EndToEnd.Tests.Simulation.Model;

namespace Keepscore.EndToEnd.Tests.Simulation;

/// <summary>Checks the simulation itself, without the program. Amounts are in millions.</summary>
public sealed class TruthTests
{
    private const double Million = 1e6;

    // These figures come from a second simulation, written apart from this one, whose months fall a little differently.
    [Fact]
    public void The_truth_agrees_with_another_simulation()
    {
        Book dividend = Books.AutoDamage with { SpecialDividendIn = year => year == 2018 ? 5 * Million : 0 };
        Near.Within(8.11, Profit(Books.Liability, Economies.Calm), 0.05);
        Near.Within(9.86, Profit(Books.Liability, Economies.TaxCut), 0.05);
        Near.Within(5.00, Profit(Books.Liability, Economies.YieldJump), 0.05);
        Near.Within(-3.07, Profit(dividend, Economies.Calm), 0.05);
        Near.Within(12.88, Company(Books.Liability, Economies.Calm).NetIncomeIn(2018) / Million, 0.05);
    }

    [Fact]
    public void With_no_lag_but_that_of_claims_the_truth_has_a_closed_form()
    {
        Book book = Books.Liability with { Earning = Timing.AtOnce, Collection = Timing.AtOnce };
        book = book with { PremiumTaxes = book.PremiumTaxes with { Paid = Timing.AtOnce } };

        // A dollar that is paid after two exponential stages, each of two years on average.
        double valueOfClaim = Math.Pow(1 + 2 * Math.Log(1.05), -2);
        Near.Within(0.65 * (100 - 26 - 75 * valueOfClaim), Profit(book, Economies.Calm), 0.001);
    }

    [Fact]
    public void The_cash_in_bills_balances_the_books()
    {
        Book growing = Books.CommercialAuto.Growing(0.10, from: 2010) with { StrengtheningIn = _ => 0.02 };
        CompanyHistory company = Company(growing, Economies.YieldJump);
        BookHistory book = company.Books.Single();
        double assets = company.BillsAtEndOf(2018) + book.Premium.UnpaidAtEndOf(2018);
        double liabilities = book.UnearnedAtEndOf(2018) + book.Costs.Sum(cost => cost.UnpaidAtEndOf(2018));
        double income = book.Earned.In(2018) - book.Costs.Sum(cost => cost.Booked.In(2018)) + company.Interest.In(2018);
        Near.Within(company.Surplus, assets - liabilities, 1);
        Near.Within(0.79 * income, company.NetIncomeIn(2018), 1);
    }

    // So no method can hold both twins within 0.6 points, and that is why there are known limits.
    [Theory]
    [InlineData("16", 2019)]
    [InlineData("18.1", 2019)]
    [InlineData("11.1", 2016)]
    public void Two_start_ups_can_file_alike_and_truly_earn_over_twice_the_tolerance_apart(string line, int year)
    {
        Book[] books = [Books.Compensation, Books.Products, Books.Medical];
        Book slow = books.Single(book => book.Line == line).StartingIn(2015);
        double[] seen = slow.ClaimsOf(year).Shares[..(12 * (year - 2014))];
        Book twin = slow with { ClaimsOf = _ => new([.. seen, 1 - seen.Sum()]) };

        BookHistory slowFiled = new(slow);
        BookHistory twinFiled = new(twin);
        Assert.All(Months.Years(2015, year), filed =>
            Near.Within(slowFiled.Losses.UnpaidAtEndOf(filed), twinFiled.Losses.UnpaidAtEndOf(filed), 1)
        );
        double gap =
            Truth.EconomicProfit(slow, Economies.Calm, year) - Truth.EconomicProfit(twin, Economies.Calm, year);
        Assert.InRange(100 * gap / slowFiled.Earned.In(year), 1.2, 100);
    }

    private static double Profit(Book book, Economy economy) => Truth.EconomicProfit(book, economy, 2018) / Million;

    private static CompanyHistory Company(Book book, Economy economy) => new(1, new Insurer(book), economy);
}
