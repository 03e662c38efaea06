using Keepscore.Domain;
using Keepscore.Ingest.Assembly;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Checks;

/// <summary>Finds lines of one company that were read in different units.</summary>
internal static class Scales
{
    public static readonly FindingKind LinesApart = new(
        "lines_out_of_scale",
        Severity.Warning,
        "Some of a company's lines are about a thousand times the size of all its others, so one side may be in another unit."
    );

    private const string Remedy =
        "If one side is in thousands, give the file a unit column or set unit in input.files.";

    // Lines differ severalfold by nature, so a thousandfold slip can show as much less.
    private const double LeastGap = 200;

    // Amounts in whole thousands were read so, and a slip among them shows as a line that few companies could write.
    private const double LeastSlippedLine = 1e9;

    /// <summary>
    /// Whether two amounts are about a thousandfold apart. A line that is truly tiny has few digits, while one in the
    /// wrong unit has as many as any other.
    /// </summary>
    public static bool AreApart(double one, double other)
    {
        double small = Math.Min(one, other);
        double large = Math.Max(one, other);
        if (!(small > 0 && large >= LeastGap * small))
        {
            return false;
        }

        return IsInThousands(small)
            ? small >= 1000 * LeastGap && large >= LeastSlippedLine
            : small >= LeastGap || !double.IsInteger(small);
    }

    /// <param name="sizes">The largest paid of each triangle.</param>
    public static void CheckTriangles(List<Triangle> triangles, ReadOnlySpan<double> sizes, CompanyReport report)
    {
        int start = 0;
        while (start < triangles.Count)
        {
            int year = triangles[start].ValuationYear;
            int end = start + 1;
            while (end < triangles.Count && triangles[end].ValuationYear == year)
            {
                end++;
            }

            if (Gap(sizes[start..end]) is var (small, large))
            {
                bool isLargeWrong = IsInThousands(small);
                Triangle other = triangles[start + sizes[start..end].IndexOf(isLargeWrong ? small : large)];
                string cause =
                    $"paid is about a thousandfold apart from that of line {other.Line} ({Messages.Number(small)} against {Messages.Number(large)} dollars). {Remedy}";
                for (int i = start; i < end; i++)
                {
                    bool isOnWrongSide = isLargeWrong ? sizes[i] >= large : sizes[i] > 0 && sizes[i] <= small;
                    if (isOnWrongSide && MayHaveSlipped(triangles[i].Sources[0].File, other.Sources[0].File, report))
                    {
                        TriangleChecks.Suspect(triangles[i], LinesApart, cause, report, isPaidSound: true);
                    }
                }
            }

            start = end;
        }
    }

    /// <summary>Warns of the first year in which an IEE's lines are apart.</summary>
    public static void CheckIee(List<IeeLine> lines, CompanyReport report)
    {
        Span<double> sizes = stackalloc double[LineCode.All.Count * 2];
        int start = 0;
        while (start < lines.Count)
        {
            int count = 0;
            while (start + count < lines.Count && lines[start + count].Year == lines[start].Year)
            {
                IeeLine line = lines[start + count];
                sizes[count] = line.Line.IsTotal ? 0 : Math.Max(line.PremiumsEarned, line.LossesUnpaid);
                count++;
            }

            if (Gap(sizes[..count]) is var (small, large))
            {
                IeeLine smaller = lines[start + sizes.IndexOf(small)];
                IeeLine larger = lines[start + sizes.IndexOf(large)];
                if (!MayHaveSlipped(smaller.Source.File, larger.Source.File, report))
                {
                    return;
                }

                string message =
                    $"line {smaller.Line} is about a thousandth the size of line {larger.Line} ({Messages.Number(small)} against {Messages.Number(large)} dollars). {Remedy}";
                report.Add(LinesApart, smaller.Source, smaller.Year, smaller.Line, message);
                return;
            }

            start += count;
        }
    }

    // One company's lines can truly be that far apart. A wrong unit in a table of many companies shows in the whole table.
    private static bool MayHaveSlipped(string? sheet, string? otherSheet, CompanyReport report)
    {
        TableTraits table = report.TraitsOf(sheet);
        TableTraits other = report.TraitsOf(otherSheet);
        return !table.IsUnitSet
            && (
                table.Largest is null
                || other.Largest is null
                || table.Largest >= LeastGap * other.Largest
                || other.Largest >= LeastGap * table.Largest
            );
    }

    private static bool IsInThousands(double amount) => amount % 1000 == 0;

    /// <summary>The sizes on either side of a thousandfold gap that has no line within it.</summary>
    private static (double Small, double Large)? Gap(ReadOnlySpan<double> sizes)
    {
        double large = 0;
        foreach (double size in sizes)
        {
            large = Math.Max(large, size);
        }

        while (large > 0)
        {
            double next = 0;
            foreach (double size in sizes)
            {
                next = size < large && size > next ? size : next;
            }

            if (AreApart(next, large))
            {
                return (next, large);
            }

            large = next;
        }

        return null;
    }
}
