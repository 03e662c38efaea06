namespace Keepscore.EndToEnd.Tests.Simulation.Model;

/// <summary>What one line writes, earns, books and pays in each month.</summary>
internal sealed class BookHistory
{
    private readonly Dictionary<int, Account> _accidentYears = [];

    public BookHistory(Book book)
    {
        Book = book;
        Premium = Run(new Charge(1, Timing.AtOnce, book.Collection));
        Commissions = Run(book.Commissions);
        ContingentCommissions = Run(book.ContingentCommissions);
        PremiumTaxes = Run(book.PremiumTaxes);
        OtherAcquisition = Run(book.OtherAcquisition);
        General = Run(book.General);
        Dividends = Run(book.Dividends);
        for (int month = 0; month < Months.Count; month++)
        {
            Earned.Add(month, Premium.Booked[month], book.Earning);
        }

        foreach (int year in Months.Years(Months.FirstYear, Months.LastYear))
        {
            Dividends.Booked[Months.December(year)] += book.SpecialDividendIn(year);
            Dividends.Paid[Months.December(year)] += book.SpecialDividendIn(year);
            AddAccidentYear(year);
        }
    }

    public Book Book { get; }

    /// <summary>Booked when it is written, and paid when it is collected.</summary>
    public Account Premium { get; }

    public Monthly Earned { get; } = new();

    public Account Commissions { get; }

    public Account ContingentCommissions { get; }

    public Account PremiumTaxes { get; }

    public Account OtherAcquisition { get; }

    public Account General { get; }

    public Account Dividends { get; }

    public Account Losses { get; } = new();

    public Account Adjusting { get; } = new();

    public Account[] Costs =>
        [Commissions, ContingentCommissions, PremiumTaxes, OtherAcquisition, General, Dividends, Losses, Adjusting];

    public Account LossesOf(int accidentYear) => _accidentYears[accidentYear];

    public double UnearnedAtEndOf(int year) => Premium.Booked.ToEndOf(year) - Earned.ToEndOf(year);

    private Account Run(Charge charge)
    {
        var account = new Account();
        for (int month = 0; month < Months.Count; month++)
        {
            double amount = charge.Share * Book.WrittenIn(month);
            account.Booked.Add(month, amount, charge.Booked);
            account.Paid.Add(month, amount, charge.Paid);
        }

        return account;
    }

    private void AddAccidentYear(int accidentYear)
    {
        var losses = new Account();
        Timing claims = Book.ClaimsOf(accidentYear);
        foreach (int month in Months.Of(accidentYear))
        {
            losses.Booked[month] = Book.LossRatioIn(accidentYear) * Earned[month];
            losses.Paid.Add(month, losses.Booked[month], claims);
        }

        Account unreviewed = Account.Sum([losses]);
        if ((Book.StrengthenedYear ?? accidentYear) == accidentYear)
        {
            for (int year = accidentYear + 1; year <= Months.LastYear; year++)
            {
                Strengthen(losses, year);
            }
        }

        _accidentYears[accidentYear] = losses;
        Losses.Add(losses, times: 1);
        Adjusting.Add(Book.AdjustingIsReviewed ? losses : unreviewed, times: Book.Adjusting);
    }

    /// <summary>Raises the reserve at a year-end, and with it every later payment.</summary>
    private void Strengthen(Account losses, int year)
    {
        double share = Book.StrengtheningIn(year);
        if (share == 0)
        {
            return;
        }

        losses.Booked[Months.December(year)] += share * losses.UnpaidAtEndOf(year);
        for (int month = Months.January(year + 1); month < Months.Count; month++)
        {
            losses.Paid[month] *= 1 + share;
        }
    }
}
