namespace Keepscore.Transform.Payout;

/// <summary>
/// Each accident year's paid losses at an age and at the next. The two cells are added over companies as a pair, so
/// that one company's gap cannot distort a group's or the industry's factor.
/// </summary>
internal sealed class PaidPairs
{
    /// <summary>How many diagonals are kept apart. The last also holds any older ones.</summary>
    public const int Diagonals = 10;

    private const int Ages = PayoutPattern.Ages;

    // By age and then by diagonal, the latest first.
    private (double Earlier, double Later)[] _pairs = new (double, double)[(Ages - 1) * Diagonals];

    // The companies' size, and the size of those whose triangles reach age 11, 12 and so on.
    private double _size;
    private double[] _sizeByLateAge = [];

    /// <summary>Whether anything was ever paid that shows development.</summary>
    public bool HasDevelopment { get; private set; }

    /// <summary>
    /// The last age that has its own factor, and at least 10. In a sum it is the last that companies with half of the
    /// losses reach, so that one long triangle does not set the tail of all the others.
    /// </summary>
    public int LastAge
    {
        get
        {
            int lateAges = 0;
            while (lateAges < _sizeByLateAge.Length && _sizeByLateAge[lateAges] >= _size / 2)
            {
                lateAges++;
            }

            return Ages + lateAges;
        }
    }

    public static PaidPairs Of(Triangle triangle)
    {
        var pairs = new PaidPairs();
        pairs.Reach(Math.Min(triangle.Ages, triangle.LatestAge(triangle.FirstAccidentYear)));
        int lastAge = Ages;
        int lastAccidentYear = Math.Min(triangle.LastAccidentYear, triangle.ValuationYear);
        for (int accidentYear = triangle.FirstAccidentYear; accidentYear <= lastAccidentYear; accidentYear++)
        {
            int latestAge = triangle.LatestAge(accidentYear);
            for (int age = 1; age < Math.Min(latestAge, triangle.Ages); age++)
            {
                if (
                    triangle.Paid(accidentYear, age) is { } earlier
                    && triangle.Paid(accidentYear, age + 1) is { } later
                )
                {
                    int diagonal = Math.Min(latestAge - age, Diagonals) - 1;
                    pairs.Add(((age - 1) * Diagonals) + diagonal, earlier, later);
                    lastAge = later > 0 ? Math.Max(lastAge, age + 1) : lastAge;
                }
            }
        }

        pairs._size = Math.Max(0, pairs.At(Ages - 1)[0].Later);
        pairs._sizeByLateAge = [.. Enumerable.Repeat(pairs._size, lastAge - Ages)];
        return pairs;
    }

    /// <summary>The pairs from an age to the next, the latest year first. A year that lacks either cell has zeros.</summary>
    public ReadOnlySpan<(double Earlier, double Later)> At(int age) =>
        age * Diagonals <= _pairs.Length
            ? _pairs.AsSpan((age - 1) * Diagonals, Diagonals)
            : new (double, double)[Diagonals];

    public void Add(PaidPairs other)
    {
        Reach((other._pairs.Length / Diagonals) + 1);
        for (int i = 0; i < other._pairs.Length; i++)
        {
            Add(i, other._pairs[i].Earlier, other._pairs[i].Later);
        }

        _size += other._size;
        Array.Resize(ref _sizeByLateAge, Math.Max(_sizeByLateAge.Length, other._sizeByLateAge.Length));
        for (int i = 0; i < other._sizeByLateAge.Length; i++)
        {
            _sizeByLateAge[i] += other._sizeByLateAge[i];
        }
    }

    private void Add(int place, double earlier, double later)
    {
        _pairs[place].Earlier += earlier;
        _pairs[place].Later += later;
        HasDevelopment |= earlier > 0;
    }

    private void Reach(int age) => Array.Resize(ref _pairs, Math.Max(_pairs.Length, (age - 1) * Diagonals));
}
