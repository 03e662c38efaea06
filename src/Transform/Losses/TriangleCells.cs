namespace Keepscore.Transform.Losses;

/// <summary>
/// The paid and incurred cells of the latest ten accident years, for the report to show. A company's are read from its
/// triangle. In a sum, a company counts in the accident years for which it has its latest paid losses, and a cell is
/// unknown if the companies that lack it hold over 1% of that year's losses.
/// </summary>
/// <param name="year">The valuation year.</param>
internal sealed class TriangleCells(int year)
{
    private const int Ages = LossHistory.Ages;
    private const double MostLacking = 0.01;

    private Triangle? _own;
    private Sum[] _paid = [];
    private Sum[] _incurred = [];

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
            _paid = new Sum[Ages * (Ages + 1) / 2];
            _incurred = new Sum[_paid.Length];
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
                _paid[place].Add(member.Paid(accidentYear, age), size);
                _incurred[place].Add(member.Incurred(accidentYear, age), size);
            }
        }
    }

    // The accident years stand one after another, the latest first.
    private int Place(int accidentYear, int age)
    {
        int laterYears = year - accidentYear;
        return (laterYears * (laterYears + 1) / 2) + age - 1;
    }

    private struct Sum
    {
        private double? _amount;
        private double _size;
        private double _sizeLacking;

        public readonly double? Value => _sizeLacking <= MostLacking * _size ? _amount : null;

        public void Add(double? amount, double size)
        {
            _size += size;
            if (amount is null)
            {
                _sizeLacking += size;
            }
            else
            {
                _amount = (_amount ?? 0) + amount;
            }
        }
    }
}
