using Keepscore.Transform.Filers;

namespace Keepscore.Compute.Iris;

/// <summary>The development of a company's incurred losses, as the summary of Schedule P, Part 2, adds it up.</summary>
internal static class ReserveDevelopment
{
    // Triangles that hold less of the company's unpaid losses than this are only a part of its Schedule P.
    private const double LeastCoverage = 0.9;

    /// <summary>The change over the last one or two years, in the accident years before them.</summary>
    /// <param name="unpaidLosses">The company's, if they are known.</param>
    public static Term Of(Filer company, int year, int years, Term unpaidLosses)
    {
        Triangle[] ofYear = [.. company.Triangles.Where(triangle => triangle.ValuationYear == year)];
        if (ofYear.Length == 0)
        {
            return Given.Filed("schedule_p_development", null, Exhibit.ScheduleP, year, LineCode.Total);
        }

        Term development = SumOf(ofYear, triangle =>
            Given.Filed($"development_of_{triangle.Line}", Of(triangle, years), Exhibit.ScheduleP, year, triangle.Line)
        );
        if (!unpaidLosses.IsKnown)
        {
            return development;
        }

        Term reserves = Given.Filed(
            "schedule_p_reserves",
            company.Experience.Where(triangle => triangle.Year == year).Sum(triangle => triangle.Known.Reserves),
            Exhibit.ScheduleP,
            year,
            LineCode.Total
        );
        return If(reserves >= LeastCoverage * unpaidLosses, development, Term.Unknown);
    }

    private static double? Of(Triangle triangle, int years)
    {
        double? development = years == 1 ? triangle.PriorOneYearDevelopment : triangle.PriorTwoYearDevelopment;
        bool showsEarlierYears = development is not null;
        if (triangle.PriorReserve is null or 0)
        {
            development ??= 0;
        }

        for (
            int accidentYear = triangle.FirstAccidentYear;
            accidentYear <= triangle.ValuationYear - years;
            accidentYear++
        )
        {
            int age = triangle.LatestAge(accidentYear);
            double? latest = triangle.Incurred(accidentYear, age);
            double? earlier = triangle.Incurred(accidentYear, age - years);
            if ((latest ?? earlier) is not null)
            {
                development += latest - earlier;
                showsEarlierYears = true;
            }
        }

        // A line too young to have developed adds nothing, but a triangle of paid losses alone cannot say.
        bool isYoung = triangle.Incurred(triangle.ValuationYear, 1) is not null;
        return showsEarlierYears || isYoung ? development : null;
    }
}
