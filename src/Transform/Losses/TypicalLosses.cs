namespace Keepscore.Transform.Losses;

/// <summary>
/// The industry's experience in one line and year, as a guide to any one company. Each company counts by the square
/// root of its size, since in a plain sum the largest company would stand in for all. Only its ratios mean anything.
/// </summary>
internal sealed class TypicalLosses(LineCode line, int year)
{
    private readonly TypicalYear[] _latest = new TypicalYear[LossExperience.Ages];

    public LineCode Line { get; } = line;

    /// <summary>The valuation year.</summary>
    public int Year { get; } = year;

    public LossSteps Paid { get; } = new();

    public LossSteps Reported { get; } = new();

    public LossSteps Booked { get; } = new();

    /// <summary>The weighted sum of the companies' <see cref="LossExperience.Size"/>.</summary>
    public double Size { get; private set; }

    /// <summary>The age of the oldest accident year that any company has on the latest diagonal, up to ten.</summary>
    public int AccidentYears { get; private set; }

    /// <summary>The accident year that has this age, from 1 to 10, at the valuation date.</summary>
    public ref readonly TypicalYear AtAge(int age) => ref _latest[age - 1];

    public void Add(LossExperience company)
    {
        double size = company.Size;
        if (size == 0)
        {
            return;
        }

        double weight = 1 / Math.Sqrt(size);
        Size += weight * size;
        Paid.Add(company.Ordinary.Paid, weight);
        Reported.Add(company.Ordinary.Reported, weight);
        Booked.Add(company.Ordinary.Booked, weight);
        for (int age = 1; age <= LossExperience.Ages; age++)
        {
            if (company.Latest(age).Exists)
            {
                _latest[age - 1] = _latest[age - 1].Plus(company.Ordinary.Latest(age), weight);
                AccidentYears = Math.Max(AccidentYears, age);
            }
        }
    }
}

/// <summary>One accident year's ratios at the valuation date, each over the companies that gave both its amounts.</summary>
internal readonly record struct TypicalYear(
    Quotient PaidToBooked,
    Quotient ReportedToBooked,
    Quotient BookedToPremium,
    Quotient PaidToPremium
)
{
    public TypicalYear Plus(in LatestLosses company, double weight) =>
        new(
            PaidToBooked.Plus(Quotient.Of(company.Paid, company.Booked), weight),
            ReportedToBooked.Plus(Quotient.Of(company.Reported, company.Booked), weight),
            BookedToPremium.Plus(Quotient.Of(company.Booked, company.Premium), weight),
            PaidToPremium.Plus(Quotient.Of(company.Paid, company.Premium), weight)
        );
}
