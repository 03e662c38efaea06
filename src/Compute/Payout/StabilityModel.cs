using Keepscore.Compute.Reserves;
using Keepscore.Transform.Losses;

namespace Keepscore.Compute.Payout;

/// <summary>The average date of what an accident year had paid by an age.</summary>
/// <param name="Change">That date, less the mean of the three accident years before.</param>
internal readonly record struct DateToAge(int AccidentYear, int Age, Term Date, Term Change, bool IsSmallBook);

/// <summary>Woll's test of whether claims are being paid faster or slower (43, and Exhibits VI and VII).</summary>
internal static class StabilityModel
{
    /// <summary>Woll does not trust the test on less premium than this.</summary>
    private const double LeastPremium = 100e6;

    private const int YearsCompared = 3;
    private const int Ages = LossExperience.Ages;

    public static void Run(EntityYear year)
    {
        foreach (LossExperience triangle in year.Triangles)
        {
            using var place = Tracing.At(year.Year, triangle.Line);
            year.AddEach(triangle.Line, [.. Of(triangle)]);
        }
    }

    /// <summary>From age 2, since the date to age 1 is always zero.</summary>
    private static List<DateToAge> Of(LossExperience triangle)
    {
        List<DateToAge> rows = [];
        List<Term[]> earlier = [];
        for (int latestAge = Ages; latestAge >= 2; latestAge--)
        {
            int accidentYear = triangle.Year - latestAge + 1;
            using var place = AccidentYearPlace.Of(accidentYear);
            Term[] paid = [.. Enumerable.Range(1, latestAge).Select(age => Paid(triangle, accidentYear, age))];
            Term[] dates = [.. Enumerable.Range(1, latestAge).Select(age => Date(paid.AsSpan(0, age)))];
            for (int age = 2; age <= latestAge && Array.Exists(paid, cell => cell.IsKnown); age++)
            {
                Term change = (dates[age - 1] - MeanDate(earlier, age)).Named("change", "Woll, Exhibit VII");
                rows.Add(new(accidentYear, age, dates[age - 1], change, triangle.LatestPremium < LeastPremium));
            }

            earlier.Add(dates);
        }

        return rows;
    }

    private static Term Paid(LossExperience triangle, int accidentYear, int age)
    {
        double paid = triangle.Cells.Paid(accidentYear, age) ?? double.NaN;
        return Tracing.IsOn ? triangle.Read($"paid_on_{accidentYear}_at_age_{age}", paid) : paid;
    }

    private static Term Date(ReadOnlySpan<Term> paid)
    {
        Term unpaid = 0;
        foreach (Term atEarlierAge in paid[..^1])
        {
            unpaid += paid[^1] - atEarlierAge;
        }

        return Ratio(unpaid, paid[^1]).Named("date_to_age", "Woll 43");
    }

    private static Term MeanDate(List<Term[]> earlier, int age) =>
        earlier.Count < YearsCompared
            ? Term.Described(null, $"null, since the triangle lacks three earlier accident years")
            : SumOf(earlier[^YearsCompared..], dates => dates[age - 1]) / YearsCompared;
}
