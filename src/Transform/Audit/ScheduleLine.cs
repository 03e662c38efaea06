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
    /// Incurred less paid against the IEE's loss and DCC unpaid, before any discount. Triangles without a "Prior" row may honestly hold
    /// less, so then only an excess is known.
    /// </summary>
    public CrossCheck Reserves
    {
        get
        {
            double? filed = Triangles.SumIfKnown(ReservesOf);
            double? expected = Reconciliations.Sum(
                Rows,
                IeeColumn.LossesUnpaid,
                IeeColumn.DccUnpaid,
                IeeColumn.ReserveDiscount
            );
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
    /// incurred and the change in its discount.
    /// </summary>
    /// <param name="lastYear">All of the last year's IEE.</param>
    public CrossCheck Incurred(IEnumerable<Triangle> all, IeeLine[]? lastYear) =>
        new(
            "losses_incurred",
            Triangles.SumIfKnown(triangle => PaidInYear(triangle) + ReservesOf(triangle) - LastReserves(triangle, all)),
            Reconciliations.Sum(Rows, IeeColumn.LossesIncurred, IeeColumn.DccIncurred) + RiseInDiscount(lastYear),
            (3 * DiagonalCells) + (2 * Rows.Length)
        );

    private double? RiseInDiscount(IeeLine[]? lastYear)
    {
        double? discount = Reconciliations.Sum(Rows, IeeColumn.ReserveDiscount);
        IeeLine[] before = [.. (lastYear ?? []).Where(row => row.Line.Overlaps(Line))];
        bool isKnownBefore = Array.Exists(before, row => row.Figures[IeeColumn.ReserveDiscount] is not null);
        return discount == 0 || isKnownBefore
            ? discount - Reconciliations.Sum(before, IeeColumn.ReserveDiscount)
            : null;
    }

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
