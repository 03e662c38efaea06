using System.Runtime.CompilerServices;

namespace Keepscore.Domain;

/// <summary>
/// One company's Schedule P for one line as one statement gave it: net loss and DCC, cumulative, in dollars.
/// Age 1 is the accident year itself. Cells after the valuation year are reachable only through
/// <see cref="PaidInHindsight"/> and <see cref="IncurredInHindsight"/>, so that none can enter an estimate.
/// </summary>
internal sealed class Triangle
{
    private readonly double[] _paid;
    private readonly double[] _incurred;
    private readonly double[] _bulk;
    private readonly double[] _premiums;

    /// <summary>
    /// Takes over the arrays. Cells run accident year by accident year, each with the same number of ages;
    /// there is one premium for each accident year; NaN is unknown.
    /// </summary>
    public Triangle(
        LineCode line,
        int valuationYear,
        int firstAccidentYear,
        double[] paid,
        double[] incurred,
        double[] bulk,
        double[] premiums
    )
    {
        Line = line;
        ValuationYear = valuationYear;
        FirstAccidentYear = firstAccidentYear;
        _paid = paid;
        _incurred = incurred;
        _bulk = bulk;
        _premiums = premiums;
        Ages = premiums.Length == 0 ? 0 : paid.Length / premiums.Length;
    }

    /// <summary>A Schedule P line: <see cref="LineCode.IsScheduleP"/> holds.</summary>
    public LineCode Line { get; }

    /// <summary>The statement year, or else the latest accident year that any company has for the line.</summary>
    public int ValuationYear { get; }

    public int FirstAccidentYear { get; }

    public int LastAccidentYear => FirstAccidentYear + _premiums.Length - 1;

    public int Ages { get; }

    /// <summary>The "Prior" row's incurred less paid at the valuation year, where the triangle has that row.</summary>
    public double? PriorReserve { get; init; }

    /// <summary>
    /// What the "Prior" row paid during the valuation year, where it has both that year and the last.
    /// </summary>
    public double? PriorPaidInYear { get; init; }

    /// <summary>The change in the "Prior" row's incurred losses during the valuation year, where it shows that.</summary>
    public double? PriorOneYearDevelopment { get; init; }

    /// <summary>The same over the last two years.</summary>
    public double? PriorTwoYearDevelopment { get; init; }

    public IReadOnlyList<SourceRows> Sources { get; init; } = [];

    /// <summary>An accident year's age at the valuation year, which may be beyond the triangle's ages.</summary>
    public int LatestAge(int accidentYear) => ValuationYear - accidentYear + 1;

    public double? Paid(int accidentYear, int age) => Known(_paid, accidentYear, age);

    /// <summary>One of its accident years' paid, from age 1 up to the valuation year, with NaN for unknown.</summary>
    public ReadOnlySpan<double> PaidOf(int accidentYear) =>
        _paid.AsSpan((accidentYear - FirstAccidentYear) * Ages, Math.Clamp(LatestAge(accidentYear), 0, Ages));

    public double? Incurred(int accidentYear, int age) => Known(_incurred, accidentYear, age);

    /// <summary>Bulk and IBNR reserves, which are part of <see cref="Incurred"/>.</summary>
    public double? Bulk(int accidentYear, int age) => Known(_bulk, accidentYear, age);

    public double? PremiumsEarned(int accidentYear) =>
        accidentYear >= FirstAccidentYear && accidentYear <= Math.Min(LastAccidentYear, ValuationYear)
            ? Arithmetic.OrNull(_premiums[accidentYear - FirstAccidentYear])
            : null;

    /// <summary>What was paid, whether before or after the valuation year. For the backtest alone.</summary>
    public double? PaidInHindsight(int accidentYear, int age) => Cell(_paid, accidentYear, age);

    /// <summary>What was booked, whether before or after the valuation year. For the backtest alone.</summary>
    public double? IncurredInHindsight(int accidentYear, int age) => Cell(_incurred, accidentYear, age);

    /// <summary>The triangle as an input without bulk reserves would give it.</summary>
    public Triangle WithoutBulk() =>
        new(
            Line,
            ValuationYear,
            FirstAccidentYear,
            _paid,
            _incurred,
            Array.ConvertAll(_bulk, _ => double.NaN),
            _premiums
        );

    public Triangle PaidAlone()
    {
        double[] unknown = Array.ConvertAll(_bulk, _ => double.NaN);
        return new(Line, ValuationYear, FirstAccidentYear, _paid, unknown, unknown, _premiums);
    }

    /// <summary>The triangle as if these accident years had not been filed.</summary>
    public Triangle Without(int[] accidentYears)
    {
        double[] Blanked(double[] amounts, int perYear)
        {
            double[] copy = [.. amounts];
            foreach (int year in accidentYears)
            {
                copy.AsSpan((year - FirstAccidentYear) * perYear, perYear).Fill(double.NaN);
            }

            return copy;
        }

        return new(
            Line,
            ValuationYear,
            FirstAccidentYear,
            Blanked(_paid, Ages),
            Blanked(_incurred, Ages),
            Blanked(_bulk, Ages),
            Blanked(_premiums, 1)
        );
    }

    /// <summary>
    /// The triangle as if it had been valued some years earlier, so that its last diagonals become hindsight.
    /// </summary>
    public Triangle YearsBack(int years) =>
        new(Line, ValuationYear - years, FirstAccidentYear, _paid, _incurred, _bulk, _premiums);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double? Known(double[] cells, int accidentYear, int age) =>
        accidentYear + age - 1 <= ValuationYear ? Cell(cells, accidentYear, age) : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double? Cell(double[] cells, int accidentYear, int age) =>
        accidentYear >= FirstAccidentYear && accidentYear <= LastAccidentYear && age >= 1 && age <= Ages
            ? Arithmetic.OrNull(cells[((accidentYear - FirstAccidentYear) * Ages) + age - 1])
            : null;
}
