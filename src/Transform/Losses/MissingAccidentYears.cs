namespace Keepscore.Transform.Losses;

/// <summary>Finds and reports the accident years that a triangle should show at its valuation date, and does not.</summary>
internal static class MissingAccidentYears
{
    public static readonly FindingKind AccidentYearMissing = new(
        "accident_year_missing",
        Severity.Warning,
        "A triangle lacks an accident year's paid or incurred losses at the valuation date. The year is not taken as zero: figures that span accident years are null, or in a group or the industry rest on the members that lack none."
    );

    /// <summary>The years, from the triangle's first on, that lack an amount which its other years have.</summary>
    public static IReadOnlyList<int> Of(Triangle triangle)
    {
        int valuationYear = triangle.ValuationYear;
        bool showsPaid = false;
        bool showsIncurred = false;
        for (int year = triangle.FirstAccidentYear; year <= valuationYear; year++)
        {
            showsPaid |= triangle.Paid(year, triangle.LatestAge(year)) is not null;
            showsIncurred |= triangle.Incurred(year, triangle.LatestAge(year)) is not null;
        }

        // A year that is older than the triangle's last age has no cell to give.
        int firstYear = Math.Max(triangle.FirstAccidentYear, valuationYear - triangle.Ages + 1);
        List<int> missing = [];
        for (int year = firstYear; year <= valuationYear; year++)
        {
            bool hasPaid = triangle.Paid(year, triangle.LatestAge(year)) is not null;
            bool hasIncurred = triangle.Incurred(year, triangle.LatestAge(year)) is not null;
            bool isEmpty = !hasPaid && !hasIncurred;
            if (isEmpty || hasPaid != showsPaid || hasIncurred != showsIncurred)
            {
                missing.Add(year);
            }
        }

        return missing;
    }

    public static void ReportOfCompany(Triangle triangle, LossExperience experience, FindingLog log)
    {
        if (experience.MissingYears.Count == 0)
        {
            return;
        }

        string message =
            $"Schedule P lacks the paid or incurred losses of {Listed(experience)} at the end of {experience.Year}, "
            + "so the figures that need all its reserves are null. If there was no business, give zeros.";
        SourceRow source = triangle.Sources is [var rows, ..] ? new(rows.File, rows.First) : default;
        log.Add(AccidentYearMissing, experience.Year, experience.Line, message, source);
    }

    public static void ReportOfSum(LossExperience sum, FindingLog log)
    {
        if (sum.MissingYears.Count == 0)
        {
            return;
        }

        string outcome = sum.Whole is { } whole
            ? FormattableString.Invariant(
                $"Figures that span accident years rest on the others, which have {100 * RatioOrZero(whole.Incurred, sum.Known.Incurred):0}% of the incurred losses."
            )
            : "Too little is left for the figures that need all the reserves, so they are null.";
        string message = $"In Schedule P, {sum.IncompleteTriangles} of the members lack {Listed(sum)}. {outcome}";
        log.Add(AccidentYearMissing, sum.Year, sum.Line, message);
    }

    private static string Listed(LossExperience experience) =>
        experience.MissingYears is [int only]
            ? $"accident year {only}"
            : $"accident years {string.Join(", ", experience.MissingYears)}";
}
