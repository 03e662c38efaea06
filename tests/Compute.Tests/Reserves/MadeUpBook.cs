namespace Keepscore.Compute.Tests.Reserves;

/// <summary>A made-up line whose losses are known from first principles: a fixed loss ratio, paid and reported by fixed patterns.</summary>
internal sealed record MadeUpBook
{
    public const int Year = 2020;
    public const double LossRatio = 0.75;

    public static readonly double[] PaidShares = [0.2, 0.45, 0.62, 0.74, 0.82, 0.87, 0.9, 0.925, 0.94, 0.95];
    public static readonly double[] ReportedShares = [0.5, 0.72, 0.84, 0.91, 0.95, 0.97, 0.98, 0.985, 0.99, 0.99];

    public string Line { get; init; } = "D";

    public int StatementYear { get; init; } = Year;

    public int AccidentYears { get; init; } = 10;

    public double Scale { get; init; } = 1;

    /// <summary>The share of the bulk reserve that is needed that the company books before age 8.</summary>
    public double BulkStrength { get; init; } = 1;

    /// <summary>The most by which a cell strays from its pattern, as a share of it.</summary>
    public double Noise { get; init; }

    public int Seed { get; init; }

    /// <summary>What the cells after the statement year are multiplied by.</summary>
    public double Hindsight { get; init; } = double.NaN;

    public bool HasBulk { get; init; } = true;

    public bool HasIncurred { get; init; } = true;

    public bool HasPremium { get; init; } = true;

    public IReadOnlyList<int> MissingYears { get; init; } = [];

    public double? PriorReserve { get; init; }

    public static CompanyFilings Company(string code, params MadeUpBook[] books) =>
        new(code) { Triangles = [.. books.Select(book => book.ToTriangle())] };

    /// <summary>Company 1 with these books, among nine companies with the other one.</summary>
    public static FilingSet Among(MadeUpBook others, params MadeUpBook[] books) =>
        FilingSet.Of([
            Company("1", books),
            .. Enumerable.Range(2, 9).Select(code => Company($"{code}", others with { Seed = code })),
        ]);

    public double Premium(int accidentYear) => Scale * 1e8 * Math.Pow(1.05, accidentYear - Year);

    public double Ultimate(int accidentYear) => LossRatio * Premium(accidentYear);

    public Triangle ToTriangle()
    {
        var random = new Random(Seed);
        int first = StatementYear - AccidentYears + 1;
        List<double> paid = [];
        List<double> incurred = [];
        List<double> bulk = [];
        List<double> premiums = [];
        for (int year = first; year <= StatementYear; year++)
        {
            bool isMissing = MissingYears.Contains(year);
            premiums.Add(HasPremium && !isMissing ? Premium(year) : double.NaN);
            for (int age = 1; age <= AccidentYears; age++)
            {
                double losses = isMissing ? double.NaN : Ultimate(year);
                losses *= year + age - 1 > StatementYear ? Hindsight : 1;
                losses *= 1 + (Noise * ((2 * random.NextDouble()) - 1));
                int place = Math.Min(age, 10) - 1;
                double reported = losses * ReportedShares[place];
                double booked = (losses - reported) * (age < 8 ? BulkStrength : 1);
                paid.Add(losses * PaidShares[place]);
                incurred.Add(HasIncurred ? reported + booked : double.NaN);
                bulk.Add(HasBulk ? booked : double.NaN);
            }
        }

        return new(LineCode.Of(Line), StatementYear, first, [.. paid], [.. incurred], [.. bulk], [.. premiums])
        {
            PriorReserve = PriorReserve,
        };
    }
}
