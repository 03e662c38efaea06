using Keepscore.Domain;
using Keepscore.Ingest.Checks;
using Keepscore.Ingest.Store;

namespace Keepscore.Ingest.Assembly;

/// <summary>Lays a company's Schedule P cells out as triangles, one for each valuation year and Schedule P line.</summary>
internal static class TriangleAssembly
{
    public static List<Triangle> Of(MergedRows cells, CompanyReport report)
    {
        var grids = new List<TriangleGrid>();
        bool allLetters = true;
        ILookup<uint, SourceRow>? supplements =
            cells.Supplements.Count == 0
                ? null
                : cells.Supplements.ToLookup(row => row.Key.YearAndLine, row => row.Source);
        for (int start = 0, end; start < cells.Count; start = end)
        {
            RowKey key = cells.Key(start);
            end = start + 1;
            while (end < cells.Count && cells.Key(end).YearAndLine == key.YearAndLine)
            {
                end++;
            }

            if (key.Year is null || cells.Key(end - 1).First <= TriangleCell.PriorByAge)
            {
                report.Add(
                    InputFindings.PassedOver,
                    cells.Source(start),
                    key.Year,
                    key.Line,
                    "the triangle has no figures for any accident year."
                );
                continue;
            }

            grids.Add(new TriangleGrid(cells, start, end, supplements?[key.YearAndLine] ?? [], report));
            allLetters &= key.Line.IsScheduleP;
        }

        return Checked(allLetters ? grids : ByLetter(grids, report), report);
    }

    private static List<TriangleGrid> ByLetter(List<TriangleGrid> grids, CompanyReport report) =>
        [
            .. grids
                .GroupBy(grid => (grid.Year, grid.Line.ScheduleP.Index))
                .OrderBy(parts => parts.Key)
                .Select(parts => Combine([.. parts], report))
                .OfType<TriangleGrid>(),
        ];

    private static List<Triangle> Checked(List<TriangleGrid> grids, CompanyReport report)
    {
        List<Triangle> triangles = grids.ConvertAll(grid => grid.ToTriangle());
        double[] sizes = new double[triangles.Count];
        for (int i = 0; i < triangles.Count; i++)
        {
            sizes[i] = TriangleChecks.Check(triangles[i], grids[i].WasCumulated, report);
        }

        TriangleChecks.CheckDiagonals(triangles, report);
        Scales.CheckTriangles(triangles, sizes, report);
        return triangles;
    }

    /// <summary>Adds up the NAIC lines of one Schedule P line, unless one is part of another.</summary>
    private static TriangleGrid? Combine(TriangleGrid[] parts, CompanyReport report)
    {
        foreach (var (index, part) in parts.Index())
        {
            if (Array.Find(parts[..index], earlier => earlier.Line.Overlaps(part.Line)) is { } other)
            {
                report.Add(
                    InputFindings.ConflictingRows,
                    part.Start,
                    part.Year,
                    part.Line.ScheduleP,
                    $"the triangle of line {part.Line} overlaps that of line {other.Line} in {Messages.Place(other.Start)}. Give the whole or its parts, not both."
                );
                report.Reject(Exhibit.ScheduleP, part.Year, part.Line);
                return null;
            }
        }

        return parts.Aggregate((sum, part) => new TriangleGrid(sum, part));
    }
}
