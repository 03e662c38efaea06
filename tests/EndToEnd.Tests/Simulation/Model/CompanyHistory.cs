namespace Keepscore.EndToEnd.Tests.Simulation.Model;

/// <summary>
/// A company's cash, month by month. It is all in three-month bills. Tax is paid on each month's statutory income, and
/// the owners then take out or put in whatever keeps the surplus level.
/// </summary>
internal sealed class CompanyHistory
{
    private readonly Monthly _cashFlow = new();
    private readonly Monthly _toOwners = new();

    public CompanyHistory(int code, Insurer insurer, Economy economy)
    {
        Code = code;
        Insurer = insurer;
        Books = [.. insurer.Books.Select(book => new BookHistory(book))];
        Surplus = insurer.Books.Sum(book => book.WritingOn(Months.LastYear - 1));
        RunLedger(economy);
    }

    public int Code { get; }

    public Insurer Insurer { get; }

    public BookHistory[] Books { get; }

    public double Surplus { get; }

    public Monthly Interest { get; } = new();

    public double BillsAtEndOf(int year) => Surplus + _cashFlow.ToEndOf(year);

    /// <summary>Net income after tax. As the surplus stays level, it is what the owners were paid.</summary>
    public double NetIncomeIn(int year) => _toOwners.In(year);

    private void RunLedger(Economy economy)
    {
        Account[] costs = [.. Books.SelectMany(book => book.Costs)];
        double bills = Surplus;
        double netLiabilities = 0;
        for (int month = 0; month < Months.Count; month++)
        {
            double earned = Books.Sum(book => book.Earned[month]);
            double collected = Books.Sum(book => book.Premium.Paid[month]);
            double costsBooked = costs.Sum(cost => cost.Booked[month]);
            double costsPaid = costs.Sum(cost => cost.Paid[month]);

            Interest[month] = bills * economy.BillInterestIn(month);
            double tax = economy.TaxRateIn(Months.YearOf(month)) * (earned - costsBooked + Interest[month]);
            double cashIn = collected + Interest[month] - costsPaid - tax;

            netLiabilities += collected - earned + costsBooked - costsPaid;
            _toOwners[month] = bills + cashIn - netLiabilities - Surplus;
            _cashFlow[month] = cashIn - _toOwners[month];
            bills += _cashFlow[month];
        }
    }
}
