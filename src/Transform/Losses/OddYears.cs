namespace Keepscore.Transform.Losses;

/// <summary>
/// Finds the accident years that say nothing of the others: one that a catastrophe struck, or one that alone was revised
/// by much. docs/estimated-losses.md, Odd years, has the rule and its evidence.
/// </summary>
internal static class OddYears
{
    // An odd year stands out from at least this many, by this many times the most that three in four of them do.
    private const int LeastYears = 5;
    private const double TimesTheUsual = 5;

    // It is also revised by this share of its losses in one year, or its first loss ratio is this share above the median.
    private const double LeastRevision = 0.05;
    private const double LeastExcess = 0.75;

    public static int[] Of(Triangle triangle)
    {
        int first = Math.Max(triangle.FirstAccidentYear, triangle.ValuationYear - LossExperience.Ages + 1);
        List<(int Year, double Size)> revisions = [];
        List<(int Year, double Size)> lossRatios = [];
        for (int year = first; year <= triangle.ValuationYear; year++)
        {
            if (LargestRevision(triangle, year) is { } revision)
            {
                revisions.Add((year, revision));
            }

            if (Ratio(triangle.Incurred(year, 1), triangle.PremiumsEarned(year)) is > 0 and double lossRatio)
            {
                lossRatios.Add((year, lossRatio));
            }
        }

        return [.. Revised(revisions).Union(Struck(lossRatios)).Order()];
    }

    private static IEnumerable<int> Revised(List<(int Year, double Size)> revisions) =>
        revisions.Count < LeastYears ? [] : Above(revisions, LeastRevision);

    private static IEnumerable<int> Struck(List<(int Year, double Size)> lossRatios)
    {
        if (lossRatios.Count < LeastYears)
        {
            return [];
        }

        double median = SizeAt(lossRatios, 0.5);
        return Above(lossRatios.ConvertAll(year => (year.Year, (year.Size / median) - 1)), LeastExcess);
    }

    private static IEnumerable<int> Above(List<(int Year, double Size)> years, double least)
    {
        double bar = Math.Max(least, TimesTheUsual * SizeAt(years, 0.75));
        return years.Where(year => year.Size > bar).Select(year => year.Year);
    }

    // The size, whatever its sign, that this share of the years stay within.
    private static double SizeAt(List<(int Year, double Size)> years, double share)
    {
        Span<double> sizes = stackalloc double[years.Count];
        for (int i = 0; i < sizes.Length; i++)
        {
            sizes[i] = Math.Abs(years[i].Size);
        }

        sizes.Sort();
        return sizes[(int)(share * (sizes.Length - 1))];
    }

    // As a share of the losses before it.
    private static double? LargestRevision(Triangle triangle, int year)
    {
        double? largest = null;
        for (int age = 1; age < triangle.LatestAge(year); age++)
        {
            if (Ratio(triangle.Incurred(year, age + 1), triangle.Incurred(year, age)) is { } factor)
            {
                largest = Math.Max(largest ?? 0, Math.Abs(factor - 1));
            }
        }

        return largest;
    }
}
