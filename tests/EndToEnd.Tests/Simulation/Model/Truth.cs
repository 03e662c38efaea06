namespace Keepscore.EndToEnd.Tests.Simulation.Model;

/// <summary>
/// A year's economic profit from first principles. Each month, a slice of every policy in force is earned. That slice's
/// premium, expenses, dividends and losses are valued in that month, and taxed. Cash that has already changed hands
/// counts with what it has earned in bills, and cash still to come is discounted on that month's curve.
/// </summary>
internal static class Truth
{
    public static double EconomicProfit(Book book, Economy economy, int year)
    {
        double beforeTax = Months.Of(year).Sum(month => ValueEarnedIn(month, book, economy));
        return (1 - economy.TaxRateIn(year)) * (beforeTax - book.SpecialDividendIn(year));
    }

    private static double ValueEarnedIn(int month, Book book, Economy economy)
    {
        int year = Months.YearOf(month);
        double lossRatio = book.LossRatioIn(year) * (1 + book.Adjusting);
        double losses = lossRatio * Value(book.ClaimsOf(year), month, month, economy);
        double total = 0;
        for (int policyAge = 0; policyAge < book.Earning.Shares.Length; policyAge++)
        {
            int start = month - policyAge;
            double slice = book.WrittenIn(start) * book.Earning.Shares[policyAge];
            double premium = Value(book.Collection, start, month, economy);
            double charges = book.Charges.Sum(charge => charge.Share * Value(charge.Paid, start, month, economy));
            total += slice * (premium - charges - losses);
        }

        return total;
    }

    /// <summary>The value in one month of a dollar whose timing counts from another.</summary>
    private static double Value(Timing timing, int start, int now, Economy economy)
    {
        double value = 0;
        for (int lag = 0; lag < timing.Shares.Length; lag++)
        {
            value += timing.Shares[lag] * ValueOfDollar(start + lag, now, economy);
        }

        return value;
    }

    private static double ValueOfDollar(int due, int now, Economy economy)
    {
        if (due >= now)
        {
            return economy.CurveIn(now).ValueOfDollarIn(due - now);
        }

        double value = 1;
        for (int month = due + 1; month <= now; month++)
        {
            value *= 1 + economy.BillInterestIn(month);
        }

        return value;
    }
}
