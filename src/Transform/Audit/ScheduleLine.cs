using Keepscore.Transform.Losses;

namespace Keepscore.Transform.Audit;

/// <summary>One year's triangles of a Schedule P line, and the IEE rows of the same business.</summary>
internal sealed record ScheduleLine(LineCode Line, List<Triangle> Triangles, IeeLine[] Rows)
{
    public (int Year, LineCode Line, SourceRow Source) Place =>
        (
            Triangles[0].ValuationYear,
            Line,
            Triangles[0].Sources is [var source, ..] ? new(source.File, source.First) : default
        );

    public CrossCheck Premium =>
        new(
            "premiums_earned",
            Triangles.SumIfKnown(triangle => triangle.PremiumsEarned(triangle.ValuationYear)),
            Reconciliations.Sum(Rows, IeeColumn.PremiumsEarned),
            Triangles.Count + Rows.Length
        );

    /// <summary>
    /// Incurred less paid against the IEE's loss and DCC unpaid. Triangles without a "Prior" row may honestly hold
    /// less, so then only an excess is known.
    /// </summary>
    public CrossCheck Reserves
    {
        get
        {
            double? filed = Triangles.SumIfKnown(ReservesOf);
            double? expected = Reconciliations.Sum(Rows, IeeColumn.LossesUnpaid, IeeColumn.DccUnpaid);
            bool hasEveryYear = Triangles.TrueForAll(triangle => triangle.PriorReserve is not null);
            return new(
                "losses_unpaid",
                hasEveryYear || filed > expected ? filed : null,
                expected,
                DiagonalCells + (2 * Rows.Length)
            );
        }
    }

    private int DiagonalCells => 2 * Triangles.Sum(triangle => triangle.ValuationYear - triangle.FirstAccidentYear + 2);

    /// <summary>
    /// The year's payments plus the change in reserves since the last statement, against the IEE's loss and DCC
    /// incurred.
    /// </summary>
    public CrossCheck Incurred(IEnumerable<Triangle> all) =>
        new(
            "losses_incurred",
            Triangles.SumIfKnown(triangle => PaidInYear(triangle) + ReservesOf(triangle) - LastReserves(triangle, all)),
            Reconciliations.Sum(Rows, IeeColumn.LossesIncurred, IeeColumn.DccIncurred),
            (3 * DiagonalCells) + (2 * Rows.Length)
        );

    private static double? LastReserves(Triangle triangle, IEnumerable<Triangle> all)
    {
        Triangle? last = all.FirstOrDefault(other =>
            other.Line == triangle.Line && other.ValuationYear == triangle.ValuationYear - 1
        );
        return last?.PriorReserve is null ? null : ReservesOf(last);
    }

    private static double? ReservesOf(Triangle triangle) =>
        (triangle.PriorReserve ?? 0)
        + OnDiagonal(triangle, (year, age) => triangle.Incurred(year, age) - triangle.Paid(year, age));

    private static double? PaidInYear(Triangle triangle) =>
        triangle.PriorPaidInYear
        + OnDiagonal(triangle, (year, age) => triangle.Paid(year, age) - (age == 1 ? 0 : triangle.Paid(year, age - 1)));

    private static double? OnDiagonal(Triangle triangle, Func<int, int, double?> amount)
    {
        double? sum = 0;
        int lastYear = Math.Min(triangle.LastAccidentYear, triangle.ValuationYear);
        for (int year = triangle.FirstAccidentYear; year <= lastYear; year++)
        {
            sum += amount(year, triangle.LatestAge(year));
        }

        return sum;
    }
}
