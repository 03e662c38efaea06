using Row = System.Collections.Generic.Dictionary<string, object?>;

namespace Keepscore.EndToEnd.Tests.Simulation.Model;

/// <summary>Writes what the companies file, in whole dollars, and the patterns that their actuaries select.</summary>
/// <param name="yearsBack">How many years earlier than the simulation's the files are dated.</param>
internal sealed class CompanyFiles(int yearsBack)
{
    public void Write(string folder, CompanyHistory[] companies)
    {
        IEnumerable<Row> Yearly(Func<CompanyHistory, int, IEnumerable<Row>> rows) =>
            companies.SelectMany(company => company.Insurer.FiledYears.SelectMany(year => rows(company, year)));

        CsvFile.Write(folder, "statement.csv", Yearly(Statement));
        CsvFile.Write(folder, "iee.csv", Yearly(Iee));
        CsvFile.Write(folder, "schedule-p.csv", Yearly(ScheduleP));
        CsvFile.Write(folder, "patterns.csv", Yearly(Patterns));
    }

    private static long Dollars(double amount) => (long)Math.Round(amount);

    private IEnumerable<Row> Statement(CompanyHistory company, int year)
    {
        long Payable(Func<BookHistory, Account> account) =>
            Dollars(company.Books.Sum(book => account(book).UnpaidAtEndOf(year)));

        yield return new()
        {
            ["company_code"] = company.Code,
            ["group_code"] = company.Insurer.GroupIn(year),
            ["year"] = year - yearsBack,
            ["surplus"] = Dollars(company.Surplus),
            ["net_investment_income"] = Dollars(company.Interest.In(year)),
            ["invested_assets"] = Dollars(company.BillsAtEndOf(year)),
            ["contingent_commissions_payable"] = Payable(book => book.ContingentCommissions),
            ["taxes_licenses_fees_payable"] = Payable(book => book.PremiumTaxes),
            ["dividends_payable"] = Payable(book => book.Dividends),
        };
    }

    private IEnumerable<Row> Iee(CompanyHistory company, int year) =>
        company.Books.Select(book => new Row
        {
            ["company_code"] = company.Code,
            ["year"] = year - yearsBack,
            ["line"] = book.Book.Line,
            ["premiums_written"] = Dollars(book.Premium.Booked.In(year)),
            ["premiums_earned"] = Dollars(book.Earned.In(year)),
            ["policyholder_dividends"] = Dollars(book.Dividends.Booked.In(year)),
            ["losses_incurred"] = Dollars(book.Losses.Booked.In(year)),
            ["ao_incurred"] = Dollars(book.Adjusting.Booked.In(year)),
            ["losses_unpaid"] = Dollars(book.Losses.UnpaidAtEndOf(year)),
            ["ao_unpaid"] = Dollars(book.Adjusting.UnpaidAtEndOf(year)),
            ["unearned_premiums"] = Dollars(book.UnearnedAtEndOf(year)),
            ["agents_balances"] = Dollars(book.Premium.UnpaidAtEndOf(year)),
            ["commissions"] = Dollars(book.Commissions.Booked.In(year) + book.ContingentCommissions.Booked.In(year)),
            ["taxes_licenses_fees"] = Dollars(book.PremiumTaxes.Booked.In(year)),
            ["other_acquisition"] = Dollars(book.OtherAcquisition.Booked.In(year)),
            ["general_expenses"] = Dollars(book.General.Booked.In(year)),
        });

    private IEnumerable<Row> ScheduleP(CompanyHistory company, int year)
    {
        if (company.Insurer.TriangleYears == 0)
        {
            return [];
        }

        return company.Books.GroupBy(book => book.Book.Letter).SelectMany(books => Triangle(company, year, books));
    }

    private IEnumerable<Row> Triangle(CompanyHistory company, int year, IGrouping<string, BookHistory> books)
    {
        Row Cell(object accidentYear, int developmentYear, Account losses, double paidBefore, long? premium) =>
            new()
            {
                ["company_code"] = company.Code,
                ["statement_year"] = year - yearsBack,
                ["line"] = books.Key,
                ["accident_year"] = accidentYear,
                ["development_year"] = developmentYear - yearsBack,
                ["paid"] = Dollars(losses.Paid.ToEndOf(developmentYear) - paidBefore),
                ["incurred"] = Dollars(losses.Booked.ToEndOf(developmentYear) - paidBefore),
                ["premiums_earned"] = premium,
            };

        // As on the blank, the prior row leaves out what was paid by the end of the triangle's first year.
        int first = year - company.Insurer.TriangleYears + 1;
        Account prior = Account.Sum(
            books.SelectMany(book => Months.Years(Months.FirstYear, first - 1).Select(book.LossesOf))
        );
        double priorPaid = prior.Paid.ToEndOf(first);
        foreach (int developmentYear in Months.Years(first, year))
        {
            yield return Cell("prior", developmentYear, prior, priorPaid, premium: null);
        }

        foreach (int accidentYear in Months.Years(first, year))
        {
            Account losses = Account.Sum(books.Select(book => book.LossesOf(accidentYear)));
            long premium = Dollars(books.Sum(book => book.Earned.In(accidentYear)));
            foreach (int developmentYear in Months.Years(accidentYear, year))
            {
                yield return Cell(accidentYear - yearsBack, developmentYear, losses, paidBefore: 0, premium);
            }
        }
    }

    /// <summary>Ten ages of a year of evenly spread accidents, and the rate paid in the next.</summary>
    private IEnumerable<Row> Patterns(CompanyHistory company, int year)
    {
        Timing? selected = company.Insurer.SelectedPayoutIn(year);
        if (selected is null)
        {
            return [];
        }

        double PaidBy(int age) =>
            Enumerable.Range(0, 12).Average(month => selected.Shares.Take(12 * age - month).Sum());

        return Enumerable
            .Range(1, 10)
            .Select(age => new Row
            {
                ["company_code"] = company.Code,
                ["year"] = year - yearsBack,
                ["line"] = company.Books.Single().Book.Letter,
                ["age"] = age,
                ["cumulative_paid"] = Math.Round(PaidBy(age), 6),
                ["tail_rate"] = Math.Round((PaidBy(11) - PaidBy(10)) / (1 - PaidBy(10)), 6),
            });
    }
}
