namespace Keepscore.EndToEnd.Tests.Simulation.Model;

/// <summary>An item that enters the books at one time and changes hands at another.</summary>
internal sealed class Account
{
    public Monthly Booked { get; } = new();

    public Monthly Paid { get; } = new();

    public static Account Sum(IEnumerable<Account> accounts)
    {
        var sum = new Account();
        foreach (Account account in accounts)
        {
            sum.Add(account, times: 1);
        }

        return sum;
    }

    public void Add(Account other, double times)
    {
        for (int month = 0; month < Months.Count; month++)
        {
            Booked[month] += times * other.Booked[month];
            Paid[month] += times * other.Paid[month];
        }
    }

    public double UnpaidAtEndOf(int year) => Booked.ToEndOf(year) - Paid.ToEndOf(year);
}
