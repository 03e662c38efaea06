using Keepscore.Domain;
using Keepscore.Ingest.Assembly;
using static System.FormattableString;

namespace Keepscore.Ingest.Checks;

/// <summary>Looks for single cells of a triangle that were probably mistyped. They are used as they are.</summary>
internal static class CellChecks
{
    public static readonly FindingKind PaidBelowZero = new(
        "paid_below_zero",
        Severity.Warning,
        "An accident year's cumulative paid losses are far below zero, as when a sign is wrong."
    );

    public static readonly FindingKind PremiumDip = new(
        "premium_dip",
        Severity.Warning,
        "An accident year's premium is far below that of both its neighbours, while its losses are not, as when a digit is lost."
    );

    // Salvage and reinsurance take small amounts below zero. These are dollars, and a share of the largest paid.
    private const double LeastAmount = 100_000;
    private const double LeastShareBelowZero = 0.1;

    // Shares of the smaller neighbour's.
    private const double MostPremiumInDip = 1.0 / 3;
    private const double LeastLossesInDip = 2.0 / 3;

    public static void Check(Triangle triangle, double mostPaid, CompanyReport report)
    {
        void Warn(FindingKind kind, string cause)
        {
            var source = new SourceRow(triangle.Sources[0].File, triangle.Sources[0].First);
            report.Add(kind, source, triangle.ValuationYear, triangle.Line, $"in line {triangle.Line}, {cause}");
        }

        double floor = -Math.Max(LeastAmount, LeastShareBelowZero * mostPaid);
        for (int year = triangle.FirstAccidentYear; year <= triangle.LastAccidentYear; year++)
        {
            if (PaidBelow(floor, triangle, year) is { } paid)
            {
                Warn(PaidBelowZero, paid);
            }

            if (Dip(triangle, year) is { } dip)
            {
                Warn(PremiumDip, dip);
            }
        }
    }

    private static string? PaidBelow(double floor, Triangle triangle, int year)
    {
        ReadOnlySpan<double> paid = triangle.PaidOf(year);
        for (int age = paid.Length; age >= 1; age--)
        {
            if (paid[age - 1] < floor)
            {
                return Invariant(
                    $"accident year {year} has cumulative paid of -${-paid[age - 1]:N0} at age {age}. Check its sign."
                );
            }
        }

        return null;
    }

    private static string? Dip(Triangle triangle, int year)
    {
        double? premium = triangle.PremiumsEarned(year);
        double? before = triangle.PremiumsEarned(year - 1);
        double? after = triangle.PremiumsEarned(year + 1);
        if (!(before > 0 && after > 0 && premium < MostPremiumInDip * Math.Min(before.Value, after.Value)))
        {
            return null;
        }

        // The three years are compared at the age that the youngest has reached.
        int age = Math.Min(triangle.Ages, triangle.LatestAge(year + 1));
        double Losses(int of) => triangle.Incurred(of, age) ?? triangle.Paid(of, age) ?? double.NaN;
        double neighbours = Math.Min(Losses(year - 1), Losses(year + 1));
        return neighbours >= LeastAmount && Losses(year) >= LeastLossesInDip * neighbours
            ? Invariant(
                $"accident year {year} has premium of {premium:$#,0;-$#,0}, between {before:$#,0} and {after:$#,0}, though its losses are like theirs. Check the premium."
            )
            : null;
    }
}
