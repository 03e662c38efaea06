using Keepscore.Transform.Payout;

namespace Keepscore.Transform.Losses;

/// <summary>Where each accident year stands at the valuation date, in a form that adds up over companies.</summary>
internal sealed class Diagonal
{
    private AccidentYear[] _years = new AccidentYear[PayoutPattern.Ages];

    // By age, the incurred losses of the oldest accident year of the triangles that lack the "Prior" row's reserve, and of
    // those that lack its payments.
    private (double LackReserve, double LackPaid)[] _oldestYears = new (double, double)[PayoutPattern.Ages];

    /// <summary>The greatest age that has an entry, which is at least 10.</summary>
    public int OldestAge => _years.Length;

    /// <summary>The reserve of the "Prior" row.</summary>
    public double PriorReserve { get; private set; }

    /// <summary>The reserves of the "Prior" row and of any accident year beyond age 10.</summary>
    public double ReservesBeyondTen => PriorReserve + _years.Skip(PayoutPattern.Ages).Sum(year => year.Reserve);

    /// <summary>What all accident years paid during the valuation year, in the triangles that show it for each.</summary>
    public double PaidInYear { get; private set; }

    /// <summary>The latest accident year's part of <see cref="PaidInYear"/>.</summary>
    public double PaidOnLatestYear { get; private set; }

    /// <summary>Whether reserves were given, be they zero or not.</summary>
    public bool ShowsReserves { get; private set; }

    public double Reserves => PriorReserve + _years.Sum(year => year.Reserve);

    public bool HasReserves => PriorReserve > 0 || Array.Exists(_years, year => year.Reserve > 0);

    /// <summary>The incurred losses of all accident years, as a measure of size.</summary>
    public double Incurred => _years.Sum(year => Math.Max(0, year.Incurred));

    public static Diagonal Of(Triangle triangle)
    {
        int oldestAge = Math.Min(triangle.Ages, triangle.LatestAge(triangle.FirstAccidentYear));
        var diagonal = new Diagonal { PriorReserve = triangle.PriorReserve ?? 0 };
        diagonal.Reach(oldestAge);

        double? paidInYear = triangle.PriorPaidInYear ?? 0;
        for (int age = oldestAge; age >= 1; age--)
        {
            int accidentYear = triangle.ValuationYear - age + 1;
            double? paid = triangle.Paid(accidentYear, age);
            double? incurred = triangle.Incurred(accidentYear, age);
            diagonal._years[age - 1] = AccidentYear.Of(paid, incurred, triangle.PremiumsEarned(accidentYear));
            diagonal.ShowsReserves |= paid is not null && incurred is not null;
            paidInYear += paid - (age == 1 ? 0 : triangle.Paid(accidentYear, age - 1));
        }

        if (oldestAge >= 1)
        {
            double oldest = Math.Max(0, diagonal.AtAge(oldestAge).Incurred);
            diagonal._oldestYears[oldestAge - 1] = (
                triangle.PriorReserve is null ? oldest : 0,
                triangle.PriorPaidInYear is null ? oldest : 0
            );
        }

        if (diagonal.ShowsReserves && paidInYear is not null)
        {
            diagonal.PaidInYear = paidInYear.Value;
            diagonal.PaidOnLatestYear = diagonal.AtAge(1).Paid;
        }

        return diagonal;
    }

    /// <summary>The accident year that has this age at the valuation date.</summary>
    public AccidentYear AtAge(int age) => age <= _years.Length ? _years[age - 1] : default;

    /// <summary>
    /// What the accident years before those of triangles without a "Prior" row would still hold, and would have paid in the
    /// year, had each been as large as the oldest that is shown.
    /// </summary>
    public (double Reserves, double Paid) SteadyEarlierYears(PayoutPattern pattern)
    {
        double reserves = 0;
        double paid = 0;
        for (int age = 1; age <= OldestAge; age++)
        {
            var (lackReserve, lackPaid) = _oldestYears[age - 1];
            if (lackReserve > 0 || lackPaid > 0)
            {
                reserves += lackReserve * ReserveRunOff.SteadyReservesAfter(pattern, age);
                paid += lackPaid * pattern.Unpaid(age);
            }
        }

        return (reserves, paid);
    }

    public void Add(Diagonal other)
    {
        Reach(other.OldestAge);
        for (int i = 0; i < other._years.Length; i++)
        {
            _years[i] = _years[i].Plus(other._years[i]);
            _oldestYears[i].LackReserve += other._oldestYears[i].LackReserve;
            _oldestYears[i].LackPaid += other._oldestYears[i].LackPaid;
        }

        PriorReserve += other.PriorReserve;
        PaidInYear += other.PaidInYear;
        PaidOnLatestYear += other.PaidOnLatestYear;
        ShowsReserves |= other.ShowsReserves;
    }

    private void Reach(int age)
    {
        if (age > _years.Length)
        {
            Array.Resize(ref _years, age);
            Array.Resize(ref _oldestYears, age);
        }
    }
}
