using System.Numerics;
using Keepscore.Domain;
using Keepscore.Ingest.Assembly;

namespace Keepscore.Ingest.Checks;

/// <summary>
/// Tests whether a triangle's numbers can be what they were read as. Each test asks that nearly all of the triangle
/// show the fault, since real ones have falls, zeros and paid above incurred here and there. None of the CAS
/// database's 779 triangles fails.
/// </summary>
internal static class TriangleChecks
{
    public static readonly FindingKind Implausible = new(
        "implausible_triangle",
        Severity.Warning,
        "A triangle's numbers do not behave like the figure that they were read as, such as cumulative paid losses. The message gives the likely cause, and the triangle stays out of the industry's figures."
    );

    private const string StaysOut = "The triangle stays out of the industry's figures.";

    // The lines that pay under half of their losses in the first year, and those whose payments still grow at age 4.
    private static readonly string[] LongLines = ["B", "C", "D", "F1", "F2", "H1", "H2", "O", "R1", "R2"];
    private static readonly string[] SlowLines = ["F1", "F2", "H1", "H2", "N", "O", "P", "R1", "R2", "S", "T"];

    /// <summary>Reports what is wrong with the triangle, and returns its largest paid.</summary>
    /// <param name="wasCumulated">Whether its paid was added up from amounts that were labelled incremental.</param>
    public static double Check(Triangle triangle, bool wasCumulated, CompanyReport report)
    {
        var profile = TriangleProfile.Of(triangle);
        bool isUnitSet = triangle.Sources.All(rows => report.TraitsOf(rows.File).IsUnitSet);
        if (((isUnitSet ? null : CauseInSize(profile)) ?? Cause(triangle, profile, wasCumulated)) is { } cause)
        {
            Suspect(triangle, Implausible, cause, report);
        }
        else if (!profile.HasBulk && profile.IncurredLeaps.Holds(chances: 3, share: 1))
        {
            const string Leaps =
                "incurred leaps after age 1 in every accident year, as it does without IBNR. Give Schedule P's incurred with its bulk, or map the column to ignore with input.headers.";
            Suspect(triangle, Implausible, Leaps, report, isPaidSound: true);
        }
        else
        {
            CellChecks.Check(triangle, profile.MostPaid, report);
        }

        return profile.MostPaid;
    }

    /// <summary>Warns of a triangle, and keeps it out of the industry's figures.</summary>
    public static void Suspect(
        Triangle triangle,
        FindingKind kind,
        string cause,
        CompanyReport report,
        bool isPaidSound = false
    )
    {
        if (isPaidSound)
        {
            report.SoundPayments.Add((triangle.ValuationYear, triangle.Line));
        }

        SourceRows rows = triangle.Sources[0];
        report.Add(
            kind,
            new(rows.File, rows.First),
            triangle.ValuationYear,
            triangle.Line,
            $"in line {triangle.Line}, {cause} {StaysOut}"
        );
        report.SuspectTriangles.Add((triangle.ValuationYear, triangle.Line));
    }

    /// <summary>Several statements of a line that have one diagonal each are the pieces of one triangle.</summary>
    public static void CheckDiagonals(List<Triangle> triangles, CompanyReport report)
    {
        foreach (Triangle triangle in triangles)
        {
            bool IsPiece(Triangle other) => other != triangle && other.Line == triangle.Line && IsOneDiagonal(other);
            if (
                triangle.LastAccidentYear > triangle.FirstAccidentYear
                && IsOneDiagonal(triangle)
                && triangles.Exists(IsPiece)
            )
            {
                const string Cause =
                    "each statement year has only its own diagonal, so nothing develops. If those years date the cells of one triangle, "
                    + "map their column to development_year with input.headers, and give no year in input.files.";
                Suspect(triangle, Implausible, Cause, report);
            }
        }
    }

    private static bool IsOneDiagonal(Triangle triangle)
    {
        for (int year = triangle.FirstAccidentYear; year < triangle.ValuationYear; year++)
        {
            for (int age = 1; age <= triangle.ValuationYear - year; age++)
            {
                if (triangle.Paid(year, age) is not null)
                {
                    return false;
                }
            }
        }

        return triangle.Paid(triangle.LastAccidentYear, triangle.LatestAge(triangle.LastAccidentYear)) is not null;
    }

