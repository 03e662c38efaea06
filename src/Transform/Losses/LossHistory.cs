using Keepscore.Transform.Payout;

namespace Keepscore.Transform.Losses;

/// <summary>
/// What an estimate of losses needs of a Schedule P triangle, in a form that adds up over companies: the steps of
/// paid, reported and booked losses, and the latest diagonal. It holds no cell after the valuation year.
/// </summary>
internal sealed class LossHistory(LineCode line, int year)
{
    /// <summary>The age that losses are estimated at, and the number of accident years that are estimated.</summary>
    public const int Ages = PayoutPattern.Ages;

    private readonly LatestLosses[] _latest = new LatestLosses[Ages];

    public LineCode Line { get; } = line;

    /// <summary>The valuation year.</summary>
    public int Year { get; } = year;

    public LossSteps Paid { get; } = new();

    public LossSteps Reported { get; } = new();

    public LossSteps Booked { get; } = new();

    public TriangleCells Cells { get; } = new(year);

    /// <summary>The booked reserves of the "Prior" row and of any accident year beyond age 10.</summary>
    public double PriorReserve { get; private set; }

    /// <summary>The losses of the latest ten accident years, each taken whatever its sign.</summary>
    public double Size
    {
        get
        {
            double size = 0;
            foreach (ref readonly LatestLosses year in _latest.AsSpan())
            {
                size += year.Size;
            }

            return size;
        }
    }

    public static LossHistory Of(Triangle triangle)
    {
        var history = new LossHistory(triangle.Line, triangle.ValuationYear);
        history.PriorReserve = triangle.PriorReserve ?? 0;
        history.Cells.Read(triangle);

        int oldestAge = triangle.LatestAge(triangle.FirstAccidentYear);
        history.Paid.Reach(oldestAge);
        history.Reported.Reach(oldestAge);
        history.Booked.Reach(oldestAge);
        for (int latestAge = 1; latestAge <= oldestAge; latestAge++)
        {
            history.ReadSteps(triangle, latestAge);
            history.ReadLatest(triangle, latestAge);
        }

        return history;
    }

    /// <summary>The accident year that has this age, from 1 to 10, at the valuation date.</summary>
    public ref readonly LatestLosses AtAge(int age) => ref _latest[age - 1];

    /// <summary>Adds a member's history, while a group or the industry is being built.</summary>
    public void Add(LossHistory other)
    {
        Paid.Add(other.Paid, 1);
        Reported.Add(other.Reported, 1);
        Booked.Add(other.Booked, 1);
        Cells.Add(other.Cells);
        for (int i = 0; i < Ages; i++)
        {
            _latest[i] = _latest[i].Plus(other._latest[i]);
        }

        PriorReserve += other.PriorReserve;
    }

    private void ReadSteps(Triangle triangle, int latestAge)
    {
        int accidentYear = Year - latestAge + 1;
        double? paid = triangle.Paid(accidentYear, 1);
        double? booked = triangle.Incurred(accidentYear, 1);
        double? reported = booked - triangle.Bulk(accidentYear, 1);
        for (int age = 1; age < Math.Min(latestAge, Ages); age++)
        {
            double? nextPaid = triangle.Paid(accidentYear, age + 1);
            double? nextBooked = triangle.Incurred(accidentYear, age + 1);
            double? nextReported = nextBooked - triangle.Bulk(accidentYear, age + 1);
            Paid[age, latestAge] = Quotient.Of(paid, nextPaid);
            Booked[age, latestAge] = Quotient.Of(booked, nextBooked);
            Reported[age, latestAge] = Quotient.Of(reported, nextReported);
            paid = nextPaid;
            booked = nextBooked;
            reported = nextReported;
        }
    }

    private void ReadLatest(Triangle triangle, int age)
    {
        int accidentYear = Year - age + 1;
        double? paid = triangle.Paid(accidentYear, age);
        double? incurred = triangle.Incurred(accidentYear, age);
        if (age > Ages)
        {
            PriorReserve += (incurred - paid) ?? 0;
            return;
        }

        double? bulk = triangle.Bulk(accidentYear, age);
        _latest[age - 1] = LatestLosses.Of(paid, incurred, bulk, triangle.PremiumsEarned(accidentYear));
    }
}
