namespace Keepscore.Transform.Payout;

/// <summary>The latest years of a line in one state, or in all of them, kept as the years go by.</summary>
internal sealed class StateHistory
{
    // The latest year first. A year without a row, or without reserves, has no losses, which ends the history there.
    private readonly double[] _incurred = new double[ReserveHistory.MostYears];
    private readonly double[] _reserves = new double[ReserveHistory.MostYears];
    private int _year;

    /// <summary>Adds a row to its year. Years must come in order.</summary>
    public void Add(StateLine row)
    {
        if (row.Year != _year)
        {
            int passed = Math.Min(row.Year - _year, ReserveHistory.MostYears);
            Age(_incurred, passed);
            Age(_reserves, passed);
            _year = row.Year;
        }

        if (row.LossesUnpaid is { } unpaid)
        {
            // DCC counts only where both its amounts are filed.
            bool withDcc = row.DccIncurred is not null && row.DccUnpaid is not null;
            double dccIncurred = withDcc ? row.DccIncurred.GetValueOrDefault() : 0;
            double dccUnpaid = withDcc ? row.DccUnpaid.GetValueOrDefault() : 0;
            _incurred[0] += row.LossesIncurred + dccIncurred;
            _reserves[0] += unpaid + dccUnpaid;
        }
    }

    /// <summary>The McClenahan date of a year, which is null unless that is the latest year added.</summary>
    public double? Date(int year, double reportDelay) =>
        year == _year ? ReserveHistory.Of(_incurred, _reserves)?.Date(reportDelay) : null;

    private static void Age(Span<double> years, int passed)
    {
        years[..^passed].CopyTo(years[passed..]);
        years[..passed].Clear();
    }
}