    private static string? CauseInSize(in TriangleProfile profile)
    {
        if (profile.Ratios.Holds(chances: 5, share: 0.7))
        {
            return "nearly all of paid is under 100 and not whole, as factors and shares are. Give amounts; or if these are, set unit in input.files.";
        }

        bool isApart =
            Scales.AreApart(profile.LatestPaid, profile.LatestIncurred)
            || (profile.LongYears >= 3 && Scales.AreApart(profile.LatestPaid, profile.Premium));
        return isApart
            ? "paid is about a thousandfold apart from incurred or premium. Give each its unit, in its caption or title or with unit in input.files."
            : null;
    }

    private static string? Cause(Triangle triangle, in TriangleProfile profile, bool wasCumulated)
    {
        if (
            profile.DroppedYears >= 2
            && profile.DroppedYears * 2 > profile.DevelopedYears
            && profile.DevelopedYears * 2 >= profile.Years
        )
        {
            return "cumulative paid drops to nothing in most accident years. Leave unknown cells empty; or if the amounts are each year's payments, set figure to incremental_paid in input.files.";
        }

        if (FallsThroughout(profile))
        {
            return "cumulative paid falls at most ages. If the amounts are each year's payments, head them incremental_paid or set figure to incremental_paid in input.files.";
        }

        if (IsCumulatedTwice(triangle, profile, wasCumulated))
        {
            return wasCumulated
                ? "the payments never slow with age, so they are likely cumulative already. If so, head them paid or set figure to paid in input.files."
                : "the payments never slow with age, as when paid has been cumulated twice. Export it cumulated once, or as incremental_paid.";
        }

        if (LostAge(profile) is { } age)
        {
            return $"no accident year has paid at age {age}, though later ages have. Look for a column or rows that were not read, or set ages in input.files.";
        }

        return CauseBesideIncurred(triangle, profile);
    }

    private static string? CauseBesideIncurred(Triangle triangle, in TriangleProfile profile)
    {
        if (profile.PaidAboveIncurred.Holds(chances: 3, share: 0.9) && profile.DevelopedYears * 2 >= profile.Years)
        {
            return "paid is above incurred in nearly every accident year, so the two are likely swapped. Map them with input.headers, or set figure in input.files.";
        }

        return IsCompleteAtOnce(triangle, profile)
            ? "paid is nearly complete at age 1, which in this line is how incurred behaves. If it is incurred, set figure to incurred in input.files and give paid too."
            : null;
    }

    private static bool FallsThroughout(in TriangleProfile profile)
    {
        bool mostFall =
            profile.Falls.Hits >= 4
            && profile.Falls.Holds(chances: 1, share: 0.5)
            && profile.ShrunkYears * 3 >= profile.LongYears * 2;
        bool allFall =
            profile.Falls.Holds(chances: 1, share: 1)
            && profile.ShrunkYears == profile.LongYears
            && profile.UnpaidYears == 0;
        return mostFall || allFall;
    }

    /// <summary>It takes more ages to tell in a slow line, and fewer where the label gives a reason to think so.</summary>
    private static bool IsCumulatedTwice(Triangle triangle, in TriangleProfile profile, bool wasCumulated)
    {
        if (!profile.Rises.Holds(chances: 3, share: 0.9))
        {
            return false;
        }

        bool isSlow = triangle.Line.Letters.Any(letter => SlowLines.Contains(letter.Code));
        int lateSteps = (isSlow ? 2 : 1) - (wasCumulated ? 1 : 0);
        return profile.LateRises.Holds(lateSteps, share: 0.9);
    }

    /// <summary>Beside a higher incurred, or one that is never revised either, such paid is what the company filed.</summary>
    private static bool IsCompleteAtOnce(Triangle triangle, in TriangleProfile profile)
    {
        bool isEarly =
            profile is { LongYears: >= 2, UnpaidYears: 0 }
            && profile.EarlyYears >= 0.75 * profile.LongYears
            && profile.PaidAtFirstAge >= 0.9 * profile.LatestPaid;
        bool hasIncurred = !double.IsNaN(profile.IncurredAtFirstAge);
        bool isFiled =
            hasIncurred
            && (
                profile.PaidAtFirstAge < 0.99 * profile.IncurredAtFirstAge || profile.FlatYears * 2 > profile.LongYears
            );
        return isEarly && !isFiled && triangle.Line.Letters.All(letter => LongLines.Contains(letter.Code));
    }

    /// <summary>The first age that no accident year has, though some have a later one and some develop.</summary>
    private static int? LostAge(in TriangleProfile profile)
    {
        int known = BitOperations.TrailingZeroCount(~profile.KnownAges);
        return profile.DevelopedYears >= 2 && known < 64 && profile.KnownAges >> known != 0 ? known + 1 : null;
    }
}
