namespace Keepscore.Transform.Losses;

/// <summary>
/// The paid and incurred cells of the latest ten accident years, for the report to show. A company's are read from its
/// triangle. In a sum, a company counts in the accident years for which it has its latest paid losses.
/// </summary>
/// <param name="year">The valuation year.</param>
internal sealed class TriangleCells(int year)
{
    private const int Ages = LossExperience.Ages;

    private Triangle? _own;
    private PartlyKnown[] _paid = [];
    private PartlyKnown[] _incurred = [];

    public double? Paid(int accidentYear, int age) =>
        _own is null ? _paid[Place(accidentYear, age)].Value : _own.Paid(accidentYear, age);

    public double? Incurred(int accidentYear, int age) =>
        _own is null ? _incurred[Place(accidentYear, age)].Value : _own.Incurred(accidentYear, age);

    /// <summary>Makes these the cells of one company.</summary>
    public void Read(Triangle triangle) => _own = triangle;

    /// <summary>Adds a member's cells, while a group or the industry is being built.</summary>
    public void Add(TriangleCells member)
    {
        if (_paid.Length == 0)
        {
            _paid = new PartlyKnown[Ages * (Ages + 1) / 2];
            _incurred = new PartlyKnown[_paid.Length];
        }

        for (int latestAge = 1; latestAge <= Ages; latestAge++)
        {
            int accidentYear = year - latestAge + 1;
            if (member.Paid(accidentYear, latestAge) is not { } latestPaid)
            {
                continue;
            }

            double size = Math.Abs(member.Incurred(accidentYear, latestAge) ?? latestPaid);
            for (int age = 1; age <= latestAge; age++)
            {
                int place = Place(accidentYear, age);
                _paid[place] = _paid[place].Plus(PartlyKnown.Of(member.Paid(accidentYear, age), size));
                _incurred[place] = _incurred[place].Plus(PartlyKnown.Of(member.Incurred(accidentYear, age), size));
            }
        }
    }

    // The accident years stand one after another, the latest first.
    private int Place(int accidentYear, int age)
    {
        int laterYears = year - accidentYear;
        return (laterYears * (laterYears + 1) / 2) + age - 1;
    }
}
