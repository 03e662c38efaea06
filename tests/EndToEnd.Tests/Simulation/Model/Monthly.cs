namespace Keepscore.EndToEnd.Tests.Simulation.Model;

/// <summary>An amount for each month of the simulation.</summary>
internal sealed class Monthly
{
    private readonly double[] _amounts = new double[Months.Count];

    public double this[int month]
    {
        get => _amounts[month];
        set => _amounts[month] = value;
    }

    public double In(int year) => Total(Months.January(year), Months.December(year));

    public double ToEndOf(int year) => Total(0, Months.December(year));

    /// <summary>Spreads an amount over the months from one on. What falls after the last month is dropped.</summary>
    public void Add(int month, double amount, Timing timing)
    {
        double[] shares = timing.Shares;
        int lags = Math.Min(shares.Length, Months.Count - month);
        for (int lag = 0; lag < lags; lag++)
        {
            _amounts[month + lag] += amount * shares[lag];
        }
    }

    private double Total(int firstMonth, int lastMonth)
    {
        double total = 0;
        for (int month = firstMonth; month <= lastMonth; month++)
        {
            total += _amounts[month];
        }

        return total;
    }
}
